namespace AssertLint.Analyzers.Libraries;

/// <summary>What a new check that some code throws is made of.</summary>
/// <param name="Exception">The type of exception, as code.</param>
/// <param name="Lambda">The code that must throw.</param>
/// <param name="IsAsync">Whether the lambda returns a task.</param>
/// <param name="KeepsException">Whether the check's value must be the exception.</param>
/// <param name="WarnsOfNull">Whether nullable warnings are on where the check will stand.</param>
internal sealed record ExpectedThrow(
    string Exception,
    string Lambda,
    bool IsAsync,
    bool KeepsException,
    bool WarnsOfNull
)
{
    /// <summary>Whether an exception that only derives from the type must fail the check.</summary>
    public bool IsExactType { get; init; }
}

/// <summary>The exception that an attribute of a test expects, and whether one that derives from it will do.</summary>
internal sealed record ExpectedException(ITypeSymbol Type, bool AllowsDerived);
