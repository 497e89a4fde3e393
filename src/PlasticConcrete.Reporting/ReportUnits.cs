namespace PlasticConcrete.Reporting;

/// <summary>The units in which a report shows its numbers.</summary>
public enum ReportUnits
{
    /// <summary>Millimetres, kilonewtons and megapascals.</summary>
    SI,

    /// <summary>Inches, kips and ksi.</summary>
    US,
}
