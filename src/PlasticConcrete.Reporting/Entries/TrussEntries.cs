using PlasticConcrete.StrutAndTie;

namespace PlasticConcrete.Reporting.Entries;

/// <summary>Strut-and-tie models, and girders laid out as one.</summary>
internal static class TrussEntries
{
    public static void Truss(Entry e, TrussDesign d)
    {
        e.Start("Strut-and-tie model")
            .Assume(
                "The forces balance at every node, so the design is a lower bound. " +
                "Struts and nodes take the whole thickness, and ties are anchored behind their nodes.")
            .Input("Thickness", "t", d.Designer.Thickness).Concrete(d.Designer.Concrete)
            .Input("Steel", "fy", d.Designer.Steel.YieldStrength)
            .Input("Fit within the concrete", "", d.Designer.Outline is null ? "not checked" : "checked");
        foreach (MemberDesign sized in d.IsCheck ? [] : d.Members.OrderByDescending(m => m.Member.Force)
            .Where((_, i) => i == 0 || i == d.Members.Count - 1))
        {
            bool isTie = sized.Member.Force > Force.Zero;
            e.Found(
                Wording.Clean($"Greatest {(isTie ? "tie" : "strut")} force, in {sized.Member}"),
                "F",
                sized.Member.Force,
                "Equilibrium")
                .Step(
                    isTie ? "Its bars" : "Its width",
                    isTie ? "As" : "w",
                    isTie ? "{F}/{fy}" : "−{F}/({fc}·{t})",
                    isTie ? sized.Area : sized.Width,
                    "Marti (1985)");
        }

        e.List("Nodes", "Node|Position|Load x, y|Reaction x, y|Kind|Strength|Plate", d.Nodes, (n, _) =>
            [
                n.Node.Name, n.Node.Point, Pair(n.Node.LoadX, n.Node.LoadY), Pair(n.Node.ReactionX, n.Node.ReactionY), n.Kind,
                d.Designer.NodeConcrete(n.Kind).EffectiveStrength, n.PlateLength > Length.Zero ? n.PlateLength : null,
            ])
            .List("Members", "Member|Length|Force|Bars|Width|Utilization", d.Members, (m, _) =>
            [
                m.Member.ToString(), m.Member.Length, m.Member.Force, m.Area > Area.Zero ? m.Area : null,
                m.Width > Length.Zero ? m.Width : null, double.IsInfinity(m.Utilization) ? "FAILS: no size" : m.Utilization,
            ])
            .List("Findings", "Kind|Finding", d.Findings, (finding, _) => [finding.Kind, finding.ToString()]);
        bool fits = d.Findings.All(finding => finding.Kind != FindingKind.DoesNotFit);
        (d.IsCheck && fits ? e.Checked(d.Utilization) : e.Designed(d.IsFeasible, "see the findings"))
            .Figure(ResultDrawing.Of(d, null, e.Units));
    }

    public static void Girder(Entry e, GirderLayout g) => e.Start("Girder")
        .Assume(
            "The truss of Marti (1985) balances the loads, so the design is a lower bound. " +
            "Plates and flanges must be checked separately.")
        .Input("Web thickness", "t", g.Girder.WebThickness)
        .Concrete(g.Girder.Concrete).Input("Steel", "fy", g.Girder.Steel.YieldStrength)
        .List("Loads, as the truss's top nodes take them", "Position|Upward", g.Truss.Nodes.Where(n =>
            n.Point.Y == Length.Zero && n.LoadY != Force.Zero), (n, _) => [n.Point.X, n.LoadY])
        .List("Supports", "Position|Reaction|Moment", g.Supports, (s, _) => [s.Position, s.Reaction, s.Moment])
        .List("Panels", "From|To|Lever arm|Top chord|Bottom chord|Stirrups|Web stress", g.Panels, (p, _) =>
            [p.Start, p.End, p.LeverArmAtStart, Pair(p.TopChordAtStart, p.TopChordAtEnd),
                Pair(p.BottomChordAtStart, p.BottomChordAtEnd), p.StirrupArea, p.ConcreteStress])
        .List("Hangers", "Position|Force|Area", g.Hangers, (h, _) => [h.Position, h.Force, h.Area])
        .Designed(g.IsFeasible, "the web crushes").Figure(ResultDrawing.Of(g, null, e.Units));

    private static FormattableString? Pair(Force a, Force b) =>
        a == Force.Zero && b == Force.Zero ? null : (FormattableString)$"{a}, {b}";
}
