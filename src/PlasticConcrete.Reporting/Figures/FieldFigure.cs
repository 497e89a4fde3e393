namespace PlasticConcrete.Reporting.Figures;

/// <summary>Stress fields and their mechanisms in elevation.</summary>
internal static class FieldFigure
{
    private const string FieldKey = "Shaded: compression, darkest in nodes. Heavy: ties. Fine: spread bars.";
    private const string MechanismKey = "Mechanism: heavy lines slip or crush, dashed ones crack, circles are hinges.";

    public static ResultDrawing Draw(Canvas canvas, StressField field, string? title)
    {
        canvas.Fit(field.Outline, 520, 340);
        Field(canvas, field);
        return canvas.Finish(title, FieldKey);
    }

    /// <summary>The field beside its mechanism, or above it where the span is long.</summary>
    public static ResultDrawing Draw(
        Canvas canvas, StressField? field, BlockMechanism mechanism, IReadOnlyList<PlanePoint> outline, string? title)
    {
        Length wide = outline.Max(p => p.X) - outline.Min(p => p.X), tall = outline.Max(p => p.Y) - outline.Min(p => p.Y);
        bool beside = field is not null && wide < 1.8 * tall;
        double width = canvas.Fit(outline, beside ? 250 : 520, beside ? 300 : 220);
        if (field is not null)
        {
            Field(canvas, field);
            canvas.Origin += beside ? new Dot(width + 130, 0) : new Dot(0, (canvas.Scale * tall.Millimeters) + 90);
        }

        canvas.Shape(Ink.Concrete, outline);
        foreach (FailureLine line in mechanism.Lines)
        {
            canvas.Line(line.Kind == SlipLineKind.Crack ? Ink.Crack : Ink.Slip, line.Points);
        }

        // A hyperbola's centre lies far outside the beam.
        foreach (PlanePoint hinge in mechanism.Hinges.Where(h => h.X <= outline.Max(p => p.X) + (1e-6 * wide)))
        {
            canvas.Disc(Ink.Hollow, canvas[hinge], 4);
        }

        canvas.Label(canvas[new(outline.Min(p => p.X) + (wide / 2), outline.Min(p => p.Y))], $"V ≤ {mechanism.Shear}", new(0, 1));
        return canvas.Finish(title, field is null ? ["An upper bound only.", MechanismKey] : [FieldKey, MechanismKey]);
    }

    private static void Field(Canvas canvas, StressField field)
    {
        canvas.Shape(Ink.Concrete, field.Outline);
        Stress peak = field.Regions.Select(region => region.ConcreteStress).DefaultIfEmpty().Max();
        foreach (StressRegion region in field.Regions.Where(region => region.Kind != RegionKind.SpreadBars))
        {
            bool isLight = region.Kind == RegionKind.Fan || region.ConcreteStress < 0.99 * peak;
            canvas.Shape(region.Kind == RegionKind.Node ? Ink.Node : isLight ? Ink.LightStrut : Ink.Strut, region.Outline);
            foreach (IReadOnlyList<PlanePoint> line in region.Trajectories)
            {
                canvas.Line(Ink.Trajectory, line);
            }
        }

        foreach (StressRegion bars in field.Regions.Where(region => region.Kind == RegionKind.SpreadBars))
        {
            Dot along = Dot.Towards(bars.StressAt(default).CompressionDirection).Across;
            Hatch(canvas, Ink.Thin, [.. bars.Outline.Select(p => canvas[p])], along, 24);
        }

        // Forces on a cut or an end only repeat those of the ties and struts.
        foreach (var loads in field.Loads.Where(load => load.Start.Y == load.End.Y && load.ForceY != Force.Zero)
            .GroupBy(load => load.Start))
        {
            Load(canvas, loads.First());
        }

        foreach (FieldTie tie in field.Ties)
        {
            canvas.Line(Ink.Tie, tie.Points);
            Dot first = canvas[tie.Points[0]], last = canvas[tie.Points[^1]];
            Dot side = new(0, tie.Points[0].Y > field.Outline.Max(p => p.Y) / 2 ? -1 : 1);
            bool varies = canvas.Words.Show(tie.Forces[0]) != canvas.Words.Show(tie.Forces[^1]);
            canvas.Label(first + ((varies ? 0 : 0.55) * (last - first)), $"{tie.Forces[0]}", varies ? (first - last).Unit : side);
            if (varies)
            {
                canvas.Label(last, $"{tie.Forces[^1]}", (last - first).Unit);
            }
        }

        foreach (StressRegion region in field.Regions.Where(
            r => r.Kind is RegionKind.Strut or RegionKind.Arch && r.ConcreteStress >= 0.99 * peak)
            .OrderByDescending(r => r.Outline.Max(p => p.X) - r.Outline.Min(p => p.X)).Take(1))
        {
            Dot[] corners = [.. region.Outline.Select(p => canvas[p])];
            Dot middle = region.Kind == RegionKind.Arch
                ? corners[corners.Length / 4]
                : 1.0 / corners.Length * corners.Aggregate((a, b) => a + b);
            canvas.Label(middle, $"{region.ConcreteStress}");
        }
    }

    /// <summary>Parallel lines across a convex outline.</summary>
    public static void Hatch(Canvas canvas, Ink ink, Dot[] corners, Dot along, double spacing)
    {
        double Offset(Dot p) => (p.X * along.Y) - (p.Y * along.X);
        double least = corners.Min(Offset), range = corners.Max(Offset) - least;
        int count = Math.Max((int)Math.Round(range / spacing), 1);
        foreach (double level in Enumerable.Range(0, count).Select(i => least + (range * (i + 0.5) / count)))
        {
            var ends = corners.Select((a, i) => (a, b: corners[(i + 1) % corners.Length]))
                .Where(side => Offset(side.a) < level != Offset(side.b) < level)
                .Select(side => side.a + ((level - Offset(side.a)) / (Offset(side.b) - Offset(side.a)) * (side.b - side.a)));
            canvas.Line(ink, [.. ends]);
        }
    }

    private static void Load(Canvas canvas, FieldLoad load)
    {
        Dot start = canvas[load.Start], run = canvas[load.End] - start, back = new(0, load.ForceY > Force.Zero ? 26 : -26);
        int count = 1 + (int)(run.Length / 45);
        foreach (Dot tip in Enumerable.Range(0, count).Select(i => start + ((i + 0.5) / count * run)))
        {
            canvas.Arrow(tip + back, tip);
        }

        canvas.Label(start + (0.5 * run) + back, $"{load.ForceY.Abs()}", back.Unit);
    }
}
