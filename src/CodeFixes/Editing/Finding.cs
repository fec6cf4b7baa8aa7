namespace AssertLint.CodeFixes.Editing;

/// <summary>A diagnostic, and the document that it was reported in.</summary>
internal sealed record Finding(Document Document, Diagnostic Diagnostic)
{
    public string Path => Document.Path();
}
