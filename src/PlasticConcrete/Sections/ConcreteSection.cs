using PlasticConcrete.Materials;
using PlasticConcrete.Mechanics;

namespace PlasticConcrete.Sections;

/// <summary>A section as drawn on site, from its shape, cover, bars and stirrups.</summary>
/// <remarks>
/// Nielsen (1979), sections 3 and 4: a solid section carries shear and torque as a tube within it. All concrete is cut
/// into small patches, each counted once, so the compression zone takes its real depth. Actions are taken about the
/// centroid of the concrete, and results are lower bounds.
/// </remarks>
public sealed class ConcreteSection
{
    private const int Thicknesses = 13;

    private readonly (PlanePoint Point, Bars Bars)[] further;
    private readonly Lazy<ThinWalledSection>[] tubes;

    /// <summary>A section whose tube, if it is solid, has the wall thickness that carries most.</summary>
    public ConcreteSection(SectionShape shape, Concrete concrete, SectionReinforcement reinforcement, StrutLimits limits)
        : this(Guard.NotNull(shape), Guard.NotNull(concrete), Guard.NotNull(reinforcement), Guard.NotNull(limits), [], null)
    {
    }

    private ConcreteSection(
        SectionShape shape,
        Concrete concrete,
        SectionReinforcement reinforcement,
        StrutLimits limits,
        (PlanePoint, Bars)[] further,
        Length? wallThickness)
    {
        (Shape, Concrete, Reinforcement, Limits, WallThickness) = (shape, concrete, reinforcement, limits, wallThickness);
        this.further = further;
        Stringer[] bars = [.. shape.Place(reinforcement).Concat(this.further.Select(f => (Vec.Of(f.Point), f.Bars))).Select(Bar)];
        double thickest = shape.ThickestWall, thinnest = Math.Min(2 * reinforcement.AxisDistance, thickest);
        (MinWallThickness, MaxWallThickness) = (new(thinnest), new(thickest));
        IEnumerable<double> choices = wallThickness is { } given
            ? [given.Value]
            : Enumerable.Range(0, Thicknesses).Select(i => thinnest + ((thickest - thinnest) * i / (Thicknesses - 1))).Distinct();
        tubes = [.. choices.Select(thickness => new Lazy<ThinWalledSection>(() => Build(thickness, bars)))];
    }

    /// <summary>The outer shape.</summary>
    public SectionShape Shape { get; }

    /// <summary>The concrete, in the walls and the compression zone alike.</summary>
    public Concrete Concrete { get; }

    /// <summary>The cover, bars and stirrups.</summary>
    public SectionReinforcement Reinforcement { get; }

    /// <summary>The limits on the strut angle.</summary>
    public StrutLimits Limits { get; }

    /// <summary>The tube's wall thickness if it was given; otherwise null.</summary>
    public Length? WallThickness { get; }

    /// <summary>The thinnest tube, whose middle runs through the corner bars. Zero for a hollow shape.</summary>
    public Length MinWallThickness { get; }

    /// <summary>The thickest tube, which fills the section's width. Zero for a hollow shape.</summary>
    public Length MaxWallThickness { get; }

    /// <summary>A copy with further bars at a point in the concrete, such as side bars or a second layer.</summary>
    public ConcreteSection WithBars(PlanePoint point, Bars bars)
    {
        Vec at = point.Checked(nameof(point));
        double size = Guard.NotNull(bars).Size.Diameter.Value;
        IEnumerable<Vec> square = Polygon.Band(at - (size / 2 * FieldBuilder.Right), at + (size / 2 * FieldBuilder.Right), size);
        Guard.That(point, Shape.Outline.Holds(square.Select(corner => corner.Point)), $"within the concrete");
        return new(Shape, Concrete, Reinforcement, Limits, [.. further, (point, bars)], WallThickness);
    }

    /// <summary>A copy of a solid section with its tube's wall thickness fixed, as a design code may ask.</summary>
    public ConcreteSection WithWallThickness(Length wallThickness)
    {
        Guard.That(wallThickness, MaxWallThickness > Length.Zero, $"left out: a hollow shape has its own walls");
        Guard.That(
            wallThickness,
            wallThickness >= MinWallThickness * (1 - RoundOff.Share) && wallThickness <= MaxWallThickness * (1 + RoundOff.Share),
            $"from {MinWallThickness} to {MaxWallThickness}");
        return new(Shape, Concrete, Reinforcement, Limits, further, Length.Min(wallThickness, MaxWallThickness));
    }

    /// <summary>The actions over those at collapse, while any permanent ones stay fixed.</summary>
    public double Utilization(SectionForces actions, SectionForces permanent = default) =>
        tubes.Min(tube => tube.Value.Utilization(actions, permanent));

    /// <summary>How the section fails as the actions grow together, while any permanent ones stay fixed.</summary>
    public SectionCollapse Collapse(SectionForces actions, SectionForces permanent = default) =>
        ToThinWalled(actions, permanent).Collapse(actions, permanent);

    /// <summary>The stringers and walls that carry most of these actions. Design with it, or reuse it for speed.</summary>
    /// <remarks>Its first stringers are the bars: the bottom ones from the left, the top ones, and then further ones.</remarks>
    public ThinWalledSection ToThinWalled(SectionForces actions, SectionForces permanent = default) =>
        tubes.Select(tube => tube.Value).OrderBy(tube => tube.Utilization(actions, permanent)).First();

    /// <summary>The pairs of two actions that the section just carries while the others are held.</summary>
    /// <remarks>Each point tries every wall thickness, so fixing one makes this many times faster.</remarks>
    public InteractionCurve InteractionCurve(
        SectionAction horizontal, SectionAction vertical, SectionForces held = default, int count = CurveTracer.UsualCount) =>
        tubes[0].Value.Trace(actions => Utilization(actions), horizontal, vertical, held, count);

    /// <summary>In compression a bar adds only what it has over the concrete that it displaces.</summary>
    private Stringer Bar((Vec Point, Bars Bars) bar) => new(
        bar.Point.Point,
        bar.Bars.YieldForce,
        Force.Max(bar.Bars.YieldForce - (bar.Bars.Area * Concrete.EffectiveStrength), default))
    {
        Role = StringerRole.Bar,
    };

    private ThinWalledSection Build(double thickness, Stringer[] bars)
    {
        var tube = new TubeBuilder(Concrete, bars);
        Shape.Build(tube, Reinforcement, thickness);
        return new ThinWalledSection(tube.Parts, Concrete, Limits, Shape.Outline) { Source = this };
    }
}
