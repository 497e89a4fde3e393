#:package PlasticConcrete@VERSION
#:package PlasticConcrete.Reporting@VERSION
#:property PublishAot=false

using PlasticConcrete.BendingShear;
using PlasticConcrete.Materials;
using PlasticConcrete.Mechanics;
using PlasticConcrete.Reporting;
using static PlasticConcrete.Units.Symbols;

var concrete = Concrete.FromEffectiveStrength(20 * MPa);
var beam = new StringerBeam(200 * mm, 1 * m, concrete, 400 * kNPerM, 400 * kN, 400 * kN, StrutLimits.None);
BeamCollapse collapse = beam.Collapse(200 * kNm, 400 * kN);
string html = new CalculationSheet("Beam").Add(collapse).Add(ResultChart.Interaction(beam.InteractionCurve())).ToHtml();
Console.WriteLine(FormattableString.Invariant($"Utilization {collapse.Utilization:F6}, sheet {html.Contains("<svg")}"));
