#i "nuget: FEED"
#r "nuget: PlasticConcrete, VERSION"
#r "nuget: PlasticConcrete.Reporting, VERSION"

open PlasticConcrete.BendingShear
open PlasticConcrete.Materials
open PlasticConcrete.Mechanics
open PlasticConcrete.Reporting
open type PlasticConcrete.Units.Symbols

let concrete = Concrete.FromEffectiveStrength(20.0 * MPa)
let beam = StringerBeam(200.0 * mm, 1.0 * m, concrete, 400.0 * kNPerM, 400.0 * kN, 400.0 * kN, StrutLimits.None)
let collapse = beam.Collapse(200.0 * kNm, 400.0 * kN)
let html = CalculationSheet("Beam").Add(collapse).Add(ResultChart.Interaction(beam.InteractionCurve())).ToHtml()
printfn "Utilization %.6f, sheet %O" collapse.Utilization (html.Contains "<svg")
