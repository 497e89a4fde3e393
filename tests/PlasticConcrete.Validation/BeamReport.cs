using MathNet.Numerics.Statistics;

namespace PlasticConcrete.Validation;

/// <summary>Prints test over prediction for each model, as Markdown tables.</summary>
internal static class BeamReport
{
    private static readonly (string Name, Func<BeamTest, bool> Has)[] Groups =
    [
        ("all", _ => true),
        ("no stirrups", test => !test.HasStirrups),
        ("stirrups", test => test.HasStirrups),
        ("a/d < 1", test => test.Slenderness < 1),
        ("a/d 1 to 2", test => test.Slenderness is >= 1 and < 2),
        ("a/d ≥ 2", test => test.Slenderness >= 2),
        ("h < 500 mm", test => test.Depth < 500 * mm),
        ("h 500 to 1000 mm", test => test.Depth / mm is >= 500 and < 1000),
        ("h ≥ 1000 mm", test => test.Depth >= m),
        ("f′c < 30 MPa", test => test.Strength < 30 * MPa),
        ("f′c 30 to 60 MPa", test => test.Strength / MPa is >= 30 and < 60),
        ("f′c ≥ 60 MPa", test => test.Strength >= 60 * MPa),
    ];

    public static void Print(List<BeamTest> tests)
    {
        List<BeamTest> stirruped = [.. tests.Where(test => test.HasStirrups)];
        Table("DeepBeam", tests, test => test.DeepBeam().Shear);
        Table("ShearSpan, ν = 0.6", tests, test => test.Jensen());
        Table("ArchAndFanBeam, ν = 0.6", tests, test => test.ArchAndFan());
        Table("Eurocode 2 (2004) truss, no safety factors", stirruped, test => test.EurocodeTruss(factored: false));

        var ways = tests.CountBy(test => test.DeepBeam().Regime).OrderBy(way => way.Key).Select(way => $"{way.Key} {way.Value}");
        Console.WriteLine($"DeepBeam is governed by: {string.Join(", ", ways)}");
        int belowTruss = stirruped.Count(test => test.Shear < test.EurocodeTruss(factored: true));
        int belowDesign = tests.Count(test => test.Shear < test.DeepBeamDesign());
        Console.WriteLine($"Below the Eurocode truss's design value: {belowTruss} of {stirruped.Count}");
        Console.WriteLine($"Below DeepBeam's value with Model Code factors: {belowDesign} of {tests.Count}");

        double[] ratios = [.. tests.Select(test => test.Shear / test.DeepBeam().Shear)];
        Console.WriteLine(
            $"deep beams: n={ratios.Length} mean={ratios.Mean():F3} cov={ratios.StandardDeviation() / ratios.Mean():F3}");
    }

    private static void Table(string model, List<BeamTest> tests, Func<BeamTest, Force> predict)
    {
        Dictionary<BeamTest, double> ratios = tests.ToDictionary(test => test, test => test.Shear / predict(test));
        Console.WriteLine($"**{model}**\n\n| Tests | Count | Mean | CoV | 5 % fractile | Below 1 |\n|---|--:|--:|--:|--:|--:|");
        foreach (var (name, has) in Groups)
        {
            if (tests.Where(has).Select(test => ratios[test]).ToArray() is { Length: > 1 } group
                && (name == "all" || group.Length < tests.Count))
            {
                Console.WriteLine(
                    $"| {name} | {group.Length} | {group.Mean():F2} | {group.StandardDeviation() / group.Mean():F2} " +
                    $"| {group.Percentile(5):F2} | {100.0 * group.Count(ratio => ratio < 1) / group.Length:F0} % |");
            }
        }

        Console.WriteLine();
    }
}
