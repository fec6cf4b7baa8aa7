namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>Why a check holds whatever the code under test does.</summary>
[Flags]
internal enum SureCheck
{
    None = 0,
    NeverNull = 1 << 0,

    /// <summary>It repeats a declaration: the type of a value, or that an enum has a member.</summary>
    Declared = 1 << 1,

    /// <summary>It expects what the test has just stored.</summary>
    ReadBack = 1 << 2,

    /// <summary>It only marks a place as good.</summary>
    Pass = 1 << 3,
}
