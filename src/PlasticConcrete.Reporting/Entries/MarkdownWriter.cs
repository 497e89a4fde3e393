using System.Text;
using System.Text.RegularExpressions;

namespace PlasticConcrete.Reporting.Entries;

/// <summary>Writes a sheet as GitHub-flavoured Markdown.</summary>
internal static class MarkdownWriter
{
    public static string Write(string title, Entry[] entries)
    {
        List<string> blocks = [$"# {Escape(title)}", Escape(Entry.Preamble)];
        for (int i = 0; i < entries.Length; i++)
        {
            Entry entry = entries[i];
            blocks.Add(FormattableString.Invariant($"## {i + 1}. {Escape(entry.Heading)}"));
            blocks.AddRange(entry.Verdict is null ? [] : new[] { $"**{Escape(entry.Verdict)}**" });
            blocks.AddRange(entry.Paragraphs.Select(text => Regex.Replace(Escape(text.Trim()), @"(?<=^\d+)[.)]|^[-+=]", @"\$0")));
            blocks.AddRange(entry.Tables.Select(table => $"### {table.Caption}\n\n" + string.Join(
                "\n",
                [
                    Row(table.Header.Select(Escape)),
                    Row(table.Header.Select(_ => "---")),
                    .. table.Rows.Select(row => Row(row.Select(Escape))),
                ])));
            blocks.AddRange(entry.Figures.Select(
                svg => $"![Figure](data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(svg))})"));
        }

        return string.Join("\n\n", blocks) + "\n";
    }

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    /// <summary>Entities for HTML's characters, since not every dialect lets a backslash escape them.</summary>
    private static string Escape(string text) =>
        Regex.Replace(text, @"[\\`*_\[\]|#~$!]", @"\$0").Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
}
