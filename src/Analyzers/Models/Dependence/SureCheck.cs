namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>Why a check holds whatever the code under test does.</summary>
[Flags]
internal enum SureCheck
{
    None = 0,
    NeverNull = 1 << 0,
    DeclaredType = 1 << 1,

    /// <summary>It expects what the test has just stored.</summary>
    ReadBack = 1 << 2,

    /// <summary>It expects something else than was stored, so there is code where none was seen.</summary>
    Contradicted = 1 << 3,
}
