using PlasticConcrete.Mechanics;

namespace PlasticConcrete.ShearSpans;

/// <summary>Jensen (1979), section 4: mechanisms in concrete with a tensile strength ρ·fc. Lengths are over h.</summary>
internal static class TensileSolutions
{
    /// <summary>A straight slip line at β in a modified Coulomb material: τ/fc = (l − m·cos β)/(2·sin β).</summary>
    public static SpanCollapse PointLoad(ShearSpan span, Stress tensileStrength, Angle friction)
    {
        double rho = tensileStrength / span.Concrete.EffectiveStrength, lambda = span.Slenderness, s = friction.Sin();
        double l = 1 - (2 * rho * s / (1 - s)), m = 1 - (2 * rho / (1 - s));
        double free = Math.Acos(l > 0 && m > s * l ? m / l : s);
        double diagonal = Math.Atan2(1, lambda), beta = Math.Max(free, diagonal);

        // l − m·cos β, arranged so that a flat line loses no digits. Tension plays no part where cos β < sin φ.
        double tension = 2 * rho * Math.Max(Math.Cos(beta) - s, 0) / (1 - s);
        double ratio = (Math.Tan(beta / 2) / 2) + (tension / (2 * Math.Sin(beta))), run = 1 / Math.Tan(beta);
        BlockMechanism mechanism = span.SlipLine(run, ratio);
        SpanRegime regime = free > diagonal ? SpanRegime.ShortSlipLine : SpanRegime.DiagonalSlipLine;
        return new(span, SpanLoading.PointLoad, regime, ratio, null, mechanism)
        {
            TensileStrength = tensileStrength,
            FrictionAngle = friction,
            ReinforcementDegree = rho,
        };
    }

    /// <summary>Two hinges at mid-depth, d behind and x beyond the support's edge: 2λ²g² = (1 − g)(g + ρ).</summary>
    public static SpanCollapse UniformLoad(ShearSpan span, Stress tensileStrength)
    {
        double rho = tensileStrength / span.Concrete.EffectiveStrength, lambda = span.Slenderness, a = (2 * lambda * lambda) + 1;
        double g = (1 - rho + Math.Sqrt(((1 - rho) * (1 - rho)) + (4 * a * rho))) / (2 * a);

        double x = lambda * g / (g + rho), d = (g + rho) / (2 * lambda * g);
        double work = (d * d) + 0.5 + (rho * (0.5 + (x * x))), swept = (d + x) * ((2 * lambda) + d - x);
        BlockMechanism mechanism =
            TieSolutions.Hinged(span, lambda * work / swept, span.At(-d, 0.5), span.At(x, 0.5), span.At(x, 1), default);
        return new(span, SpanLoading.UniformLoad, SpanRegime.HingesWithCracks, g * lambda, null, mechanism)
        {
            TensileStrength = tensileStrength,
            ReinforcementDegree = rho,
        };
    }
}
