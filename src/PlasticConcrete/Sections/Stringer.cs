using PlasticConcrete.Mechanics;

namespace PlasticConcrete.Sections;

/// <summary>Longitudinal strength gathered at a point: bars, with any concrete that is not counted in a wall.</summary>
public sealed class Stringer
{
    /// <summary>A stringer from the magnitudes of its two strengths, each of which may be zero.</summary>
    public Stringer(PlanePoint point, Force tensionStrength, Force compressionStrength)
    {
        Point = point.Checked(nameof(point)).Point;
        TensionStrength = Guard.NotNegative(tensionStrength);
        CompressionStrength = Guard.NotNegative(compressionStrength);
    }

    /// <summary>Its position in the section.</summary>
    public PlanePoint Point { get; }

    /// <summary>The greatest tension.</summary>
    public Force TensionStrength { get; }

    /// <summary>The greatest compression, as a magnitude.</summary>
    /// <remarks>A design keeps it. For one, leave out what the bars being sized would add.</remarks>
    public Force CompressionStrength { get; }

    internal StringerRole Role { get; init; }
}
