namespace PlasticConcrete.Units;

/// <summary>Lets one guard and one converter serve every quantity.</summary>
internal interface IQuantity
{
    /// <summary>The value in newtons, millimetres and radians.</summary>
    double Value { get; }

    QuantityKind Kind { get; }
}
