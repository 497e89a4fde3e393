using PlasticConcrete.Mechanics;

namespace PlasticConcrete.Shells;

/// <summary>Strain rates that vary linearly through a shell, with their work per unit area.</summary>
public sealed class ShellMechanism
{
    internal ShellMechanism(double[] state, double dissipation, ShellForces forces, Length thickness)
    {
        Bottom = new(state[0] + (state[3] / 2), state[1] + (state[4] / 2), state[2] + (state[5] / 2));
        Top = new(state[0] - (state[3] / 2), state[1] - (state[4] / 2), state[2] - (state[5] / 2));
        Dissipation = new(dissipation);
        ExternalWork = (state[0] * forces.Nx) + (state[1] * forces.Ny) + (state[2] * forces.Nxy)
            + (((state[3] * forces.Mx) + (state[4] * forces.My) + (state[5] * forces.Mxy)) / thickness);
    }

    /// <summary>The strain rates at the bottom face.</summary>
    public PlaneStrain Bottom { get; }

    /// <summary>The strain rates at the top face.</summary>
    public PlaneStrain Top { get; }

    /// <summary>The plastic work in the concrete and the bars.</summary>
    public ForcePerLength Dissipation { get; }

    /// <summary>The work of the forces as given.</summary>
    public ForcePerLength ExternalWork { get; }

    /// <summary>Dissipation over external work: an upper bound.</summary>
    public double LoadFactor => WorkEquation.LoadFactor(Dissipation.Value, ExternalWork.Value);
}
