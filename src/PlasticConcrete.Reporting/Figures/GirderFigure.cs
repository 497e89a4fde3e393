using PlasticConcrete.StrutAndTie;

namespace PlasticConcrete.Reporting.Figures;

/// <summary>A girder's truss, over its chord forces and its steps of stirrups.</summary>
internal static class GirderFigure
{
    public static ResultDrawing Draw(Canvas canvas, GirderLayout layout, string? title)
    {
        canvas.Fit(layout.Truss.Nodes.Select(node => node.Point), 640, 200);
        IReadOnlyList<GirderPanel> panels = layout.Panels;
        foreach (GirderStrut strut in layout.Struts)
        {
            canvas.Shape(strut.IsFan ? Ink.LightStrut : Ink.Strut, strut.Outline);
        }

        foreach (GirderPanel p in panels.Where(panel => !panel.IsFeasible))
        {
            PlanePoint[] corners =
                [new(p.Start, default), new(p.Start, -p.LeverArmAtStart), new(p.End, -p.LeverArmAtEnd), new(p.End, default)];
            canvas.Shape(Ink.Fault, corners);
        }

        foreach (TrussMember member in layout.Truss.Members)
        {
            Ink ink = member.Force > Force.Zero ? Ink.Tie with { Width = 1.5 } : member.Force < Force.Zero ? Ink.Axis : Ink.Idle;
            canvas.Line(ink, [member.From.Point, member.To.Point]);
        }

        foreach (GirderSupport support in layout.Supports)
        {
            Dot at = layout.Truss.Nodes.Select(n => n.Point).OrderBy(p => (p.X - support.Position).Abs())
                .ThenBy(p => p.Y).Select(p => canvas[p]).First();
            TrussFigure.Support(canvas, at, new(0, 1), support != layout.Supports[0]);
            canvas.Label(at + new Dot(0, 16), $"{support.Reaction}", new(0, 1));
        }

        GirderPanel worst = panels.OrderByDescending(panel => panel.ConcreteStress).First();
        canvas.Label(
            canvas[new((worst.Start + worst.End) / 2, default)], $"web {worst.ConcreteStress}", new(0, -1), !worst.IsFeasible);

        double top = layout.Truss.Nodes.Max(node => canvas[node.Point].Y) + 75;
        var bottomChord =
            panels.SelectMany(p => new (Length, object)[] { (p.Start, p.BottomChordAtStart), (p.End, p.BottomChordAtEnd) });
        var topChord = panels.SelectMany(p => new (Length, object)[] { (p.Start, p.TopChordAtStart), (p.End, p.TopChordAtEnd) });
        var stirrups = panels.SelectMany(p => new (Length, object)[] { (p.Start, p.Stirrups), (p.End, p.Stirrups) });
        Plot(canvas, "Top chord", [.. topChord], top);
        Plot(canvas, "Bottom chord", [.. bottomChord], top + 125);
        Plot(canvas, "Stirrups", [.. stirrups], top + 250);
        foreach (GirderHanger hanger in layout.Hangers)
        {
            canvas.Label(canvas[new(hanger.Position, default)], $"hanger {hanger.Force}", new(0, -1));
        }

        const string key = "Solid members are in tension and dashed ones in compression. Tension plots upward.";
        return canvas.Finish(title, layout.IsFeasible ? [key] : [key, "FAILS: the web crushes where it is hatched"]);
    }

    private static void Plot(Canvas canvas, string name, (Length X, object Value)[] points, double top)
    {
        double[] values = [.. points.Select(point => canvas.Words.Split(point.Value).Number)];
        double most = Math.Max(values.Max(), 0), range = Math.Max(most - Math.Min(values.Min(), 0), 1e-9);
        Dot At(Length x, double value) => new(canvas[new(x, default)].X, top + (75 * (most - value) / range));

        Dot[] line = [At(points[0].X, 0), .. points.Select((point, i) => At(point.X, values[i])), At(points[^1].X, 0)];
        canvas.Shape(Ink.Concrete, line);
        canvas.Line(Ink.Tie with { Width = 1.5 }, line);
        canvas.Label(line[0], $"{name}", new(-1, 0));
        foreach (int i in new[] { Array.IndexOf(values, values.Max()), Array.IndexOf(values, values.Min()) }.Distinct()
            .Where(i => values[i] != 0))
        {
            canvas.Label(line[i + 1], $"{points[i].Value}", new(0, values[i] > 0 ? -1 : 1));
        }
    }
}
