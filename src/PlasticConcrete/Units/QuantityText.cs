using System.Globalization;
using System.Text.RegularExpressions;

namespace PlasticConcrete.Units;

/// <summary>Reads and writes a number with its unit.</summary>
internal static class QuantityText
{
    // Takes in every separator, so that a wrong one is reported as such and not as a strange unit.
    private static readonly Regex LeadingNumber = new(@"^[+-]?[.,٫]?[0-9]([0-9.,٫]|[\s'’_](?=[0-9]))*([eE][+-]?[0-9]+)?");

    public static double Parse(string s, QuantityKind kind, IFormatProvider? provider) =>
        Read(Guard.NotNull(s), kind, provider, out double value) is { } fault
            ? throw new FormatException($"Cannot read \"{s}\" as {kind.Description}: {fault}.")
            : value;

    /// <summary>Returns what is wrong with the text, or null.</summary>
    public static string? Read(string text, QuantityKind kind, IFormatProvider? provider, out double value)
    {
        value = 0;
        text = Regex.Replace(text, @"\p{Cf}", "").Replace('−', '-').Replace('–', '-').Trim();
        string digits = LeadingNumber.Match(text).Value;
        if (digits.Length == 0)
        {
            return "it does not start with a number";
        }

        string separator = NumberFormatInfo.GetInstance(provider).NumberDecimalSeparator;
        var style = new NumberFormatInfo { NumberDecimalSeparator = separator };
        if (!double.TryParse(digits, NumberStyles.Float, style, out double number))
        {
            return $"\"{digits}\" is not a number in this culture, whose decimal separator is \"{separator}\" " +
                "(thousands separators are not accepted)";
        }

        if (FindUnit(text[digits.Length..].Trim(), kind, out double size) is { } fault)
        {
            return fault;
        }

        if (double.IsInfinity(number * size))
        {
            return "the number is too large";
        }

        value = number * size;
        return null;
    }

    public static string Format(double value, QuantityKind kind, string? format, IFormatProvider? provider)
    {
        var (numberFormat, unit) = SplitFormat(format?.Trim() ?? "");
        unit ??= kind.UsualUnit;
        if (FindUnit(unit, kind, out double size) is { } fault)
        {
            throw new FormatException($"Cannot write {kind.Description} as \"{format}\": {fault}.");
        }

        // Adding zero turns −0 into 0.
        string number = ((value / size) + 0.0).ToString(numberFormat, provider);
        return unit == "°" ? number + unit : $"{number} {unit}";
    }

    /// <summary>Text that reads back as exactly this value: the usual text where that does, or else every digit held.</summary>
    public static string Exact(double value, QuantityKind kind, IFormatProvider provider)
    {
        string usual = Format(value, kind, null, provider);
        return Read(usual, kind, provider, out double back) is null && back == value
            ? usual
            : Format(value, kind, "G17 " + kind.HeldUnit, provider);
    }

    private static (string NumberFormat, string? Unit) SplitFormat(string format)
    {
        const string usual = "G15";
        if (format.Length == 0)
        {
            return (usual, null);
        }

        // "N" is both a unit and a numeric format; alone, it is the unit.
        string[] parts = format.Split([' '], 2);
        bool startsWithNumberFormat = format != "N" && Regex.IsMatch(parts[0], "^[EFGNRefgnr][0-9]*$|[0#]");
        return startsWithNumberFormat ? (parts[0], parts.ElementAtOrDefault(1)?.Trim()) : (usual, format);
    }

    private static string? FindUnit(string spelling, QuantityKind kind, out double size)
    {
        bool known = UnitTable.TryFind(spelling, out var unit);
        size = unit.Size;
        return spelling.Length == 0 ? $"the unit is missing; add one such as {kind.UsualUnit}"
            : !known ? $"the unit \"{spelling}\" is unknown; use one such as {kind.UsualUnit}"
            : unit.Kind != kind ? $"the unit \"{spelling}\" is of another kind, {unit.Kind.Description}"
            : null;
    }
}
