using PlasticConcrete.Mechanics;

namespace PlasticConcrete.Sections;

/// <summary>The forces in a section's stringers and walls.</summary>
public sealed class SectionField
{
    internal SectionField(ThinWalledSection section, SectionForces actions)
    {
        SectionModel model = section.Model;
        var (flows, least, most) = model.Under(actions);

        // At rest the stringers are idle and each wall pushes as little as its flow allows.
        double[] resting = [.. most.Select(force => Math.Min(force, 0))];
        double[] forces = ForceSharing.Share(model.Axes, model.Load(actions), least, most, resting, model.Slack(actions));
        var strips =
            model.Strips.Select((strip, s) => (Strip: strip, Force: forces[model.StringerCount + s])).ToLookup(s => s.Strip.Wall);
        Actions = actions;
        StringerForces = [.. forces.Take(model.StringerCount).Select(force => new Force(force))];
        Walls = [.. model.Walls.Select((wall, w) => new WallField(wall, flows[w], [.. strips[w]]))];

        // Each patch counts by the share that it uses of the compression that it could add to its wall's push.
        double Strength(int i) => i < model.StringerCount
            ? (section.Stringers[i].Role == StringerRole.Concrete ? -least[i] : 0)
            : model.StripStrength(i - model.StringerCount);
        double used = Enumerable.Range(0, model.StringerCount + model.Strips.Length).Where(i => least[i] < resting[i])
            .Sum(i => Strength(i) * Math.Max((resting[i] - forces[i]) / (resting[i] - least[i]), 0));
        CompressedArea = new Force(used) / section.Concrete.EffectiveStrength;
    }

    /// <summary>The actions that the field carries.</summary>
    public SectionForces Actions { get; }

    /// <summary>Each stringer's force, in the section's order; negative in compression.</summary>
    public IReadOnlyList<Force> StringerForces { get; }

    /// <summary>Each wall's forces, in the section's order.</summary>
    public IReadOnlyList<WallField> Walls { get; }

    /// <summary>The concrete that is compressed to its strength along the beam.</summary>
    internal Area CompressedArea { get; }
}
