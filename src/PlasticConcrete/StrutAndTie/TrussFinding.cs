namespace PlasticConcrete.StrutAndTie;

/// <summary>One thing that is wrong with a strut-and-tie design.</summary>
public sealed class TrussFinding
{
    private readonly string text;

    internal TrussFinding(FindingKind kind, TrussNode? node, TrussMember? member, FormattableString text)
    {
        Kind = kind;
        Node = node;
        Member = member;
        this.text = Guard.Text(text);
    }

    /// <summary>What is wrong.</summary>
    public FindingKind Kind { get; }

    /// <summary>The node concerned, or null.</summary>
    public TrussNode? Node { get; }

    /// <summary>The member concerned, or null. At a flat angle it is the strut.</summary>
    public TrussMember? Member { get; }

    /// <summary>The finding as a sentence in English.</summary>
    public override string ToString() => text;

    internal static TrussFinding Of(FindingKind kind, TrussNode node) => new(kind, node, null, $"Node {node} {Verb(kind)}");

    internal static TrussFinding Of(FindingKind kind, TrussMember member, string? verb = null) =>
        new(kind, null, member, $"{(member.Force > Force.Zero ? "Tie" : "Strut")} {member} {verb ?? Verb(kind)}");

    internal static TrussFinding Overstressed(MemberDesign design) => Of(
        FindingKind.Overstressed,
        design.Member,
        !double.IsInfinity(design.Utilization) ? null : design.Member.Force > Force.Zero ? "has no bars" : "has no width");

    private static string Verb(FindingKind kind) => kind == FindingKind.Overstressed ? "is overstressed" : "does not fit";
}
