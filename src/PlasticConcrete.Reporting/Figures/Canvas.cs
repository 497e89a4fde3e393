using System.Globalization;
using System.Xml.Linq;

namespace PlasticConcrete.Reporting.Figures;

/// <summary>A place on the page in pixels, with y down.</summary>
internal readonly record struct Dot(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    public Dot Unit => 1 / Length * this;

    public Dot Across => new(Y, -X);

    public static Dot operator +(Dot a, Dot b) => new(a.X + b.X, a.Y + b.Y);

    public static Dot operator -(Dot a, Dot b) => new(a.X - b.X, a.Y - b.Y);

    public static Dot operator *(double factor, Dot a) => new(factor * a.X, factor * a.Y);

    public static Dot Towards(Angle angle) => new(angle.Cos(), -angle.Sin());
}

/// <summary>An SVG page that grows to hold what is drawn, and places each label clear of the others.</summary>
internal sealed class Canvas(Wording words)
{
    public static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public const double TextSize = 12;

    private const double CharWidth = 7.1, LineHeight = 15;

    private readonly List<XElement> shapes = [], texts = [];
    private readonly List<(Dot At, string Text, Dot Side, bool Fails)> pending = [];
    private readonly List<Dot> busy = [];
    private readonly List<(Dot Low, Dot High)> taken = [];
    private Dot low = new(1e9, 1e9), high = new(-1e9, -1e9);

    public Wording Words => words;

    /// <summary>Pixels per millimetre; zero in a sketch that is not to scale.</summary>
    public double Scale { get; private set; }

    /// <summary>Where the model's origin lies.</summary>
    public Dot Origin { get; set; }

    public Dot this[PlanePoint point] => Origin + (Scale * new Dot(point.X.Millimeters, -point.Y.Millimeters));

    /// <summary>Chooses the scale at which points fit a frame, and returns their width on the page.</summary>
    public double Fit(IEnumerable<PlanePoint> points, double width = 600, double height = 380)
    {
        PlanePoint[] all = [.. points];
        double wide = (all.Max(p => p.X) - all.Min(p => p.X)).Millimeters;
        double tall = (all.Max(p => p.Y) - all.Min(p => p.Y)).Millimeters;
        Scale = wide + tall > 0 ? Math.Min(width / wide, height / tall) : 1;
        Origin = Scale * new Dot(-all.Min(p => p.X).Millimeters, all.Max(p => p.Y).Millimeters);
        return Scale * wide;
    }

    public void Shape(Ink ink, IEnumerable<PlanePoint> corners, string? name = null) =>
        Shape(ink, corners.Select(p => this[p]), name);

    public void Shape(Ink ink, IEnumerable<Dot> corners, string? name = null) => Add("polygon", ink, [.. corners], name);

    public void Line(Ink ink, IEnumerable<PlanePoint> points) => Line(ink, [.. points.Select(p => this[p])]);

    public void Line(Ink ink, params Dot[] points)
    {
        Add("polyline", ink with { Fill = "none" }, points, null);
        for (int i = 1; i < points.Length && ink.Width > 1; i++)
        {
            Dot run = points[i] - points[i - 1];
            busy.AddRange(Enumerable.Range(0, (int)(run.Length / 6) + 1)
                .Select(k => points[i - 1] + (6 * k / Math.Max(run.Length, 1) * run)));
        }
    }

    public void Disc(Ink ink, Dot centre, double radius)
    {
        Dot[] ring = [.. Enumerable.Range(0, 16).Select(i => centre + (radius * Dot.Towards(Angle.FromDegrees(22.5 * i))))];
        Shape(ink, ring);
        busy.AddRange(ring);
    }

    public void Arrow(Dot tail, Dot tip)
    {
        Dot back = 8 * (tail - tip).Unit;
        Line(Ink.Arrow, tail, tip + back);
        Shape(Ink.Arrow, [tip, tip + back + (0.35 * back.Across), tip + back - (0.35 * back.Across)]);
    }

    /// <summary>Asks for a label near a point, on one side if there is room. Earlier labels and failures come first.</summary>
    public void Label(Dot at, FormattableString text, Dot side = default, bool fails = false) =>
        pending.Add((at, Wording.Clean(words.Text(text)), side, fails));

    /// <summary>Places the labels, and adds a scale bar, a key, the title and any notes.</summary>
    public ResultDrawing Finish(string? title, params string[] notes)
    {
        foreach (var label in pending.OrderByDescending(label => label.Fails).Take(300))
        {
            Place(label.At, label.Text, label.Side, label.Fails);
        }

        double left = Math.Min(low.X, 0), y = Math.Max(high.Y, 0) + 16;
        if (Scale > 0)
        {
            var (unit, name) = words.Long;
            double most = 150 / (Scale * unit.Millimeters), power = Math.Pow(10, Math.Floor(Math.Log10(most)));
            double count = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
            double end = left + (count * Scale * unit.Millimeters);
            Dot[] bar = [new(left, y - 4), new(left, y), new(end, y), new(end, y - 4)];
            Add("polyline", Ink.Thin with { Name = "scale" }, bar, null);
            Write(new(end + 6, y + 2), $"{Wording.Number(count)} {name}", false);
        }

        foreach (string note in notes)
        {
            Write(new(left, y += LineHeight + 2), note, note.StartsWith("FAILS", StringComparison.Ordinal));
        }

        string[] heading = title is null ? [] : [.. Wrap(Wording.Clean(title))];
        foreach (string line in Enumerable.Reverse(heading))
        {
            Write(new(left, Math.Min(low.Y, 0) - 8), line, false, bold: true);
        }

        Dot corner = low - new Dot(8, 8), size = high - low + new Dot(16, 16);
        return new ResultDrawing(
            Element(
                "svg",
                [
                    ("viewBox", $"{N(corner.X)} {N(corner.Y)} {N(size.X)} {N(size.Y)}"), ("width", N(size.X)),
                    ("height", N(size.Y)), ("role", "img"), ("font-family", "Arial, Helvetica, sans-serif"),
                    ("font-size", N(TextSize)),
                ],
                title is null ? null : new XElement(Svg + "title", Wording.Clean(title)),
                new XElement(Svg + "defs", Hatching()),
                Element(
                    "rect",
                    [("x", N(corner.X)), ("y", N(corner.Y)), ("width", N(size.X)), ("height", N(size.Y)), ("fill", "#ffffff")]),
                shapes,
                texts),
            Scale);
    }

    private static string N(double value) => (Math.Round(value, 2) + 0.0).ToString("0.##", CultureInfo.InvariantCulture);

    public static double Width(string text) => text.Sum(c => c >= 0x2E80 || c is 'W' or 'M' ? 1.7 : 1) * CharWidth;

    private static IEnumerable<string> Wrap(string text) =>
        System.Text.RegularExpressions.Regex.Matches(text, @"\S.{0,79}(?=\s|$)|\S{80}[\uDC00-\uDFFF]?")
            .Cast<object>().Select(line => line.ToString()!);

    private static XElement Element(string name, (string Name, string? Value)[] attributes, params object?[] content) =>
        new(Svg + name, attributes.Where(a => a.Value is not null).Select(a => new XAttribute(a.Name, a.Value!)), content);

    private static XElement Hatching() => Element(
        "pattern",
        [("id", "fault"), ("width", "6"), ("height", "6"),
            ("patternUnits", "userSpaceOnUse"), ("patternTransform", "rotate(30)")],
        Element("rect", [("width", "6"), ("height", "6"), ("fill", "#ffffff")]),
        Element("rect", [("width", "3"), ("height", "6"), ("fill", Ink.Vermilion)]));

    private void Add(string element, Ink ink, Dot[] points, string? name)
    {
        Array.ForEach(points, Cover);
        shapes.AddRange(points.Length < 2 ? [] : new[]
        {
            Element(
                element,
                [
                    ("class", ink.Name), ("points", string.Join(" ", points.Select(p => $"{N(p.X)},{N(p.Y)}"))),
                    ("fill", ink.Fill), ("stroke", ink.Stroke), ("stroke-width", N(ink.Width)),
                    ("stroke-dasharray", ink.Dashes), ("stroke-linejoin", "round"),
                ],
                name is null ? null : new XElement(Svg + "title", Wording.Clean(name))),
        });
    }

    private void Cover(Dot p) => (low, high) =
        (new(Math.Min(low.X, p.X), Math.Min(low.Y, p.Y)), new(Math.Max(high.X, p.X), Math.Max(high.Y, p.Y)));

    /// <summary>Takes the nearest free place that crosses fewest lines. A label with no free place is left out.</summary>
    private void Place(Dot at, string text, Dot side, bool fails)
    {
        Dot half = new(Width(text) / 2, LineHeight / 2);
        Dot[] near = [.. busy.Where(p => Math.Abs(p.X - at.X) < (2 * half.X) + 40 && Math.Abs(p.Y - at.Y) < 60)];
        var places =
            from gap in new double[] { 5, 14, 26 }
            from way in Enumerable.Range(0, 8).Select(i => Dot.Towards(Angle.FromDegrees(90 + (45 * i)))).Prepend(side)
            let centre = at + new Dot(way.X * (half.X + gap), way.Y * (half.Y + gap))
            let box = (Low: centre - half, High: centre + half)
            where !taken.Any(t => t.Low.X < box.High.X && box.Low.X < t.High.X && t.Low.Y < box.High.Y && box.Low.Y < t.High.Y)
            orderby (8 * near.Count(p => p.X > box.Low.X && p.X < box.High.X && p.Y > box.Low.Y && p.Y < box.High.Y))
                + gap + (3 * (way - side).Length)
            select box;
        foreach (var box in places.Take(1))
        {
            taken.Add(box);
            Write(new((box.Low.X + box.High.X) / 2, box.High.Y - 3.5), text, fails, centred: true);
        }
    }

    private void Write(Dot at, string text, bool fails, bool bold = false, bool centred = false)
    {
        Dot start = at - new Dot(centred ? Width(text) / 2 : 0, TextSize);
        Cover(start);
        Cover(start + new Dot(Width(text), LineHeight));
        texts.Add(Element(
            "text",
            [
                ("x", N(at.X)), ("y", N(at.Y)), ("text-anchor", centred ? "middle" : null),
                ("font-weight", fails || bold ? "bold" : null), ("fill", fails ? "#a33c00" : null),
                ("stroke", "#ffffff"), ("stroke-width", "3"), ("stroke-linejoin", "round"), ("paint-order", "stroke"),
            ],
            text));
    }
}
