using Newtonsoft.Json;
using PlasticConcrete.Shells;
#if !AGAINST_NETSTANDARD
using SystemJson = System.Text.Json.JsonSerializer;
#endif

namespace PlasticConcrete.Tests.Units;

public class JsonTests
{
    /// <summary>Users store this text, so it must always read.</summary>
    private const string Stored =
        """{"Axial":"-500 kN","Moment":"12.5 kNm","LateralMoment":"0 kNm","Shear":"0.30000000000000004 N",""" +
        """ "LateralShear":"0 kN","Torque":"3 kNm"}""";

    private static readonly string Compact = Stored.Replace(", ", ",", StringComparison.Ordinal);
    private static readonly SectionForces Actions = new(-500 * kN, 12.5 * kNm, shear: (0.1 + 0.2) * N, torque: 3 * kNm);

    [Fact]
    public void QuantitiesAndLoadsReadBackExactly() => Expect.InCulture("de-DE", () => Draw.Cases(50, draw =>
    {
        double x = draw.Signed(5000);
        object[] values =
        [
            x * inch, x * in2, x * kip, x * kipFt, x * ksi, x * kipPerFt, x * in2PerFt, x * kipFtPerFt, x * deg,
            new PlanePoint(x * m, -x * ft), draw.Forces(x), x * Actions, Shells.Slabs.AnyForces(draw),
            new ShellBars(mm2PerM, x * mm2PerM, in2PerFt, default, 0.002),
        ];
        foreach (object value in values)
        {
            JsonConvert.DeserializeObject(JsonConvert.SerializeObject(value), value.GetType()).Should().Be(value);
#if !AGAINST_NETSTANDARD
            SystemJson.Deserialize(SystemJson.Serialize(value), value.GetType()).Should().Be(value);
#endif
        }
    }));

    [Fact]
    public void BothSerializersKeepOneFormat()
    {
        JsonConvert.SerializeObject(Actions).Should().Be(Compact);
        JsonConvert.DeserializeObject<SectionForces>(Stored).Should().Be(Actions);
#if !AGAINST_NETSTANDARD
        SystemJson.Serialize(Actions).Should().Be(Compact);
        SystemJson.Deserialize<SectionForces>(Stored).Should().Be(Actions);
#endif
    }

    [Fact]
    public void AFailureDoesNotReadBackAsAnAnswer()
    {
        var envelope = new ShellEnvelope(Shells.Slabs.Plain, 1);
        envelope[0].IsFeasible.Should().BeTrue();
        envelope.Add([new(mx: 9000 * kNmPerM)]);
        JsonConvert.DeserializeObject<EnvelopePoint>(JsonConvert.SerializeObject(envelope[0])).IsFeasible.Should().BeFalse();
    }

#if !AGAINST_NETSTANDARD
    [Fact]
    public void AMisspeltActionIsNotDropped() =>
        FluentActions.Invoking(() => SystemJson.Deserialize<SectionForces>("""{"moment":"100 kNm"}"""))
            .Should().Throw<System.Text.Json.JsonException>().WithMessage("*moment*");
#endif

    [Theory]
    [InlineData("500")]
    [InlineData("null")]
    [InlineData("\"500\"")]
    [InlineData("\"500 MPa\"")]
    [InlineData("{\"Kilonewtons\":500}")]
    public void AForceWithoutItsUnitIsRefused(string json)
    {
        FluentActions.Invoking(() => JsonConvert.DeserializeObject<Force>(json)).Should().Throw<JsonException>();
#if !AGAINST_NETSTANDARD
        FluentActions.Invoking(() => SystemJson.Deserialize<Force>(json))
            .Should().Throw<System.Text.Json.JsonException>().WithMessage("*a force*");
#endif
    }
}
