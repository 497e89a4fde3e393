namespace PlasticConcrete.Mechanics;

/// <summary>The strain at a point of a plane, or its rate in a mechanism. Extension is positive.</summary>
public readonly record struct PlaneStrain
{
    internal PlaneStrain(double x, double y, double shear) => (X, Y, Shear) = (x, y, shear);

    /// <summary>εx.</summary>
    public double X { get; }

    /// <summary>εy.</summary>
    public double Y { get; }

    /// <summary>The engineering shear strain γxy, positive where it stretches the diagonal between +x and +y.</summary>
    public double Shear { get; }
}
