using PlasticConcrete.Materials;
using PlasticConcrete.Mechanics;

namespace PlasticConcrete.ShearSpans;

/// <summary>A deep beam's strength in each way that it can fail. The least is a best estimate, not a lower bound.</summary>
public sealed class DeepBeamCollapse
{
    private readonly Force[] shears;

    internal DeepBeamCollapse(DeepBeam beam)
    {
        Beam = beam;
        Length d = beam.EffectiveDepth, clear = Length.Max(beam.ShearSpan - ((beam.LoadPlate + beam.SupportPlate) / 2), 1e-6 * d);
        Force tie = beam.TieArea * beam.TieSteel.YieldStrength;
        ForcePerLength strength = beam.Concrete.Uncracked.EffectiveStrength * beam.Thickness;

        // The tie's strain, on the usual lever arm of 0.9·d, softens the web above it along the clear diagonal.
        Angle diagonal = Angle.FromCotangent(clear / d);
        double Strain(double shear) => beam.Concrete.PrincipalStrain(
            beam.TieArea > Area.Zero ? new Force(shear) * (beam.ShearSpan / (0.9 * d)) / (beam.TieArea * Steel.Modulus) : 0,
            diagonal);
        SpanCollapse Slip(double shear) => new ShearSpan(beam.Thickness, d, clear, beam.Concrete.At(Strain(shear)))
            .PointLoadWithTieAndStirrups(tie + (beam.HorizontalBars * d), beam.Stirrups);
        double most = Slip(0).Shear.Value, found = most > 0 ? Solve.Greatest(v => v / Slip(v).Shear.Value, 0, most) : 0;
        PrincipalStrain = Strain(found);
        SlipLineCollapse = Slip(found);

        // Web bars yield below the compression zone, and the tie too unless that zone reaches it.
        Length zone = Length.Min((tie + (beam.HorizontalBars * beam.Depth)) / (strength + beam.HorizontalBars), d);
        Force spread = beam.HorizontalBars * (beam.Depth - zone);
        Moment moment = (Force.Min(tie, (strength * zone) - spread) * (d - (zone / 2))) + (spread * beam.Depth / 2);
        shears = [SlipLineCollapse.Shear, moment / beam.ShearSpan, strength * beam.LoadPlate, strength * beam.SupportPlate];
    }

    /// <summary>The beam.</summary>
    public DeepBeam Beam { get; }

    /// <summary>The shear at collapse.</summary>
    public Force Shear => shears.Min();

    /// <summary>The way of failing that gives it.</summary>
    public DeepBeamRegime Regime => (DeepBeamRegime)Array.IndexOf(shears, Shear);

    /// <summary>What is at its strength then.</summary>
    public FailureMode Governs => Regime switch
    {
        DeepBeamRegime.SlipLine => SlipLineCollapse.Governs,
        DeepBeamRegime.Bending => FailureMode.LongitudinalSteel | FailureMode.Concrete,
        _ => FailureMode.Concrete,
    };

    /// <summary>The slip line, in a span of the effective depth and the softened concrete.</summary>
    public SpanCollapse SlipLineCollapse { get; }

    /// <summary>The strain ε1 across the struts at the slip line's load.</summary>
    public double PrincipalStrain { get; }

    /// <summary>The shear at which the beam would fail in one way.</summary>
    public Force ShearAt(DeepBeamRegime regime) => shears[(int)Guard.Defined(regime)];

    /// <inheritdoc/>
    public override string ToString() => $"Shear {Shear:G4}: {Regime}";
}
