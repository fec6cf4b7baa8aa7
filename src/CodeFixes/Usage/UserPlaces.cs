using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Usage;

/// <summary>Names a place by a file that the user wrote, also where a generator made the code.</summary>
internal static class UserPlaces
{
    /// <summary>The file's name, and the line if it is known.</summary>
    public static string Of(Location location, ISymbol? owner)
    {
        var span = location.GetMappedLineSpan();
        if (span.HasMappedPath || !IsGenerated(location))
            return Shown(span);

        // A Razor file's code names its source, though only some of its lines are mapped.
        var checksum = location.SourceTree!.GetRoot().GetFirstDirective(IsChecksum);
        if (checksum is PragmaChecksumDirectiveTriviaSyntax source)
            return NextMappedLine(location) ?? Path.GetFileName(source.File.ValueText);

        // Most generators add a part to a type of the user's.
        var type = owner as INamedTypeSymbol ?? owner?.ContainingType;
        var written = type?.Locations.FirstOrDefault(part => part.IsInSource && !IsGenerated(part));
        return Shown(written?.GetLineSpan() ?? span);
    }

    /// <summary>Razor maps the user's expressions, but not the calls that it writes around them.</summary>
    private static string? NextMappedLine(Location location)
    {
        var tree = location.SourceTree!;
        var code = tree.GetRoot().FindNode(location.SourceSpan);
        var tokens = code.FirstAncestorOrSelf<MethodDeclarationSyntax>()?.DescendantTokens() ?? [];
        return tokens
            .Where(token => token.SpanStart >= location.SourceSpan.Start)
            .Select(token => tree.GetMappedLineSpan(token.Span))
            .Where(span => span.HasMappedPath)
            .Select(Shown)
            .FirstOrDefault();
    }

    private static bool IsChecksum(DirectiveTriviaSyntax directive) =>
        directive.IsKind(SyntaxKind.PragmaChecksumDirectiveTrivia);

    private static bool IsGenerated(Location location) =>
        location.SourceTree!.FilePath.EndsWith(".g.cs", StringComparison.OrdinalIgnoreCase);

    private static string Shown(FileLinePositionSpan span) =>
        $"{Path.GetFileName(span.Path)}:{span.StartLinePosition.Line + 1}";
}
