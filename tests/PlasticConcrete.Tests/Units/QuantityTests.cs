using System.Runtime.InteropServices;

namespace PlasticConcrete.Tests.Units;

public class QuantityTests
{
    [Fact]
    public void UsUnitsMatchTheNistFactors()
    {
        kip.Kilonewtons.ShouldBeNear(4.448222, 1e-6);
        lbf.Newtons.ShouldBeNear(4.448222, 1e-6);
        psi.Pascals.ShouldBeNear(6894.757, 1e-6);
        ksi.Megapascals.ShouldBeNear(6.894757, 1e-6);
        kipFt.KilonewtonMeters.ShouldBeNear(1.355818, 1e-6);
        kipIn.NewtonMeters.ShouldBeNear(112.9848, 1e-6);
        kipPerFt.KilonewtonsPerMeter.ShouldBeNear(14.59390, 1e-6);
        in2PerFt.SquareMillimetersPerMeter.ShouldBeNear(645.16 / 0.3048);
        kipFtPerFt.KilonewtonMetersPerMeter.ShouldBeNear(4.448222, 1e-6);
        ft2.SquareMeters.ShouldBeNear(0.09290304);
        (180 * deg).Radians.ShouldBeNear(Math.PI);
    }

    [Fact]
    public void EveryFactoryIsUndoneByItsProperty()
    {
        var factories = typeof(Length).Assembly.GetExportedTypes()
            .Where(type => type.IsAssignableTo(typeof(IQuantity)))
            .SelectMany(type => type.GetMethods())
            .Where(method => method.Name.StartsWith("From", StringComparison.Ordinal) && !method.Name.Contains("angent"))
            .ToList();
        factories.Select(method => method.DeclaringType).Distinct().Should().HaveCount(9);
        foreach (var factory in factories)
        {
            object? read = factory.DeclaringType!.GetProperty(factory.Name[4..])!.GetValue(factory.Invoke(null, [7.0]));
            ((double)read!).ShouldBeNear(7, 1e-15);
        }
    }

    [Fact]
    public void ProductsAndQuotientsAreTyped()
    {
        (785 * mm2 / m * (435 * MPa)).ShouldBeNear(341.475 * kNPerM);
        (100 * kNm / (2 * m)).ShouldBeNear(50 * kN);
        (100 * kNm).SpreadOver(2 * m).ShouldBeNear(50 * kNmPerM);
        (400 * kN / m / (400 * MPa)).ShouldBeNear(1000 * mm2PerM);
        (400 * kN / m).ThicknessAt(20 * MPa).ShouldBeNear(20 * mm);
        (400 * kN / m).MomentAt(100 * mm).ShouldBeNear(40 * kNmPerM);
        (40 * kNmPerM / (100 * mm)).ShouldBeNear(400 * kNPerM);
        (6 * m2).OtherSide(2 * m).ShouldBeNear(3 * m);
        (2 * kN / (100 * mm2)).ShouldBeNear(20 * MPa);
        (2 * kN / (20 * MPa)).ShouldBeNear(cm2);
        (1000 * mm2PerM / (200 * mm)).ShouldBeNear(0.005);
        (675 * kN / kip).ShouldBeNear(151.746, 1e-5);
    }

    [Fact]
    public void QuantitiesCompareAndSort()
    {
        (inch < 3 * cm && ft >= 304.8 * mm && m != mm && m - mm + mm == m).Should().BeTrue();
        new[] { m, -mm, inch }.Order().Should().Equal(-mm, inch, m);
        Force.Max(kN, kip).Should().Be(kip);
        (-kN).Abs().Should().Be(kN);
        (double.PositiveInfinity * kN).IsFinite.Should().BeFalse();
        Expect.Refused(() => ((IComparable)m).CompareTo(kN), "obj");
    }

    [Fact]
    public void LoadsSubtract()
    {
        (Make.Forces(5, 3, 1) - Make.Forces(1, 2, 3)).Should().Be(Make.Forces(4, 1, -2));
        (new SectionForces(shear: 3 * kN) - new SectionForces(kN, shear: kN)).Should().Be(new SectionForces(-kN, shear: 2 * kN));
        (-Shells.Slabs.Forces(1, mxy: 2) - Shells.Slabs.Forces(ny: 3)).Should().Be(Shells.Slabs.Forces(-1, -3, mxy: -2));
    }

    [Fact]
    public void DoublesInKilonewtonsPerMetreCastForFree() =>
        MemoryMarshal.Cast<double, ForcePerLength>([1.5, -2]).ToArray().Should().Equal(1.5 * kN / m, -2 * kN / m);
}
