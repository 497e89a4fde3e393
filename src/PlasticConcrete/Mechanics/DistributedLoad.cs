namespace PlasticConcrete.Mechanics;

/// <summary>A vertical load along part of a beam, uniform or varying linearly. Positive is downward.</summary>
public sealed class DistributedLoad
{
    /// <summary>A uniform load between two positions.</summary>
    public DistributedLoad(Length start, Length end, ForcePerLength downward)
        : this(start, end, Guard.Finite(downward), downward)
    {
    }

    /// <summary>A load that varies linearly between two positions.</summary>
    public DistributedLoad(Length start, Length end, ForcePerLength downwardAtStart, ForcePerLength downwardAtEnd)
    {
        Start = Guard.Finite(start);
        End = Guard.That(Guard.Finite(end), end > start, $"beyond the start, {start}", nameof(end));
        DownwardAtStart = Guard.Finite(downwardAtStart);
        DownwardAtEnd = Guard.Finite(downwardAtEnd);
    }

    /// <summary>The position where the load starts.</summary>
    public Length Start { get; }

    /// <summary>The position where the load ends.</summary>
    public Length End { get; }

    /// <summary>The intensity at the start.</summary>
    public ForcePerLength DownwardAtStart { get; }

    /// <summary>The intensity at the end.</summary>
    public ForcePerLength DownwardAtEnd { get; }

    /// <summary>The intensity on the load's line, extended beyond its ends.</summary>
    internal double At(double x) =>
        (DownwardAtStart + ((x - Start.Value) / (End - Start).Value * (DownwardAtEnd - DownwardAtStart))).Value;

    /// <summary>The part between two positions: its resultant, and its moment about the second.</summary>
    internal (double Force, double Moment) Between(double from, double to)
    {
        double a = Math.Max(from, Start.Value), b = Math.Min(to, End.Value), length = Math.Max(b - a, 0);
        double force = length * (At(a) + At(b)) / 2;
        return (force, (force * (to - b)) + (length * length * ((2 * At(a)) + At(b)) / 6));
    }
}
