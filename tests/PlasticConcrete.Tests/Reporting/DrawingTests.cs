using System.Globalization;
using System.Xml.Linq;
using OxyPlot.Series;
using PlasticConcrete.Reporting;
using PlasticConcrete.StrutAndTie;
using PlasticConcrete.Tests.StrutAndTie;

namespace PlasticConcrete.Tests.Reporting;

public class DrawingTests
{
    private static readonly TrussDesigner Designer = new(100 * mm, Gallery.Concrete, Gallery.Steel);

    [Fact]
    public void AStrutsWidthIsItsForceOverTheConcretesStrengthAtTheDrawingsScale() => Expect.InCulture("de-DE", () =>
    {
        ResultDrawing drawing = ResultDrawing.Of(Designer.Design(Trusses.Trapezoid().Solve()));
        XElement svg = XElement.Parse(drawing.ToSvg());
        double Side((double X, double Y)[] p, int a, int b) => double.Hypot(p[a].X - p[b].X, p[a].Y - p[b].Y);

        Side(Points(OfClass(svg, "tie").Single()), 0, 1).ShouldBeNear(4000 * drawing.Scale, 0, 0.02);
        Side(Points(OfClass(svg, "strut").Single(s => s.Value == "B–C")), 1, 2).ShouldBeNear(150 * drawing.Scale, 0, 0.02);
        Side(Points(OfClass(svg, "strut").Single(s => s.Value == "A–B")), 1, 2).ShouldBeNear(212.132 * drawing.Scale, 0, 0.02);
        Side(Points(OfClass(svg, "scale").Single()), 1, 2).ShouldBeNear(500 * drawing.Scale, 0, 0.02);
        svg.Value.Should().ContainAll("0.5 m", "−424.3 kN");
        OfClass(svg, "fault").Should().BeEmpty();
    });

    [Fact]
    public void WhatIsOverstressedIsHatchedAndSaidToFail()
    {
        TrussSizes sizes =
            new TrussSizes().Strut("A", "B", m / 4).Strut("C", "D", m / 4).Strut("B", "C", m / 10).Tie("A", "D", m2);
        XElement svg = XElement.Parse(ResultDrawing.Of(Designer.Check(Trusses.Trapezoid().Solve(), sizes)).ToSvg());

        OfClass(svg, "fault").Select(shape => shape.Value).Should().BeEquivalentTo("B–C", "B", "C");
        svg.Value.Should().Contain("FAILS");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(30)]
    public void EveryShapeLiesWithinItsFigure(double factor)
    {
        var figures = SheetTests.Parse(Gallery.Everything(factor)).Descendants()
            .Where(e => e.Name.LocalName == "svg" && e.Attribute("role") is not null).ToList();
        figures.Count.Should().BeGreaterThan(19);
        foreach (XElement svg in figures)
        {
            double[] box = [.. svg.Attribute("viewBox")!.Value.Split(' ').Select(Number)];
            box[2].Should().BeInRange(50, 1000);
            Assert.All(
                svg.Descendants().Where(e => e.Attribute("points") is not null).SelectMany(Points),
                p => (p.X >= box[0] && p.X <= box[0] + box[2] && p.Y >= box[1] && p.Y <= box[1] + box[3]).Should().BeTrue());
        }
    }

    [Fact]
    public void AChartSortsLoadsIntoThoseThatHoldAndThoseThatFail()
    {
        SectionForces[] loads =
            [new(moment: 290 * kNm, shear: 200 * kN), new(moment: 310 * kNm, shear: 200 * kN, torque: 1e-14 * kNm)];
        var series = ResultChart.Interaction(Gallery.Beam.InteractionCurve(), loads).ToPlotModel()
            .Series.Cast<LineSeries>().ToList();

        series.Single(s => s.Title == "Holds").ItemsSource.Cast<OxyPlot.DataPoint>().Single().X.Should().Be(290);
        series.Single(s => s.Title == "Fails").ItemsSource.Cast<OxyPlot.DataPoint>().Single().X.Should().Be(310);
    }

    [Fact]
    public void AChartDoesNotJudgeALoadWithOtherActions()
    {
        var held = new SectionForces(axial: -1000 * kN);
        InteractionCurve curve =
            Torsion.Boxes.Plain(300, 400, 200).InteractionCurve(SectionAction.Moment, SectionAction.Shear, held);
        SectionForces[] loads =
            [held + new SectionForces(moment: kNm), new(moment: 2 * kNm), held + new SectionForces(torque: MNm)];
        OxyPlot.PlotModel model = ResultChart.Interaction(curve, loads).ToPlotModel();
        IEnumerable<double> Moments(string title) => model.Series.Cast<LineSeries>().Single(s => s.Title == title)
            .ItemsSource.Cast<OxyPlot.DataPoint>().Select(point => point.X);

        Moments("Holds").Should().Equal(1);
        Moments("Not judged: other actions differ").Should().Equal(2, 0);
        model.Subtitle.Should().Be("Held: axial −1000 kN");
        Expect.Refused(() => ResultChart.Interaction(curve, [held, double.NaN * held]), "loads", "row 1");
    }

    [Fact]
    public void AMapHasALegendAndMarksFailures()
    {
        PlanePoint[] points = [default, new(m, m)];
        AreaPerLength[] areas = [500 * mm2PerM, double.PositiveInfinity * mm2PerM];
        XElement.Parse(ResultChart.ReinforcementMap(points, areas, "a_{b} <i>").ToSvg())
            .Value.Replace("\u200B", "", StringComparison.Ordinal).Should().ContainAll("mm²/m", "Fails", "a_{b} <i>");
        Expect.Refused(() => ResultChart.ReinforcementMap(points, [mm2PerM]), "areas");
        Expect.Refused(() => ResultDrawing.Of((TrussDesign)null!), "design");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<XElement> OfClass(XElement svg, string name) =>
        svg.Descendants().Where(shape => (string?)shape.Attribute("class") == name);

    private static (double X, double Y)[] Points(XElement shape) =>
    [
        .. shape.Attribute("points")!.Value.Split(' ').Select(pair => pair.Split(',')).Select(p => (Number(p[0]), Number(p[1]))),
    ];
}
