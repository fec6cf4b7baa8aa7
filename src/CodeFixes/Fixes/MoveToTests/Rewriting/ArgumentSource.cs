using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>What an argument of a described call may be.</summary>
[Flags]
internal enum ArgumentKinds
{
    Value = 1,
    Matcher = 2,
    Either = Value | Matcher,
}

/// <summary>Follows a mock's argument back through locals, helpers and properties, each of which may hold a matcher.</summary>
internal sealed class ArgumentSource
{
    private readonly MockCall described;
    private readonly SourceFile file;
    private readonly HashSet<ISymbol> followed = new(SymbolEqualityComparer.Default);

    private ArgumentSource(MockCall described, SourceFile file)
    {
        this.described = described;
        this.file = file;
    }

    private IAssemblySymbol LibraryAssembly => described.Describer.TargetMethod.ContainingAssembly;

    public static ArgumentKinds Of(IArgumentOperation argument, MockCall described, SourceFile file) =>
        new ArgumentSource(described, file).Of(argument.Value);

    private static IEnumerable<IOperation> ResultsIn(IOperation body) =>
        body.OwnParts().OfType<IReturnOperation>().Select(result => result.ReturnedValue).OfType<IOperation>();

    private ArgumentKinds Of(IOperation value) =>
        MockReader.Alternatives(value).Aggregate(default(ArgumentKinds), (kinds, one) => kinds | OfOne(one));

    private ArgumentKinds OfOne(IOperation value)
    {
        if (MockReader.IsMatcher(value))
            return ArgumentKinds.Matcher;

        // A matcher gives a default, and so never an object.
        var isObject = value.Type?.IsReferenceType == true && value.CannotBeNull();
        if (isObject || value.IsCreation() || value.ConstantValue.HasValue)
            return ArgumentKinds.Value;

        if (Chain.SymbolOf(value) is { } member && !member.IsStored())
            return OfResult(member, value);

        // The other libraries see a matcher only if it is made while they evaluate the argument.
        if (!described.Library.QueuesMatchers && followed.Count == 0)
            return ArgumentKinds.Value;

        return value.Origin() == value ? OfUntraced(value) : Of(value.Origin());
    }

    private ArgumentKinds OfResult(ISymbol member, IOperation value)
    {
        var method = member as IMethodSymbol ?? ((IPropertySymbol)member).GetMethod!;
        var mayBeOverridden = MockReader.CanBeIntercepted(method);
        if (!mayBeOverridden && !method.IsAsync && file.Sources.BodyOf(method) is { } body && followed.Add(method))
        {
            var kinds = ResultsIn(body).Aggregate(default(ArgumentKinds), (all, result) => all | Of(result));
            followed.Remove(method);
            return kinds == default ? ArgumentKinds.Value : kinds;
        }

        var isCompiledHelper =
            method.DeclaringSyntaxReferences.IsEmpty
            && method.ContainingModule.ReferencedAssemblies.Any(used => used.Name == LibraryAssembly.Name);
        return isCompiledHelper ? ArgumentKinds.Either : OfUntraced(value);
    }

    /// <summary>It can be a matcher only if some code makes one of its type elsewhere than in an argument's place.</summary>
    private ArgumentKinds OfUntraced(IOperation value)
    {
        var mentions = LibraryAssembly
            .TypeNames.Append(described.Library.ArgumentClass)
            .SelectMany(name => Mentions.InSight(name, file.Model.Compilation));
        var hasLooseMatcher = mentions.Any(mention => MakesLooseMatcher(mention.Name, mention.Model, value.Type));
        return hasLooseMatcher ? ArgumentKinds.Either : ArgumentKinds.Value;
    }

    private static bool MakesLooseMatcher(SimpleNameSyntax mention, SemanticModel model, ITypeSymbol? wanted)
    {
        // After "using static", a matcher is made with no mention of its class.
        if (mention.FirstAncestorOrSelf<UsingDirectiveSyntax>() is { } line)
            return line.StaticKeyword != default;

        var owner = (mention.Parent as MemberAccessExpressionSyntax)?.Name == mention ? mention.Parent! : mention;
        if (owner.Parent is not MemberAccessExpressionSyntax access)
            return false;

        for (var link = Mentions.OperationOf(access.Name, model); link is not null; link = Chain.Next(link))
        {
            if (MockReader.IsMatcher(link) && MayStandFor(link.Type, wanted) && !IsInArgumentsPlace(link))
                return true;
        }

        return false;
    }

    // The two types may be of different projects, each of which has symbols of its own.
    private static bool MayStandFor(ITypeSymbol? made, ITypeSymbol? wanted)
    {
        if (made is null || wanted is null)
            return false;

        return made is ITypeParameterSymbol
            || wanted is ITypeParameterSymbol
            || made.WithoutNullable().Lineage().Any(ancestor => ancestor.Name == wanted.WithoutNullable().Name);
    }

    private static bool IsInArgumentsPlace(IOperation matcher) =>
        matcher.Ancestors().FirstOrDefault(outer => outer is not IConversionOperation)
            is IArgumentOperation { Parent: { } call }
        && Chain.SymbolOf(call) is { } member
        && MockReader.CanBeIntercepted(member);
}
