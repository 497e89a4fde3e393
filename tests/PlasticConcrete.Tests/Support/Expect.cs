using System.Globalization;

namespace PlasticConcrete.Tests.Support;

/// <summary>Assertions that the tests share.</summary>
internal static class Expect
{
    /// <summary>Within a relative tolerance, plus an absolute one. Infinity is near itself alone.</summary>
    public static void ShouldBeNear(this double actual, double expected, double relative = 1e-9, double absolute = 0)
    {
        bool near = actual == expected
            || (double.IsFinite(expected) && Math.Abs(actual - expected) <= (relative * Math.Abs(expected)) + absolute);
        if (!near)
        {
            Assert.Fail($"Expected {expected:R}, but found {actual:R}.");
        }
    }

    public static void ShouldBeNear<T>(this T actual, T expected, double relative = 1e-9, T absolute = default)
        where T : struct, IQuantity => actual.Value.ShouldBeNear(expected.Value, relative, absolute.Value);

    public static void ShouldBeAtMost(this double actual, double limit, double slack = 0)
    {
        if (!(actual <= limit + slack))
        {
            Assert.Fail($"Expected at most {limit:R}, but found {actual:R}.");
        }
    }

    public static void ShouldBeAtMost<T>(this T actual, T limit, T slack = default)
        where T : struct, IQuantity => actual.Value.ShouldBeAtMost(limit.Value, slack.Value);

    public static void ShouldBeNear(this MembraneForces actual, MembraneForces expected, ForcePerLength absolute)
    {
        actual.Nx.ShouldBeNear(expected.Nx, 0, absolute);
        actual.Ny.ShouldBeNear(expected.Ny, 0, absolute);
        actual.Nxy.ShouldBeNear(expected.Nxy, 0, absolute);
    }

    /// <summary>Compares forces to within a slack, and moments to within that slack times a metre.</summary>
    public static void ShouldBeNear(this SectionForces actual, SectionForces expected, Force slack)
    {
        actual.Axial.ShouldBeNear(expected.Axial, 0, slack);
        actual.Shear.ShouldBeNear(expected.Shear, 0, slack);
        actual.LateralShear.ShouldBeNear(expected.LateralShear, 0, slack);
        actual.Moment.ShouldBeNear(expected.Moment, 0, slack * m);
        actual.LateralMoment.ShouldBeNear(expected.LateralMoment, 0, slack * m);
        actual.Torque.ShouldBeNear(expected.Torque, 0, slack * m);
    }

    /// <summary>Checks a field against Clyde's two cones, the strut limits and the bars' yield forces.</summary>
    public static void ShouldBeWithinStrength(
        this MembraneField field, Concrete concrete, StrutLimits limits, ForcePerLength yieldX, ForcePerLength yieldY)
    {
        double c = concrete.EffectiveStrength * field.Thickness / kNPerM, slack = 1e-9 * c;
        double cx = field.CompressionX / kNPerM, cy = field.CompressionY / kNPerM, q = Math.Abs(field.ShearFlow / kNPerM);
        double mean = (cx + cy) / 2, radius = double.Hypot((cx - cy) / 2, q);
        radius.ShouldBeAtMost(mean, slack);
        (mean + radius).ShouldBeAtMost(c, slack);
        (field.ConcreteStress * field.Thickness / kNPerM).ShouldBeNear(mean + radius);
        (q * limits.MinCotangent).ShouldBeAtMost(cx, slack);
        (q / limits.MaxCotangent).ShouldBeAtMost(cy, slack);
        (-field.TensionX).ShouldBeAtMost(default, slack * kNPerM);
        (-field.TensionY).ShouldBeAtMost(default, slack * kNPerM);
        field.TensionX.ShouldBeAtMost(yieldX, slack * kNPerM);
        field.TensionY.ShouldBeAtMost(yieldY, slack * kNPerM);
    }

    /// <summary>The call throws an error that names the parameter and says each of the given things.</summary>
    public static void Refused(Action call, string parameter, params string[] says)
    {
        ArgumentException error = call.Should().Throw<ArgumentException>().Which;
        error.ParamName.Should().Be(parameter);
        error.Message.Should().ContainAll([parameter, .. says]);
    }

    public static void Refused<T>(Func<T> call, string parameter, params string[] says) =>
        Refused(() => { _ = call(); }, parameter, says);

    public static void NoAllocation(Action call)
    {
        call();
        long before = GC.GetAllocatedBytesForCurrentThread();
        call();
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().Be(0);
    }

    public static void InCulture(string name, Action test)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(name);
        try
        {
            test();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
