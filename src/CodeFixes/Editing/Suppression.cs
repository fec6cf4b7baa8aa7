using Microsoft.CodeAnalysis.CSharp;

namespace AssertLint.CodeFixes.Editing;

/// <summary>A rule that is not to report on a member, and why.</summary>
internal sealed record Suppression(DiagnosticDescriptor Rule, string Reason)
{
    /// <summary>The attribute that says so, in its brackets.</summary>
    public string Spell(Names names)
    {
        var type = names.Type("System.Diagnostics.CodeAnalysis.SuppressMessageAttribute");
        var name = type.Substring(0, type.Length - nameof(Attribute).Length);
        var reason = SymbolDisplay.FormatLiteral(Reason, quote: true);
        return $"[{name}(\"{Rule.Category}\", \"{Rule.Id}\", Justification = {reason})]";
    }
}
