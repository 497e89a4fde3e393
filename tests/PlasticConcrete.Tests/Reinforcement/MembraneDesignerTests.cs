using PlasticConcrete.Reinforcement;
using PlasticConcrete.ShearWebs;

namespace PlasticConcrete.Tests.Reinforcement;

/// <summary>On a wall with C = 3000 kN/m.</summary>
public class MembraneDesignerTests
{
    [Fact]
    public void AgreesWithTheConeProgram()
    {
        foreach (Table row in Table.Read("nielsen"))
        {
            var designer = new MembraneDesigner(
                10 * m, Make.Concrete(30), Make.Steel(row["fy_x_mpa"]), Make.Steel(row["fy_y_mpa"]), row.Limits);
            MembraneDesign design = DesignBothWays(designer, row.Forces());
            (design.AreaX + design.AreaY).ShouldBeNear(row["total_area_mm2_m"] * mm2PerM, 1e-5, 1e-3 * mm2PerM);
        }
    }

    // With α = 4, so that √α = 2 and the cases part at nx = −2|q| and ny = −|q|/2.
    [Theory]
    [InlineData(50, 20, 100, 250, 70, 250)]
    [InlineData(-199, 20, -100, 1, 70, 250)]
    [InlineData(-201, 20, 100, 0, 20 + (1e4 / 201), 201 + (1e4 / 201))]
    [InlineData(50, -49, 100, 250, 1, 250)]
    [InlineData(50, -51, 100, 50 + (1e4 / 51), 0, 51 + (1e4 / 51))]
    [InlineData(-400, -24, 100, 0, 1, 425)]
    [InlineData(-400, -26, 100, 0, 0, 425.0589540670)]
    [InlineData(0, 0, 0, 0, 0, 0)]
    [InlineData(300, 200, 0, 300, 200, 0)]
    [InlineData(-3000, -200, 0, 0, 0, 3000)]
    [InlineData(300, 1e-17, 1e-17, 300, 0, 0)]
    [InlineData(-1e-17, -1e-17, 100, 200, 50, 250)]
    public void FollowsEquations11To19(double nx, double ny, double nxy, double steelX, double steelY, double concrete)
    {
        MembraneDesign design = DesignBothWays(Designer(800, 200), Make.Forces(nx, ny, nxy));

        design.IsFeasible.Should().BeTrue();
        design.AreaX.ShouldBeNear(steelX * kNPerM / (800 * MPa));
        design.AreaY.ShouldBeNear(steelY * kNPerM / (200 * MPa));
        design.ConcreteStress.ShouldBeNear(concrete * kNPerM / (100 * mm));
    }

    [Theory]
    [InlineData(1199, 2398, 599.5)]
    [InlineData(1201, 2398.665121166, 601.334878834)]
    [InlineData(1440, 1920, 1080)]
    [InlineData(1500, 1500, 1500)]
    public void AddsSteelWhereTheCheapestStrutsWouldCrush(double q, double steelX, double steelY)
    {
        MembraneDesign design = DesignBothWays(Designer(800, 200), Make.Forces(0, 0, -q));
        design.Field.TensionX.ShouldBeNear(steelX * kNPerM);
        design.Field.TensionY.ShouldBeNear(steelY * kNPerM);
    }

    [Theory]
    [InlineData(0, 0, 1501)]
    [InlineData(0, 0, -1501)]
    [InlineData(-3001, 0, 0)]
    [InlineData(-2900, 0, 600)]
    public void CrushingNeverLooksLikeAnAnswer(double nx, double ny, double nxy)
    {
        MembraneDesign design = DesignBothWays(Designer(800, 200), Make.Forces(nx, ny, nxy));

        design.IsFeasible.Should().BeFalse();
        design.Failure.Should().Be(FailureMode.Concrete);
        (design.AreaX / mm2PerM, design.AreaY / mm2PerM).Should().Be((double.PositiveInfinity, double.PositiveInfinity));
        design.ConcreteStress.Should().BeGreaterThan(30 * MPa);
    }

    [Fact]
    public void AChosenAngleOrGivenBarsFollowEquations111To113()
    {
        MembraneDesigner designer = Designer(500, 500);
        MembraneForces forces = Make.Forces(100, -50, -300);
        MembraneDesign[] designs =
        [
            designer.Design(forces, Angle.FromCotangent(1.5)),
            designer.DesignWithAreaX(forces, 1100 * mm2PerM),
            designer.DesignWithAreaY(forces, 300 * mm2PerM),
        ];
        Assert.All(designs, design =>
        {
            design.AreaX.ShouldBeNear(1100 * mm2PerM);
            design.AreaY.ShouldBeNear(300 * mm2PerM);
            design.ConcreteStress.ShouldBeNear(6.5 * MPa);
        });
        designer.DesignWithAreaX(forces, 150 * mm2PerM).Failure.Should().Be(FailureMode.LongitudinalSteel);
        designer.Design(Make.Forces(-900, 0, 300), 45 * deg).AreaX.Should().Be(default);
    }

    [Fact]
    public void BarsAlongThePrincipalTensionNeedNoSecondLayer()
    {
        MembraneDesign design =
            Designer(500, 500).WithDirections(BarDirections.Orthogonal(45 * deg)).Design(Make.Forces(0, 0, 300));
        design.AreaX.ShouldBeNear(600 * mm2PerM);
        design.AreaY.Should().Be(default);
        Designer(500, 500).WithDirections(BarDirections.Orthogonal(-45 * deg))
            .Design(Make.Forces(0, 0, 300)).AreaY.ShouldBeNear(600 * mm2PerM);
    }

    [Fact]
    public void ADesignChecksAtExactlyOne() => Draw.Cases(20_000, draw =>
    {
        MembraneDesigner designer = Any(draw);
        MembraneForces forces = draw.Forces(2500);
        MembraneDesign design = DesignBothWays(designer, forces);
        design.Field.Forces.ShouldBeNear(forces, 1e-8 * kNPerM);
        if (!design.IsFeasible)
        {
            Utilization(designer, forces, 1e6 * mm2PerM, 1e6 * mm2PerM).Should().BeGreaterThan(1);
            return;
        }

        design.Field.ShouldBeWithinStrength(
            designer.Concrete,
            designer.Limits,
            design.AreaX * designer.SteelX.YieldStrength,
            design.AreaY * designer.SteelY.YieldStrength);
        bool needsSteel = design.AreaX + design.AreaY > default(AreaPerLength);
        Utilization(designer, forces, design.AreaX, design.AreaY)
            .ShouldBeNear(needsSteel ? 1 : design.ConcreteStress / designer.Concrete.EffectiveStrength);
    });

    [Fact]
    public void GivenBarsGetTheLeastPartnerAndNeverBeatTheOptimum() => Draw.Cases(10_000, draw =>
    {
        MembraneDesigner designer = Any(draw);
        MembraneForces forces = draw.Forces(2000);
        AreaPerLength given = draw.Amount(9000) * mm2PerM;
        MembraneDesign design = designer.DesignWithAreaX(forces, given), best = designer.Design(forces);
        if (!design.IsFeasible)
        {
            Utilization(designer, forces, given, 1e6 * mm2PerM).Should().BeGreaterThan(1);
            return;
        }

        (best.AreaX + best.AreaY).ShouldBeAtMost(given + design.AreaY, 1e-6 * mm2PerM);
        Utilization(designer, forces, given, design.AreaY).ShouldBeAtMost(1, 1e-9);
        if (design.AreaY > default(AreaPerLength))
        {
            Utilization(designer, forces, given, 0.999 * design.AreaY).Should().BeGreaterThan(1);
        }
    });

    [Fact]
    public void RefusesBadInput()
    {
        MembraneDesigner designer = Designer(500, 500, StrutLimits.Eurocode2004);
        ForcePerLength[] good = Make.Column(kNPerM), bad = [.. good[1..], double.NaN * kNPerM];
        AreaPerLength[] x = Make.Column(mm2PerM), y = Make.Column(mm2PerM);
        Stress[] stresses = Make.Column(MPa);

        Expect.Refused(() => new MembraneDesigner(mm, designer.Concrete, designer.SteelX, null!, designer.Limits), "steelY");
        Expect.Refused(() => designer.Design(Make.Forces(double.NaN, 0, 0)), "forces", "Nx");
        Expect.Refused(() => designer.Design(default, 60 * deg), "strutAngle", "60°", "2.5");
        Expect.Refused(() => designer.DesignWithAreaY(default, -mm2PerM), "areaY", "-1 mm²/m");
        Expect.Refused(() => new BarDirections(5 * deg, 180 * deg), "second", "10°");
        Expect.Refused(() => designer.Design(good, good, bad, x, y, stresses), "nxy", "row 14");
        Expect.Refused(() => designer.Design(good, good, good, x, y, stresses.AsSpan(1)), "concreteStresses");
        Expect.Refused(() => designer.Design(good, good, good, x, x, stresses), "areasY");
        Expect.NoAllocation(() => designer.Design(good, good, good, x, y, stresses));
    }

    internal static MembraneDesigner Designer(double fyx, double fyy, StrutLimits? limits = null) =>
        new(100 * mm, Make.Concrete(30), Make.Steel(fyx), Make.Steel(fyy), limits ?? StrutLimits.None);

    internal static MembraneDesigner Any(Draw draw) =>
        Designer(draw.OneOf(235, 500), draw.OneOf(235, 500, 1500), draw.Limits());

    internal static double Utilization(MembraneDesigner designer, MembraneForces forces, AreaPerLength x, AreaPerLength y) =>
        new ShearWeb(
            designer.Thickness,
            designer.Concrete,
            x * designer.SteelX.YieldStrength,
            y * designer.SteelY.YieldStrength,
            designer.Limits).Utilization(forces);

    internal static MembraneDesign DesignBothWays(MembraneDesigner designer, MembraneForces forces)
    {
        MembraneDesign design = designer.Design(forces);
        AreaPerLength[] x = Make.Column(mm2PerM), y = Make.Column(mm2PerM);
        Stress[] stresses = Make.Column(MPa);
        designer.Design(Make.Column(forces.Nx), Make.Column(forces.Ny), Make.Column(forces.Nxy), x, y, stresses);
        for (int i = 0; i < x.Length; i++)
        {
            x[i].ShouldBeNear(design.AreaX);
            y[i].ShouldBeNear(design.AreaY);
            stresses[i].ShouldBeNear(design.ConcreteStress, 1e-9, 1e-12 * MPa);
        }

        return design;
    }
}
