using System.Reflection;
using System.Runtime.Versioning;
using PlasticConcrete.Reporting;
using PlasticConcrete.Sections;
using PlasticConcrete.ShearSpans;
using PlasticConcrete.Shells;
using PlasticConcrete.StrutAndTie;
using PlasticConcrete.Tests.Reporting;
using PlasticConcrete.Tests.ShearWebs;
using PlasticConcrete.Tests.Shells;
using PlasticConcrete.Tests.StrutAndTie;
using PlasticConcrete.Tests.Torsion;

namespace PlasticConcrete.Tests.Mechanics;

public class SharingTests
{
    [Fact]
    public void ModelsSharedBetweenThreadsGiveTheResultsOfOneThread()
    {
        const int loads = 48;
        Func<int, object[]> alone = Models(), shared = Models();
        object[][] expected = [.. Enumerable.Range(0, loads).Select(alone)], found = new object[loads][];

        using var start = new Barrier(4);
        Task[] threads = [.. Enumerable.Range(0, 4).Select(first => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                for (int i = first; i < loads; i += 4)
                {
                    found[i] = shared(i);
                }
            },
            TaskCreationOptions.LongRunning))];
        Array.ForEach(threads, thread => thread.GetAwaiter().GetResult());

        Assert.Equal(expected, found);
    }

    [Fact]
    public void TheTestsLoadTheBuildThatWasAskedFor()
    {
#if AGAINST_NETSTANDARD
        const string build = ".NETStandard,Version=v2.0";
#else
        const string build = ".NETCoreApp,Version=v10.0";
#endif
        Assert.All(
            [typeof(Concrete), typeof(ResultDrawing)],
            type => type.Assembly.GetCustomAttribute<TargetFrameworkAttribute>()!.FrameworkName.Should().Be(build));
    }

    /// <summary>New models, so that whatever they build on first use is still to be built.</summary>
    private static Func<int, object[]> Models()
    {
        var (concrete, steel) = (Gallery.Concrete, Gallery.Steel);
        var bars = new Bars(3, 20 * mm, steel);
        var web = ShearWebTests.Web(900, 400);
        var box = Boxes.Plain(300, 400, 200);
        var section = new ConcreteSection(
            SectionShape.Rectangle(300 * mm, 600 * mm),
            concrete,
            new(30 * mm, new(2, 10 * mm, 150 * mm, steel), bars, bars),
            StrutLimits.None);
        var truss = Trusses.Lettered("AB AC", (200, 250), (0, 0), (0, 250))
            .Support("B", Restraint.Pinned).Support("C", Restraint.Pinned);
        SpanCollapse span = new ShearSpan(100 * mm, m, 2 * m, concrete).UniformLoadWithTie(400 * kN);
        return i =>
        {
            var actions = new SectionForces(moment: i * kNm, shear: 50 * kN, torque: (40 - i) * kNm);
            ShellForces plate = Slabs.Forces(10 * i, 0, 80, 50, -i, 10);
            ShellDesign design = Slabs.Plain.Design(plate);
            return
            [
                section.Utilization(actions), ResultDrawing.Of(span).ToSvg(), web.Utilization(Make.Forces(i, -50, 300)),
                Gallery.Beam.Utilization(i * kNm, 100 * kN), box.Batch(Make.Column(actions))[0], design.Bars.Total,
                Slabs.Plain.Utilization(plate, design.Bars), truss.Load("A", i * kN, -kN).Solve().Force("A", "B"),
            ];
        };
    }
}
