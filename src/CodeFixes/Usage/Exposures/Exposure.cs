namespace AssertLint.CodeFixes.Usage.Exposures;

/// <summary>
/// A place where values of a type, and all that they hold, may go on under a static type that no longer shows them.
/// </summary>
/// <param name="Type">Their static type before that.</param>
/// <param name="Syntax">The code.</param>
/// <param name="Owner">The member or type that it stands in.</param>
/// <param name="What">What it is, in words that can stand after "ends at".</param>
internal sealed record Exposure(ITypeSymbol Type, SyntaxNode Syntax, ISymbol Owner, string What);
