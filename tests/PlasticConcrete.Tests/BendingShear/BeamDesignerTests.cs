using PlasticConcrete.BendingShear;

namespace PlasticConcrete.Tests.BendingShear;

public class BeamDesignerTests
{
    private static readonly BeamDesigner Marti =
        new(150 * mm, 750 * mm, Make.Concrete(30), Make.Steel(400), Make.Steel(400), StrutLimits.CebFip1978);

    [Fact]
    public void GivesMartisWebStresses()
    {
        Marti.Design(default, 675 * kN, Angle.FromTangent(0.6)).ConcreteStress.ShouldBeNear(13.6 * MPa);
        Marti.Design(default, -750 * kN, 45 * deg).ConcreteStress.ShouldBeNear(13.3 * MPa, 0, 0.05 * MPa);
    }

    [Fact]
    public void FollowsEquations23To27()
    {
        BeamDesign design = Marti.Design(600 * kNm, -675 * kN, Angle.FromTangent(0.6));

        design.StirrupArea.ShouldBeNear(1350 * mm2PerM);
        design.Field.Web.CompressionX.ShouldBeNear(1500 * kNPerM);
        design.Field.BottomChord.ShouldBeNear(1362.5 * kN);
        design.Field.TopChord.ShouldBeNear(-237.5 * kN);
        design.BottomArea.ShouldBeNear(3406.25 * mm2);
        design.TopArea.Should().Be(default);
        design.AnchorageForce.ShouldBeNear(562.5 * kN);
        Marti.Design(600 * kNm, default).Field.BottomChord.ShouldBeNear(800 * kN);
    }

    [Fact]
    public void CrushingNeverLooksLikeAnAnswer()
    {
        Marti.Design(default, 1687.5 * kN).IsFeasible.Should().BeTrue();
        BeamDesign design = Marti.Design(default, -1688 * kN);
        design.IsFeasible.Should().BeFalse();
        (design.StirrupArea.IsFinite || design.BottomArea.IsFinite || design.TopArea.IsFinite).Should().BeFalse();
    }

    [Fact]
    public void TheCheapestDesignChecksAtOneAndBeatsEveryAngle() => Draw.Cases(1500, draw =>
    {
        var designer = new BeamDesigner(
            100 * mm, m, Make.Concrete(20), Make.Steel(draw.OneOf(235, 500)), Make.Steel(draw.OneOf(235, 500)), draw.Limits());
        var (moment, shear) = (draw.Signed(2000) * kNm, draw.Signed(1200) * kN);
        BeamDesign best = designer.Design(moment, shear);
        foreach (Angle angle in Enumerable.Range(1, 89).Select(i => i * deg).Where(designer.Limits.Allows))
        {
            Volume(best).ShouldBeAtMost(Volume(designer.Design(moment, shear, angle)), 1e-6 * mm2);
        }

        if (best.IsFeasible && Volume(best) > Area.Zero)
        {
            Stress fy = designer.ChordSteel.YieldStrength;
            ForcePerLength stirrups = best.StirrupArea * designer.StirrupSteel.YieldStrength;
            new StringerBeam(100 * mm, m, designer.Concrete, stirrups, best.BottomArea * fy, best.TopArea * fy, designer.Limits)
                .Utilization(moment, shear).ShouldBeNear(1);
        }

        static Area Volume(BeamDesign design) => (design.StirrupArea * m) + design.BottomArea + design.TopArea;
    });

    [Theory]
    [InlineData(Chord.Bottom, 0.1, 600, 500, 420, 1)]
    [InlineData(Chord.Bottom, 0.1, 600, -500, -420, 1)]
    [InlineData(Chord.Bottom, -0.1, 600, 500, 580, -1)]
    [InlineData(Chord.Bottom, 0.1, -600, 500, 420, -1)]
    [InlineData(Chord.Top, 0.1, -600, 500, 420, 1)]
    [InlineData(Chord.Bottom, 0.1, 600, 50, -30, -1)]
    public void ATaperFollowsEquation28(Chord inclined, double slope, double moment, double shear, double web, int sign)
    {
        var taper = new Taper(inclined, Angle.FromTangent(slope));
        taper.WebShear(moment * kNm, shear * kN, 750 * mm).ShouldBeNear(web * kN);
        taper.TransverseStress(moment * kNm, shear * kN, 150 * mm, 750 * mm)
            .ShouldBeNear(sign * 0.2 * Math.Abs(web) * kN / (150 * mm * (750 * mm)));
    }

    [Fact]
    public void AHaunchedSectionBalancesItsShear()
    {
        var taper = new Taper(Chord.Bottom, Angle.FromTangent(0.1));
        BeamField field = Marti.Design(-600 * kNm, 500 * kN, 45 * deg, taper).Field;
        ((field.Web.ShearFlow * (750 * mm)) - (0.1 * field.BottomChord)).ShouldBeNear(500 * kN);

        // In sagging the same chord is stretched, and σy = 2τ·tan β adds a fifth to the stirrups.
        BeamDesign sagging = Marti.Design(600 * kNm, 500 * kN, 45 * deg, taper);
        sagging.Field.Web.TensionY.ShouldBeNear(1.2 * 560 * kNPerM);
        sagging.BottomArea.ShouldBeNear(1010 * Math.Sqrt(1.01) / 0.4 * mm2);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-13)]
    [InlineData(-1e-13)]
    public void AtASupportATaperIsTakenAtItsWorstWhateverTheRoundOff(double moment) =>
        Marti.Design(moment * kNm, 375 * kN, 45 * deg, new Taper(Chord.Bottom, Angle.FromTangent(0.1)))
            .Field.Web.TensionY.ShouldBeNear(((500 / 0.95) + 100) * kNPerM);

    [Fact]
    public void FlangesAddTheirFrameShear()
    {
        var frame = new FlangeFrame(2 * m, 30 * kNm, 50 * kNm);
        frame.Shear.ShouldBeNear(80 * kN);
        frame.WebShear(-500 * kN).ShouldBeNear(-420 * kN);
        frame.WebShear(50 * kN).Should().Be(default);
    }

    [Fact]
    public void RefusesBadInput()
    {
        Expect.Refused(() => Marti.Design(default, kN, 20 * deg), "strutAngle", "20°");
        Expect.Refused(() => Marti.Design(default, double.NaN * kN), "shear");
        Expect.Refused(() => Marti.Design(default, kN, 35 * deg, new Taper(Chord.Top, 40 * deg)), "taper", "flatter");
        Expect.Refused(() => Marti.Design(default, kN, 35 * deg, null!), "taper");
        Expect.Refused(() => new Taper(Chord.Top, double.NaN * deg), "slope");
        Expect.Refused(() => new FlangeFrame(m, -kNm, kNm), "bottomMoment");
    }
}
