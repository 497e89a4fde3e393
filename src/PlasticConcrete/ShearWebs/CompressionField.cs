using PlasticConcrete.Mechanics;

namespace PlasticConcrete.ShearWebs;

/// <summary>Estimates for a field of parallel struts at an angle between 0° and 90°.</summary>
public static class CompressionField
{
    /// <summary>The strain in the y bars or stirrups that goes with a strain along x: εx·cot²θ.</summary>
    /// <remarks>Thürlimann (1979), eq. 23. It grows fast as the struts flatten, which is the reason for limits.</remarks>
    public static double TransverseStrain(double longitudinalStrain, Angle strutAngle) =>
        Checked(longitudinalStrain) * Math.Pow(StrutLimits.None.Cotangent(strutAngle), 2);

    /// <summary>The mean strain across the cracks that goes with a strain along x: εx/sin²θ.</summary>
    /// <remarks>Thürlimann (1979), eq. 24.</remarks>
    public static double CrackStrain(double longitudinalStrain, Angle strutAngle) =>
        longitudinalStrain + TransverseStrain(longitudinalStrain, strutAngle);

    /// <summary>The stress where a fan gathers the field onto a plate: σc·(h/e)·cot θ, and never less than σc.</summary>
    /// <param name="concreteStress">The stress σc in the parallel field.</param>
    /// <param name="depth">The field's depth h.</param>
    /// <param name="plateLength">The plate's length e, along the beam.</param>
    /// <param name="strutAngle">The field's angle θ.</param>
    /// <remarks>Thürlimann (1979), section 5.</remarks>
    public static Stress StressUnderPlate(Stress concreteStress, Length depth, Length plateLength, Angle strutAngle) =>
        Guard.NotNegative(concreteStress)
        * Math.Max(1, Guard.Positive(depth) / Guard.Positive(plateLength) * StrutLimits.None.Cotangent(strutAngle));

    private static double Checked(double longitudinalStrain) =>
        Guard.That(longitudinalStrain, longitudinalStrain is >= 0 and < 1, $"a tensile strain from 0 to below 1");
}
