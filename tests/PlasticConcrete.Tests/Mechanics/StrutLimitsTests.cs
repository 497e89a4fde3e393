namespace PlasticConcrete.Tests.Mechanics;

public class StrutLimitsTests
{
    [Fact]
    public void AnAngleJustBeyondALimitIsToldHowToReachIt() =>
        Expect.Refused(() => StrutLimits.Eurocode2004.Cotangent(21.8 * deg), "strutAngle", "2.50018", "FromCotangent(2.5)");

    [Fact]
    public void NamedLimitsHaveTheirPublishedValues()
    {
        (StrutLimits.Thurlimann.MinCotangent, StrutLimits.Thurlimann.MaxCotangent).Should().Be((0.5, 2));
        (StrutLimits.CebFip1978.MinCotangent, StrutLimits.CebFip1978.MaxCotangent).Should().Be((0.6, 5.0 / 3));
        (StrutLimits.Eurocode2004.MinCotangent, StrutLimits.Eurocode2004.MaxCotangent).Should().Be((1, 2.5));
        StrutLimits.FromCotangents(0, double.PositiveInfinity).Should().BeSameAs(StrutLimits.None);
        StrutLimits.FromAngles(0 * deg, 90 * deg).Should().BeSameAs(StrutLimits.None);
        StrutLimits.FromAngles(30 * deg, 45 * deg).MaxCotangent.ShouldBeNear(Math.Sqrt(3));
    }

    [Fact]
    public void AnAngleOnALimitIsAllowed()
    {
        StrutLimits.Eurocode2004.Allows(45 * deg).Should().BeTrue();
        StrutLimits.CebFip1978.Allows(Angle.FromTangent(0.6)).Should().BeTrue();
        StrutLimits.Eurocode2004.Allows(45.01 * deg).Should().BeFalse();
        StrutLimits.None.Allows(225 * deg).Should().BeFalse();
    }

    [Theory]
    [InlineData(2, 0.5, "maxCotangent")]
    [InlineData(0, 0, "maxCotangent")]
    [InlineData(1, double.NaN, "maxCotangent")]
    [InlineData(-1, 2, "minCotangent")]
    [InlineData(double.NaN, 2, "minCotangent")]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity, "minCotangent")]
    public void RefusesLimitsThatAllowNoAngle(double min, double max, string parameter) =>
        Expect.Refused(() => StrutLimits.FromCotangents(min, max), parameter);
}
