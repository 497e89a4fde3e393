using PlasticConcrete.BendingShear;
using PlasticConcrete.Reinforcement;
using PlasticConcrete.ShearWebs;
using PlasticConcrete.Shells;
using PlasticConcrete.Torsion;

namespace PlasticConcrete.Benchmarks;

/// <summary>The structures under test. Each is reinforced so that random loads reach all of its regimes.</summary>
internal static class Models
{
    public static readonly Concrete Concrete = Concrete.FromEffectiveStrength(18 * MPa);
    public static readonly Steel Steel = new(435 * MPa);
    public static readonly StrutLimits Limits = StrutLimits.Thurlimann;

    public static readonly MembraneDesigner Designer = new(200 * mm, Concrete, Steel, Steel, Limits);
    public static readonly MembraneDesigner TwoSteels = new(200 * mm, Concrete, Steel, new Steel(300 * MPa), Limits);
    public static readonly ShearWeb Web = new(200 * mm, Concrete, 1500 * kNPerM, 900 * kNPerM, Limits);
    public static readonly StringerBeam Beam = new(200 * mm, m, Concrete, 2000 * kNPerM, 2000 * kN, 900 * kN, Limits);

    public static readonly ShellDesigner Shell = new(250 * mm, Concrete, Steel, 35 * mm, 50 * mm);

    public static readonly BoxBeam Box = new(
        600 * mm,
        m,
        Concrete,
        new BoxWalls(Wall(300), Wall(1300), Wall(500), Wall(700)),
        new BoxStringers(1200 * kN, 900 * kN, 500 * kN, 400 * kN),
        Limits);

    public static SectionWall Wall(double stirrups) => new(120 * mm, stirrups * kNPerM);

    public static double Signed(this Random random, double largest) => largest * ((2 * random.NextDouble()) - 1);

    public static SectionForces Actions(this Random random) => new(
        random.Signed(1000) * kN,
        random.Signed(800) * kNm,
        random.Signed(300) * kNm,
        random.Signed(800) * kN,
        random.Signed(300) * kN,
        random.Signed(400) * kNm);

    /// <summary>From plain concrete to crushing, with transverse shear.</summary>
    public static ShellForces ShellForces(this Random random) => new(
        random.Signed(3000) * kNPerM,
        random.Signed(3000) * kNPerM,
        random.Signed(1200) * kNPerM,
        random.Signed(250) * kNmPerM,
        random.Signed(250) * kNmPerM,
        random.Signed(100) * kNmPerM,
        random.Signed(200) * kNPerM,
        random.Signed(200) * kNPerM);

    public static T[] Fill<T>(int count, Func<T> next) => [.. Enumerable.Range(0, count).Select(_ => next())];
}
