#:project ../../src/PlasticConcrete.Reporting/PlasticConcrete.Reporting.csproj
#:property PublishAot=false

// Draws every figure of the manual into a folder: docs/figures to regenerate them, or artifacts/figures by default.
using PlasticConcrete.BendingShear;
using PlasticConcrete.Materials;
using PlasticConcrete.Mechanics;
using PlasticConcrete.Reinforcement;
using PlasticConcrete.Reporting;
using PlasticConcrete.Sections;
using PlasticConcrete.ShearSpans;
using PlasticConcrete.ShearWebs;
using PlasticConcrete.Shells;
using PlasticConcrete.StrutAndTie;
using PlasticConcrete.Torsion;
using PlasticConcrete.Units;
using static PlasticConcrete.Units.Symbols;

string folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "artifacts/figures").FullName;
void Save(string name, string svg) => File.WriteAllText(Path.Combine(folder, name + ".svg"), svg + "\n");
static Concrete Fc(double strength) => Concrete.FromEffectiveStrength(strength * MPa);
static PlanePoint At(double x, double y) => new(x * m, y * m);
var steel = new Steel(435 * MPa);

Save("signs", ResultDrawing.Signs().ToSvg());
var web = new ShearWeb(150 * mm, Fc(18), 2500 * kNPerM, 600 * kNPerM, StrutLimits.Thurlimann);
Save("regimes", ResultChart.RegimeMap(web).ToSvg());

var wall =
    new MembraneDesigner(200 * mm, Fc(12), steel, steel, StrutLimits.None).WithDirections(new BarDirections(0 * deg, 70 * deg));
Save("skew-bars", ResultDrawing.Of(wall.Design(new(300 * kNPerM, -50 * kNPerM, 400 * kNPerM)), "A wall with skew bars").ToSvg());

var beam = new StringerBeam(150 * mm, 750 * mm, Fc(30), 600 * kNPerM, 1400 * kN, 2300 * kN, StrutLimits.CebFip1978);
SectionForces[] loads =
[
    new(moment: -1300 * kNm, shear: -600 * kN),
    new(moment: 400 * kNm, shear: 300 * kN),
    new(moment: 850 * kNm, shear: 600 * kN),
];
Save("interaction", ResultChart.Interaction(beam.InteractionCurve(), loads, "Bending and shear").ToSvg());

var box = new BoxBeam(
    500 * mm,
    900 * mm,
    Fc(18),
    new(new SectionWall(120 * mm, 340 * kNPerM)),
    new(850 * kN, 850 * kN, 270 * kN, 270 * kN),
    StrutLimits.None);
BoxCollapse twisted = box.Collapse(new(moment: 600 * kNm, shear: 300 * kN, torque: 200 * kNm));
Save("box", ResultDrawing.Of(twisted, "A box under moment, shear and torque").ToSvg());

var links = new Stirrups(2, 10 * mm, 150 * mm, steel);
var bars = new SectionReinforcement(30 * mm, links, new(4, 25 * mm, steel), new(4, 12 * mm, steel), links);
var tee = new ConcreteSection(SectionShape.T(350 * mm, 750 * mm, 1200 * mm, 160 * mm), Fc(18), bars, StrutLimits.Thurlimann);
Save(
    "section",
    ResultDrawing.Of(tee.Collapse(new(moment: 380 * kNm, shear: 250 * kN, torque: 30 * kNm)), "A T-beam as a tube with outstands")
        .ToSvg());

Save("shear-span", ResultDrawing.Of(new ShearSpan(250 * mm, m, 1.2 * m, Fc(18))
    .PointLoadWithTie(900 * kN, -400 * kN), "A tie with axial compression").ToSvg());
var lee = new ArchAndFanBeam(200 * mm, 1325 * mm, m, 900 * mm, Fc(33.5), 1703 * kN, 529 * kN, 700 * mm);
Save("arch-and-fan", ResultDrawing.Of(lee.Collapse().Field, "Lee's beam SD-1: an arch and a fan").ToSvg());
var paulay = new CouplingBeam(6 * inch, 40 * inch, 36.1 * inch, Fc(31.5), 3.11 * kip / inch, 105 * kip, 37.4 * kip);
Save(
    "coupling-beam",
    ResultDrawing.Of(paulay.Collapse().Field, "Paulay's beam 391: a strut and two fans", ReportUnits.US).ToSvg());

TrussSolution truss = new TrussModel().Node("A", At(0, 0)).Node("B", At(1, 1)).Node("C", At(3, 1)).Node("D", At(4, 0))
    .Member("A", "B").Member("B", "C").Member("C", "D").Member("A", "D")
    .Support("A", Restraint.Pinned).Support("D", Restraint.Vertical)
    .Load("B", 0 * kN, -600 * kN).Load("C", 0 * kN, -600 * kN).Solve();
var outline = new ConcreteOutline(
    [At(-0.2, -0.1), At(4.2, -0.1), At(4.2, 1.1), At(-0.2, 1.1)], [At(1.8, 0.5), At(2.2, 0.5), At(2.2, 0.95), At(1.8, 0.95)]);
Save("truss", ResultDrawing.Of(new TrussDesigner(200 * mm, Fc(18), steel)
    .WithOutline(outline).Design(truss), "A duct that cuts a strut").ToSvg());

GirderLayout girder =
    new Girder(150 * mm, 750 * mm, Fc(30), steel).Span(7.5 * m, Angle.FromTangent(0.6)).Overhang(2.25 * m, 45 * deg)
    .Load(new DistributedLoad(0 * m, 7.5 * m, 180 * kNPerM)).Load(9.75 * m, 750 * kN).Layout();
Save("girder", ResultDrawing.Of(girder, "Marti's first example").ToSvg());

// A simply supported 8 × 6 m slab under a sinusoidal load.
var slab = new ShellDesigner(200 * mm, Fc(12), steel, 40 * mm, 30 * mm);
PlanePoint[] grid = [.. Enumerable.Range(0, 17 * 13).Select(i => At(0.5 * (i % 17), 0.5 * (i / 17)))];
AreaPerLength Bottom(PlanePoint p)
{
    Angle u = p.X / (8 * m) * 180 * deg, v = p.Y / (6 * m) * 180 * deg;
    MomentPerLength bending = u.Sin() * v.Sin() * kNmPerM;
    return slab.Design(new(mx: 27 * bending, my: 39.4 * bending, mxy: -21.3 * u.Cos() * v.Cos() * kNmPerM)).BottomY;
}

Save("slab", ResultChart.ReinforcementMap(grid, grid.Select(Bottom), "Bottom bars along y in a slab").ToSvg());
Console.WriteLine($"Drew {Directory.GetFiles(folder, "*.svg").Length} figures.");
