namespace AssertLint.Analyzers.Models.Equality.Reading.Logic;

/// <summary>A body does not compile, or reading it would take too long. It is then not understood.</summary>
internal sealed class TooComplexException : Exception;
