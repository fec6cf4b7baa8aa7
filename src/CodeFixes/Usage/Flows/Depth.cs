namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>How far into a value its user looks for things to compare, the least first.</summary>
internal enum Depth
{
    /// <summary>It calls the value's own Equals or hash. Those of a tuple, record or struct ask its parts.</summary>
    Value,

    /// <summary>It opens collections, as an assertion does.</summary>
    Items,

    /// <summary>It reads public members, and a mock of the type gets the arguments of its virtual methods.</summary>
    Members,

    /// <summary>It reads the fields and properties of an instance by reflection, the private ones too.</summary>
    State,

    /// <summary>It can read or call any member, be it private or static. This is how a value is lost.</summary>
    Everything,
}
