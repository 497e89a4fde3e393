namespace PlasticConcrete.ShearSpans;

/// <summary>The ways in which a deep beam fails.</summary>
public enum DeepBeamRegime
{
    /// <summary>The web slips along a line between the plates.</summary>
    SlipLine,

    /// <summary>The section under the load forms a hinge.</summary>
    Bending,

    /// <summary>The concrete crushes under the load's plate.</summary>
    LoadPlate,

    /// <summary>The concrete crushes over the support's plate.</summary>
    SupportPlate,
}
