namespace PlasticConcrete.Mechanics;

/// <summary>Plane geometry on lists of corners.</summary>
internal static class Polygon
{
    public static IEnumerable<(Vec Start, Vec End)> Sides(IReadOnlyList<Vec> corners) =>
        corners.Select((corner, i) => (corner, corners[(i + 1) % corners.Count]));

    /// <summary>The area, positive if the corners run anticlockwise.</summary>
    public static double Area(IReadOnlyList<Vec> corners) =>
        Sides(corners).Sum(side => (side.Start - corners[0]).Cross(side.End - corners[0])) / 2;

    public static double Perimeter(IReadOnlyList<Vec> corners) => Sides(corners).Sum(side => (side.End - side.Start).Length);

    public static Vec[] Anticlockwise(IEnumerable<Vec> corners)
    {
        Vec[] copy = [.. corners];
        return Area(copy) < 0 ? [.. Enumerable.Reverse(copy)] : copy;
    }

    public static Vec[] Rectangle(double left, double bottom, double right, double top) =>
        [new(left, bottom), new(right, bottom), new(right, top), new(left, top)];

    /// <summary>The rectangle of a width about a line.</summary>
    public static Vec[] Band(Vec start, Vec end, double width)
    {
        Vec half = width / 2 * (end - start).Unit.Left;
        return [start - half, end - half, end + half, start + half];
    }

    /// <summary>The area that any polygon shares with a convex, anticlockwise one, by clipping it side by side.</summary>
    public static double Overlap(IReadOnlyList<Vec> corners, IReadOnlyList<Vec> convex)
    {
        foreach (var (from, to) in Sides(convex))
        {
            List<Vec> kept = [];
            foreach (var (a, b) in Sides(corners))
            {
                double atA = (to - from).Cross(a - from), atB = (to - from).Cross(b - from);
                if (atA >= 0)
                {
                    kept.Add(a);
                }

                if (atA >= 0 != atB >= 0)
                {
                    kept.Add(a + (atA / (atA - atB) * (b - a)));
                }
            }

            corners = kept;
        }

        return Math.Abs(Area(corners));
    }

    public static double Distance(Vec point, Vec start, Vec end)
    {
        Vec line = end - start;
        double along = line.Length > 0 ? Math.Min(Math.Max((point - start).Dot(line) / line.Dot(line), 0), 1) : 0;
        return (point - start - (along * line)).Length;
    }

    /// <summary>Whether two segments cross at a point inside both.</summary>
    public static bool Cross(Vec a, Vec b, Vec c, Vec d) => Straddles(a, b, c, d) && Straddles(c, d, a, b);

    private static bool Straddles(Vec a, Vec b, Vec c, Vec d)
    {
        double atC = (b - a).Cross(c - a), atD = (b - a).Cross(d - a), noise = RoundOff.Tie * (b - a).Dot(b - a);
        return Math.Min(atC, atD) < -noise && Math.Max(atC, atD) > noise;
    }
}
