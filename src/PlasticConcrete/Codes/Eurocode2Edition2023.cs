using PlasticConcrete.Materials;
using PlasticConcrete.Mechanics;

namespace PlasticConcrete.Codes;

/// <summary>Materials and limits from EN 1992-1-1:2023.</summary>
public sealed class Eurocode2Edition2023 : DesignCode
{
    private readonly double gammaV, ktc;

    internal Eurocode2Edition2023(double gammaC, double gammaS, double gammaV, double ktc, double maxCotangent)
        : base("EN 1992-1-1:2023", gammaC, gammaS, 100, 700)
    {
        this.gammaV = PartialFactor(gammaV, nameof(gammaV));
        this.ktc = Share(ktc, nameof(ktc));
        StrutLimits = StrutLimits.FromCotangents(1, maxCotangent);
    }

    /// <inheritdoc/>
    /// <remarks>8.2.3(4), eq. 8.41.</remarks>
    public override StrutLimits StrutLimits { get; }

    /// <summary>The limits on the strut angle in pure torsion, which allow struts steeper than 45°.</summary>
    /// <remarks>8.3.4(4), eq. 8.85.</remarks>
    public StrutLimits TorsionStrutLimits => StrutLimits.FromCotangents(1 / StrutLimits.MaxCotangent, StrutLimits.MaxCotangent);

    /// <inheritdoc/>
    /// <remarks>ηcc·ktc·fck/γC: 5.1.6, eqs. 5.3 and 5.4. It also serves struts that no cracks cross, eq. 8.120.</remarks>
    public override Concrete Concrete(Stress fck) => Reduced(fck, 1);

    /// <inheritdoc/>
    /// <remarks>0.5·fcd: 8.2.3, eq. 8.44.</remarks>
    public override Concrete WebConcrete(Stress fck) => Reduced(fck, 0.5);

    /// <summary>Concrete with ν = 1/(1 + 110·ε1), for webs, torsion walls and struts whose strain is known.</summary>
    /// <remarks>8.2.3(7), eq. 8.45, and 8.5.2, eq. 8.121.</remarks>
    public SofteningConcrete SofteningConcrete(Stress fck) => new(Concrete(fck).EffectiveStrength, 1, 110, 1, 0.001);

    /// <summary>The concrete of a strut that a tie crosses or meets: fcd/(1.11 + 0.22·cot²θcs).</summary>
    /// <param name="fck">The characteristic strength.</param>
    /// <param name="tieAngle">θcs, the least angle between the strut and any such tie, from 20° to 90°.</param>
    /// <remarks>8.5.2(4), eq. 8.119.</remarks>
    public Concrete StrutConcrete(Stress fck, Angle tieAngle) =>
        Reduced(
            fck, 1 / (1.11 + (0.22 * Math.Pow(Guard.Within(tieAngle, Angle.FromDegrees(20), Angle.FromDegrees(90)).Cot(), 2))));

    /// <summary>The least area of vertical stirrups in a beam, without the reductions for ductile steel.</summary>
    /// <remarks>12.2, eq. 12.4.</remarks>
    public AreaPerLength MinimumStirrups(Stress fck, Stress fyk, Length webThickness) =>
        LeastStirrups(0.08, fck, fyk, webThickness);

    /// <summary>The shear per unit width that a slab without axial force carries without stirrups, on z = 0.9·d.</summary>
    /// <param name="fck">The characteristic strength.</param>
    /// <param name="fyk">The bars' characteristic yield strength.</param>
    /// <param name="effectiveDepth">The depth d of the bars in tension.</param>
    /// <param name="barRatio">Their area over b·d, in the direction of the shear.</param>
    /// <param name="aggregateSize">Dlower, the least upper sieve size that the coarsest aggregate may have.</param>
    /// <remarks>8.2.1 and 8.2.2, eqs. 8.19, 8.20 and 8.27.</remarks>
    public ForcePerLength SlabShearStrength(Stress fck, Stress fyk, Length effectiveDepth, double barRatio, Length aggregateSize)
    {
        double f = Cylinder(fck).Megapascals, d = Guard.Positive(effectiveDepth).Millimeters;
        double roughness = Math.Min(16 + (Guard.NotNegative(aggregateSize).Millimeters * Math.Min(Math.Pow(60 / f, 2), 1)), 40);
        double bars = 0.66 * Math.Pow(100 * BarRatio(barRatio) * f * roughness / d, 1.0 / 3);
        double least = 11 * Math.Sqrt(f * roughness / (Steel(fyk).YieldStrength.Megapascals * d));
        return new(Math.Max(bars, least) / gammaV * 0.9 * d);
    }

    private Concrete Reduced(Stress fck, double factor) => Materials.Concrete.FromEffectiveStrength(
        factor * Materials.SofteningConcrete.Brittleness(Cylinder(fck), 40) * ktc * fck / GammaC);
}
