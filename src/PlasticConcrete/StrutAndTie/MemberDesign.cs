using PlasticConcrete.Mechanics;
using PlasticConcrete.Mechanics.Simd;

namespace PlasticConcrete.StrutAndTie;

/// <summary>A strut with its width, or a tie with its bars.</summary>
public sealed class MemberDesign
{
    /// <summary>A tie is checked for its fit as a band of this share of its length.</summary>
    private const double Hairline = 1e-5;

    internal MemberDesign(TrussDesigner designer, TrussMember member, NodeDesign from, NodeDesign to, TrussSizes? sizes)
    {
        Member = member;
        TrussSizes.MemberSize? given = sizes?.Members.Find(member.Key);
        Area neededArea = Force.Max(member.Force, default) / designer.Steel.YieldStrength;
        Length neededWidth = Force.Max(-member.Force, default) / (designer.Concrete.EffectiveStrength * designer.Thickness);
        Area area = sizes is null ? neededArea : given?.Bars ?? default;
        Length width = sizes is null ? neededWidth : given?.Width ?? default;
        Utilization = Math.Max(
            Lanes.Ratio<Scalar>(neededArea.Value, area.Value), Lanes.Ratio<Scalar>(neededWidth.Value, width.Value));

        bool isStrut = member.Force < Force.Zero;
        Vec start = Vec.Of(member.From.Point), end = Vec.Of(member.To.Point), along = member.Leaving(member.From);
        double drawn = (width > Length.Zero ? width : neededWidth).Value;
        Vec[] band = isStrut
            ? Polygon.Band(start + (from.Reach(member) * along), end - (to.Reach(member) * along), drawn)
            : Polygon.Band(start, end, Hairline * member.Length.Value);
        bool isCrowded = isStrut && from.Reach(member) + to.Reach(member) > member.Length.Value;
        Outline = isStrut && !isCrowded ? [.. band.Select(corner => corner.Point)] : [];
        Fits = member.Force == Force.Zero
            || (!isCrowded && !from.Overlaps(to) && designer.Outline?.Holds(band.Select(corner => corner.Point)) != false);
        Width = isStrut ? width : default;
        Area = isStrut ? default : area;
    }

    /// <summary>The member and its force.</summary>
    public TrussMember Member { get; }

    /// <summary>A tie's bars; zero in a strut.</summary>
    public Area Area { get; }

    /// <summary>A strut's width; zero in a tie.</summary>
    public Length Width { get; }

    /// <summary>The force over the strength at this size.</summary>
    public double Utilization { get; }

    /// <summary>A strut's corners, between its nodal zones. Empty for a tie, and where the two zones meet.</summary>
    public IReadOnlyList<PlanePoint> Outline { get; }

    /// <summary>Whether its two nodal zones are clear of each other, and it lies within the outline if there is one.</summary>
    public bool Fits { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        Member.Force < Force.Zero ? $"Strut {Member}, {Width:F0} wide" : $"Tie {Member}, with {Area:F0}";
}
