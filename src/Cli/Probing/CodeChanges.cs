using AssertLint.Analyzers.Libraries;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Fixing;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Cli.Probing;

/// <summary>
/// The equalities that fixes have deleted and the checks that they have rewritten. They are read from the code before
/// and after, so the probe takes no fix's word for what it did.
/// </summary>
internal sealed class CodeChanges
{
    public List<CodeChange> All { get; } = [];

    public static async Task<CodeChanges> BetweenAsync(Solution before, Solution after, CancellationToken cancellation)
    {
        var documents = after
            .GetChanges(before)
            .GetProjectChanges()
            .SelectMany(change => change.GetChangedDocuments())
            .Select(id => after.GetDocument(id)!)
            .DistinctBy(document => document.FilePath)
            .OrderBy(document => document.FilePath, StringComparer.Ordinal);
        var changes = new CodeChanges();
        foreach (var document in documents)
        {
            var old = await before.GetDocument(document.Id)!.GetSemanticModelAsync(cancellation);
            var now = await document.GetSemanticModelAsync(cancellation);
            changes.All.AddRange(In(new ChangedFile(old!, now!)));
        }

        return changes;
    }

    public bool Contains(CodeChange change) => All.Exists(own => own.Identity == change.Identity);

    private static IEnumerable<CodeChange> In(ChangedFile file)
    {
        // A file may hold several parts of one type.
        var newTypes = file.NewRoot.DescendantNodes().OfType<TypeDeclarationSyntax>().ToLookup(TypeName.Around);
        return from parts in file.OldRoot.DescendantNodes().OfType<TypeDeclarationSyntax>().GroupBy(TypeName.Around)
            from pair in parts.Zip(newTypes[parts.Key])
            from change in In(file, pair.First, pair.Second)
            select change;
    }

    private static IEnumerable<CodeChange> In(ChangedFile file, TypeDeclarationSyntax old, TypeDeclarationSyntax now)
    {
        var newMembers = now.Members.ToLookup(Signature);
        var deleted = new List<MemberDeclarationSyntax>();
        foreach (var member in old.Members.Where(member => member is not BaseTypeDeclarationSyntax))
        {
            if (newMembers[Signature(member)].FirstOrDefault() is not { } successor)
            {
                deleted.Add(member);
                continue;
            }

            foreach (var pair in StatementPair.InMember(member, successor).Where(pair => IsOfAssertion(pair, file)))
            {
                var throws = RewrittenThrow.In(pair, file);
                foreach (var rewrite in throws)
                    yield return rewrite;

                if (pair.Old.Except(throws.SelectMany(rewrite => rewrite.OldStatements)).Any())
                    yield return new RewrittenAssertion(file, pair);
            }
        }

        if (deleted.Exists(DeletedEquality.IsEquality))
            yield return new DeletedEquality(file, old, now, deleted);
    }

    /// <summary>What tells a member from the others of its type, whatever its body.</summary>
    private static string Signature(MemberDeclarationSyntax member) =>
        member switch
        {
            MethodDeclarationSyntax method =>
                $"{method.ExplicitInterfaceSpecifier}{method.Identifier}{method.TypeParameterList}{TypesOf(method)}",
            OperatorDeclarationSyntax sign => $"{sign.OperatorToken}{TypesOf(sign)}",
            ConversionOperatorDeclarationSyntax conversion => $"operator {conversion.Type}{TypesOf(conversion)}",
            BaseMethodDeclarationSyntax special => $"{special.Modifiers} {special.RawKind}{TypesOf(special)}",
            PropertyDeclarationSyntax property => $"{property.ExplicitInterfaceSpecifier}{property.Identifier}",
            IndexerDeclarationSyntax indexer => $"{indexer.ExplicitInterfaceSpecifier}{indexer.ParameterList}",
            BaseFieldDeclarationSyntax field => field.Declaration.Variables[0].Identifier.Text,
            _ => member.ToString(),
        };

    // A fix may make a parameter nullable.
    private static string TypesOf(BaseMethodDeclarationSyntax method)
    {
        var types = method.ParameterList.Parameters.Select(parameter => $"{parameter.Modifiers}{parameter.Type}");
        return $"({string.Join(",", types).Replace("?", "")})";
    }

    private static bool IsOfAssertion(StatementPair pair, ChangedFile file)
    {
        var wasAssertion =
            Called(pair.Old, file.Old).Any(method => AssertionLibrary.Of(method) is not null)
            || pair.Old.Exists(statement => ThrowByHand.At(statement, file.Old) is not null);
        return wasAssertion
            || Called(pair.New, file.New).Any(method => method?.ContainingAssembly?.Name == RuntimePackage.Id);
    }

    private static IEnumerable<ISymbol?> Called(List<SyntaxNode> code, SemanticModel model) =>
        code.SelectMany(node => node.DescendantNodesAndSelf())
            .OfType<InvocationExpressionSyntax>()
            .Select(call => model.GetSymbolInfo(call).Symbol);
}
