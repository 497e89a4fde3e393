using System.Runtime.InteropServices;
using PlasticConcrete.ShearWebs;

namespace PlasticConcrete.Tests.ShearWebs;

/// <summary>Closed forms and edge cases, on a web with C = 2000 kN/m.</summary>
public class ShearWebTests
{
    private const double Infinity = double.PositiveInfinity;

    [Fact]
    public void AgreesWithTheConeProgram()
    {
        foreach (Table row in Table.Read("shear-web"))
        {
            var web = new ShearWeb(
                row["thickness_mm"] * mm, row.Concrete, row["yield_x_kn_m"] * kNPerM, row["yield_y_kn_m"] * kNPerM, row.Limits);
            ShouldHaveUtilization(web, row.Forces(), row["utilization"], 1e-5);
        }
    }

    [Theory]
    [InlineData(900, 400)]
    [InlineData(100, 1600)]
    [InlineData(1599, 400)]
    [InlineData(999, 999)]
    public void RegimeIFollowsEquations4To6(double px, double py)
    {
        WebCollapse collapse = Web(px, py).CollapseInShear();

        collapse.Regime.Should().Be(WebRegime.BothSteelsYield);
        Web(px, py).ShearStrength.ShouldBeNear(Math.Sqrt(px * py) * kNPerM);
        collapse.Field.StrutAngle.Tan().ShouldBeNear(Math.Sqrt(py / px));
        collapse.Field.ConcreteStress.ShouldBeNear(py / 100 * (1 + (px / py)) * MPa);
        collapse.Field.TensionX.ShouldBeNear(px * kNPerM);
        collapse.Field.TensionY.ShouldBeNear(py * kNPerM);
        collapse.Mechanism.Line.Kind.Should().Be(SlipLineKind.Crack);
        collapse.Mechanism.Line.Direction.ShouldBeNear(-collapse.Field.StrutAngle);
    }

    [Theory]
    [InlineData(1601, 400)]
    [InlineData(5000, 400)]
    [InlineData(1002, 999)]
    public void RegimeIIFollowsEquations8To10(double px, double py)
    {
        WebCollapse collapse = Web(px, py).CollapseInShear(), mirrored = Web(py, px).CollapseInShear();

        collapse.Regime.Should().Be(WebRegime.SteelYieldsAndConcreteCrushes);
        collapse.Governs.Should().Be(FailureMode.TransverseSteel | FailureMode.Concrete);
        mirrored.Governs.Should().Be(FailureMode.LongitudinalSteel | FailureMode.Concrete);
        collapse.Field.ShearFlow.ShouldBeNear(Math.Sqrt(py * (2000 - py)) * kNPerM);
        collapse.Field.StrutAngle.Tan().ShouldBeNear(Math.Sqrt(py / (2000 - py)));
        collapse.Field.ConcreteStress.ShouldBeNear(20 * MPa);
        collapse.Field.TensionX.ShouldBeNear((2000 - py) * kNPerM);
        collapse.Web.UsefulYieldX.ShouldBeNear((2000 - py) * kNPerM);
        collapse.Mechanism.Line.Kind.Should().Be(SlipLineKind.SlipBand);
        collapse.Mechanism.Line.Direction.ShouldBeNear(-2 * collapse.Field.StrutAngle);
        collapse.Mechanism.Line.StrainX.Should().Be(0);
    }

    [Theory]
    [InlineData(1001, 1001)]
    [InlineData(5000, 1001)]
    [InlineData(2000, 9000)]
    public void RegimeIIIIsHalfTheConcrete(double px, double py)
    {
        WebCollapse collapse = Web(px, py).CollapseInShear();

        collapse.Regime.Should().Be(WebRegime.ConcreteCrushes);
        collapse.Field.ShearFlow.ShouldBeNear(1000 * kNPerM);
        collapse.Field.StrutAngle.ShouldBeNear(45 * deg);
        collapse.Web.UsefulYieldX.ShouldBeNear(1000 * kNPerM);
        collapse.Mechanism.Line.SlipAngle.ShouldBeNear(90 * deg);
    }

    [Theory]
    [InlineData(399, 100, 199.7498435544, FailureMode.LongitudinalSteel | FailureMode.TransverseSteel)]
    [InlineData(401, 100, 200, FailureMode.TransverseSteel | FailureMode.StrutLimit)]
    [InlineData(100, 401, 200, FailureMode.LongitudinalSteel | FailureMode.StrutLimit)]
    public void TheLimitsCutOffTheBorders(double px, double py, double strength, FailureMode governs)
    {
        WebCollapse collapse = Web(px, py, StrutLimits.Thurlimann).CollapseInShear();

        collapse.Field.ShearFlow.ShouldBeNear(strength * kNPerM);
        collapse.Governs.Should().Be(governs);
        collapse.Mechanism.LoadFactor.ShouldBeNear(Math.Sqrt(px * py) / strength);
    }

    [Fact]
    public void UsefulSteelRespectsTheLimits() =>
        Web(0, 100, StrutLimits.Thurlimann).UsefulYieldX.ShouldBeNear(400 * kNPerM);

    [Theory]
    [InlineData(20)]
    [InlineData(44)]
    [InlineData(46)]
    [InlineData(70)]
    public void MechanismsHaveTheirOwnWorkEquations(double degrees)
    {
        Angle angle = degrees * deg, flat = Angle.Min(angle, (90 * deg) - angle);
        double stretched = degrees < 45 ? 400 : 900;
        MembraneForces shear = Make.Forces(0, 0, -1);

        Web(900, 400).CrackMechanism(shear, angle).LoadFactor.ShouldBeNear(((900 * angle.Tan()) + (400 * angle.Cot())) / 2);
        WebMechanism band = Web(900, 400).SlipBandMechanism(shear, angle);
        band.LoadFactor.ShouldBeNear((1000 * flat.Tan()) + (stretched * (2 * flat).Cot()));

        // Equations 18 to 20.
        SlipLine line = band.Line;
        line.SlipAngle.ShouldBeNear(2 * flat);
        line.MotionDirection.ShouldBeNear(degrees < 45 ? 90 * deg : default);
        (line.StrainX + line.StrainY).ShouldBeNear(line.SlipAngle.Cos());
        double.Hypot(line.StrainX - line.StrainY, line.ShearStrain).ShouldBeNear(1);
    }

    [Fact]
    public void StrainsAndPlateStressFollowThePaper()
    {
        Angle angle = Angle.FromTangent(0.5);
        CompressionField.TransverseStrain(0.001, angle).ShouldBeNear(0.004);
        CompressionField.CrackStrain(0.001, angle).ShouldBeNear(0.005);
        CompressionField.StressUnderPlate(5 * MPa, 600 * mm, 300 * mm, angle).ShouldBeNear(20 * MPa);
        CompressionField.StressUnderPlate(5 * MPa, 600 * mm, 3 * m, angle).ShouldBeNear(5 * MPa);
        Expect.Refused(() => CompressionField.CrackStrain(0.001, default), "strutAngle");
    }

    [Theory]
    [InlineData(500, 500, 0, 0, 0, 0)]
    [InlineData(0, 0, 0, 0, 0, 0)]
    [InlineData(0, 0, 0, 0, 1, Infinity)]
    [InlineData(500, 0, 0, 0, 1, Infinity)]
    [InlineData(-0.0, 500, 1, 0, 0, Infinity)]
    [InlineData(500, 0, 250, 0, 0, 0.5)]
    [InlineData(500, 500, 250, 400, 0, 0.8)]
    [InlineData(0, 0, -1000, 0, 0, 0.5)]
    [InlineData(500, 500, -1000, -1500, 0, 0.75)]
    [InlineData(0, 0, -400, -400, 400, 0.4)]
    [InlineData(0, 0, -400, -400, 401, Infinity)]
    [InlineData(0, 500, -400, 0, 400, 0.8)]
    [InlineData(5000, 5000, 0, 0, -500, 0.5)]
    [InlineData(500, 0, 250, 1e-17, 1e-17, 0.5)]
    [InlineData(0, 0, -1000, 1e-17, -1e-17, 0.5)]
    [InlineData(500, 500, 1e-17, -1e-17, 250, 0.5)]
    [InlineData(500, 500, 0, 0, 1e-17, 2e-20)]
    public void OrdinaryInputsGiveTheRightValue(double px, double py, double nx, double ny, double nxy, double expected)
    {
        ShouldHaveUtilization(Web(px, py), Make.Forces(nx, ny, nxy), expected, 1e-12);
        WebCollapse collapse = Web(px, py).Collapse(Make.Forces(nx, ny, nxy));
        collapse.Mechanism.LoadFactor.ShouldBeNear(1 / expected, 1e-9, expected == Infinity ? 1e-6 : 0);
        (collapse.Governs == FailureMode.None).Should().Be(expected == 0);
    }

    [Fact]
    public void PlainConcreteCarriesCompressionInAnyDirection()
    {
        for (int degrees = 0; degrees <= 180; degrees++)
        {
            Web(0, 0).Utilization(Make.Forces(-1000, 0, 0).InAxesTurnedBy(degrees * deg)).ShouldBeNear(0.5);
        }
    }

    [Fact]
    public void RefusesBadInput()
    {
        Concrete concrete = Make.Concrete(20);
        Expect.Refused(() => new ShearWeb(-5 * mm, concrete, kNPerM, kNPerM, StrutLimits.None), "thickness", "-5 mm", "positive");
        Expect.Refused(() => new ShearWeb(mm, null!, kNPerM, kNPerM, StrutLimits.None), "concrete");
        Expect.Refused(() => new ShearWeb(mm, concrete, kNPerM, kNPerM, default!), "limits");
        Expect.Refused(() => Web(-1, 1), "yieldX", "-1 kN/m");
        Expect.Refused(() => Web(1, Infinity), "yieldY");
        Expect.Refused(() => Web(1, 1).Utilization(Make.Forces(0, double.NaN, 0)), "forces", "Ny", "NaN kN/m");
        Expect.Refused(() => Web(1, 1).Collapse(Make.Forces(0, 0, 1e200)), "forces", "Nxy");
    }

    [Fact]
    public void ABatchNamesItsFaultyRowOrColumn()
    {
        ForcePerLength[] good = Make.Column(kNPerM);
        for (int row = 0; row < Make.BatchRows; row++)
        {
            ForcePerLength[] bad = Make.Column(kNPerM);
            bad[row] = (row % 2 == 0 ? double.NaN : -Infinity) * kNPerM;
            double[] results = Make.Column(-1.0);
            Expect.Refused(() => Web(1, 1).Utilization(good, bad, good, results), "ny", $"row {row} ");
            results.Should().Equal(Enumerable.Range(0, Make.BatchRows).Select(i => i < row ? 2.0 : -1));
        }

        Expect.Refused(() => Web(1, 1).Utilization(good, good, good.AsSpan(1), Make.Column(0.0)), "nxy", "14", "15");
        Expect.Refused(() => Web(1, 1).Utilization(good, good, good, new double[16]), "results", "16");
        Web(1, 1).Utilization([], [], [], []);
    }

    [Fact]
    public void ABatchMayOverwriteAColumnButNotRunAheadOfIt()
    {
        double[] memory = [.. Make.Column(1.0), 1];
        ForcePerLength[] zero = Make.Column(ForcePerLength.Zero);
        Span<ForcePerLength> Input() => MemoryMarshal.Cast<double, ForcePerLength>(memory.AsSpan(1));

        Expect.Refused(() => Web(2, 2).Utilization(Input(), zero, zero, memory.AsSpan(..^1)), "results");
        Web(2, 2).Utilization(Input(), zero, zero, memory.AsSpan(1));
        memory[1..].Should().AllBeEquivalentTo(0.5);
    }

    [Fact]
    public void UtilizationAllocatesNothing()
    {
        ShearWeb web = Web(500, 500);
        ForcePerLength[] column = Make.Column(kNPerM);
        double[] results = Make.Column(0.0);
        Expect.NoAllocation(() => web.Utilization(column, column, column, results));
        Expect.NoAllocation(() => web.Utilization(Make.Forces(1, 2, 3)));
    }

    internal static ShearWeb Web(double px, double py, StrutLimits? limits = null) =>
        new(100 * mm, Make.Concrete(20), px * kNPerM, py * kNPerM, limits ?? StrutLimits.None);

    private static void ShouldHaveUtilization(ShearWeb web, MembraneForces forces, double expected, double tolerance)
    {
        double[] results = Make.Column(0.0);
        web.Utilization(Make.Column(forces.Nx), Make.Column(forces.Ny), Make.Column(forces.Nxy), results);
        Assert.All(results.Append(web.Utilization(forces)), u => u.ShouldBeNear(expected, tolerance));
    }
}
