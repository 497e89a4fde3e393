using PlasticConcrete.Reporting;
using PlasticConcrete.Validation;

if (args.Length is not (1 or 2) || !Directory.Exists(args[0]))
{
    Console.Error.WriteLine(
        "Usage: PlasticConcrete.Validation <folder of data> [<plot.svg>]. See docs/validation.md for the files.");
    return 2;
}

string beams = Path.Combine(args[0], "deep-beams.csv"), shell = Path.Combine(args[0], "rfem-shell-forces.csv");
if (!File.Exists(beams) && !File.Exists(shell))
{
    Console.Error.WriteLine($"Found neither {beams} nor {shell}.");
    return 2;
}

try
{
    if (File.Exists(beams))
    {
        List<BeamTest> tests = BeamTest.Read(beams);
        BeamReport.Print(tests);
        string plot = Path.GetFullPath(args.ElementAtOrDefault(1) ?? "artifacts/validation.svg");
        ResultChart chart = ResultChart.TestAgainstPrediction(
            tests.Select(test => (test.Shear, test.DeepBeam().Shear)), "DeepBeam against the tests");
        Directory.CreateDirectory(Path.GetDirectoryName(plot)!);
        File.WriteAllText(plot, chart.ToSvg() + "\n");
    }

    return !File.Exists(shell) || ShellReport.Print(shell, Path.Combine(args[0], "rfem-shell-thickness.csv")) ? 0 : 1;
}
catch (Exception fault) when (fault is InvalidDataException or IOException or ArgumentException or CsvHelper.CsvFormatException)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}
