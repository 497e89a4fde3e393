using PlasticConcrete.BendingShear;
using PlasticConcrete.Codes;
using PlasticConcrete.ShearSpans;
using PlasticConcrete.StrutAndTie;

namespace PlasticConcrete.Validation;

/// <summary>One laboratory test of a deep beam, and what each model predicts for it.</summary>
internal sealed class BeamTest(DataRow row)
{
    private readonly Length b = row["b"] * mm, h = row["h"] * mm, d = row["d"] * mm, a = row["a"] * mm;
    private readonly Length loadPlate = row["w_tp"] * mm, supportPlate = row["w_bp"] * mm;
    private readonly Stress fy = row["fy"] * MPa, fyv = row["fyv"] * MPa;
    private readonly double rho = row["rho"], rhoV = row["rho_v"];
    private readonly Stress horizontal = row["rho_h"] * row["fyh"] * MPa;

    public Force Shear { get; } = row["V"] * kN;

    public Stress Strength { get; } = row["fck"] * MPa;

    public bool HasStirrups => rhoV > 0;

    public double Slenderness => a / d;

    public Length Depth => h;

    private Area TieArea => rho * b * d;

    private ForcePerLength Stirrups => rhoV * b * fyv;

    private Concrete Marti => Concrete.FromCylinderStrength(Strength, Effectiveness.Marti);

    /// <summary>The clear span; next to nothing where the plates overlap.</summary>
    private Length Clear => Length.Max(a - ((loadPlate + supportPlate) / 2), mm);

    public static List<BeamTest> Read(string path) => [.. DataRow.Read(path, "rho_v").Select(row => new BeamTest(row))];

    public DeepBeamCollapse DeepBeam() => DeepBeam(SofteningConcrete.FromCylinderStrength(Strength), 1);

    /// <summary>With the Model Code's partial factors, and the measured strengths taken as characteristic.</summary>
    public Force DeepBeamDesign()
    {
        ModelCodeEdition2010 code = ModelCode.Edition2010();
        return DeepBeam(code.SofteningConcrete(Within(120)), code.GammaS).Shear;
    }

    public Force Jensen() => HasStirrups
        ? new ShearSpan(b, 0.9 * d, Clear, Marti).PointLoadWithStirrups(Stirrups, 90 * deg).Shear
        : new ShearSpan(b, h, Clear, Marti).PointLoadWithTie(TieArea * fy).Shear;

    /// <summary>The stirrups of the middle three quarters of the clear span count.</summary>
    public Force ArchAndFan() =>
        new ArchAndFanBeam(b, a, h, d, Marti, TieArea * fy, Stirrups * (0.75 * Clear), a / 2).Collapse().Shear;

    /// <summary>The truss alone, on z = 0.9·d, with no direct strut and no limit from the chords.</summary>
    public Force EurocodeTruss(bool factored)
    {
        Eurocode2Edition2004 code = factored ? Eurocode2.Edition2004() : Eurocode2.Edition2004(gammaC: 1, gammaS: 1);
        Concrete web = code.WebConcrete(Within(90));
        return new StringerBeam(b, 0.9 * d, web, Stirrups / code.GammaS, default, default, code.StrutLimits).WebStrength;
    }

    /// <summary>A strength outside a code's range is taken at the nearer end of it, so that no test is dropped.</summary>
    private Stress Within(double most) => Math.Clamp(Strength / MPa, 12, most) * MPa;

    private DeepBeamCollapse DeepBeam(SofteningConcrete concrete, double gammaS) => new DeepBeam(
        b,
        a,
        h,
        d,
        concrete,
        TieArea,
        new Steel(fy / gammaS),
        Stirrups / gammaS,
        horizontal * b / gammaS,
        loadPlate,
        supportPlate).Collapse();
}
