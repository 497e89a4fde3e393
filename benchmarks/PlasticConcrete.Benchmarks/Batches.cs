using System.Numerics;
using System.Runtime.InteropServices;
using PlasticConcrete.Shells;

namespace PlasticConcrete.Benchmarks;

/// <summary>Time per row on one thread. There are enough rows that the branch predictor cannot learn them.</summary>
public class Batches
{
    private const int Rows = 1 << 20;

    private readonly ForcePerLength[] nx, ny, nxy;
    private readonly Moment[] moments;
    private readonly Force[] shears;
    private readonly SectionForces[] actions;
    private readonly ShellForces[] shellForces;
    private readonly ShellDesign[] shellDesigns = new ShellDesign[Rows];
    private readonly double[] x = new double[Rows], y = new double[Rows], z = new double[Rows];

    public Batches()
    {
        var random = new Random(1979);
        nx = Models.Fill(Rows, () => random.Signed(3000) * kNPerM);
        ny = Models.Fill(Rows, () => random.Signed(3000) * kNPerM);
        nxy = Models.Fill(Rows, () => random.Signed(1600) * kNPerM);
        moments = Models.Fill(Rows, () => random.Signed(1500) * kNm);
        shears = Models.Fill(Rows, () => random.Signed(2000) * kN);
        actions = Models.Fill(Rows, random.Actions);
        shellForces = Models.Fill(Rows, random.ShellForces);
    }

    /// <summary>The memory limit: three columns in, three out.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public void Copy()
    {
        Span<Vector<double>> a = Vectors(nx), b = Vectors(ny), c = Vectors(nxy), p = Vectors(x), q = Vectors(y), r = Vectors(z);
        for (int i = 0; i < a.Length; i++)
        {
            (p[i], q[i], r[i]) = (a[i], b[i], c[i]);
        }
    }

    /// <summary>Nielsen's cases as a user would write them, without limits, units or checks.</summary>
    [Benchmark(OperationsPerInvoke = Rows)]
    public void PlainLoop()
    {
        for (int i = 0; i < Rows; i++)
        {
            double a = nx[i].KilonewtonsPerMeter, b = ny[i].KilonewtonsPerMeter, q = Math.Abs(nxy[i].KilonewtonsPerMeter);
            var (steelX, steelY, concrete) =
                a >= -q && b >= -q ? (a + q, b + q, 2 * q)
                : a < 0 && b < 0 && a * b > q * q ? (0, 0, Math.Sqrt(((a - b) * (a - b) / 4) + (q * q)) - ((a + b) / 2))
                : a < b ? (0, b - (q * q / a), -a - (q * q / a))
                : (a - (q * q / b), 0.0, -b - (q * q / b));
            (x[i], y[i], z[i]) = (steelX / 435, steelY / 435, concrete / 200);
        }
    }

    [Benchmark(OperationsPerInvoke = Rows)]
    public void MembraneDesign() =>
        Models.Designer.Design(nx, ny, nxy, As<AreaPerLength>(x), As<AreaPerLength>(y), As<Stress>(z));

    [Benchmark(OperationsPerInvoke = Rows)]
    public void MembraneDesignWithTwoSteels() =>
        Models.TwoSteels.Design(nx, ny, nxy, As<AreaPerLength>(x), As<AreaPerLength>(y), As<Stress>(z));

    [Benchmark(OperationsPerInvoke = Rows)]
    public void WebUtilization() => Models.Web.Utilization(nx, ny, nxy, x);

    [Benchmark(OperationsPerInvoke = Rows)]
    public void BeamUtilization() => Models.Beam.Utilization(moments, shears, x);

    [Benchmark(OperationsPerInvoke = Rows)]
    public void BoxUtilization() => Models.Box.Utilization(actions, x);

    [Benchmark(OperationsPerInvoke = Rows)]
    public void ShellDesign() => Models.Shell.Design(shellForces, shellDesigns);

    private static Span<T> As<T>(double[] column)
        where T : struct => MemoryMarshal.Cast<double, T>(column.AsSpan());

    private static Span<Vector<double>> Vectors<T>(T[] column)
        where T : struct => MemoryMarshal.Cast<T, Vector<double>>(column.AsSpan());
}
