using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>Finds the checks of a whole object, which may notice that a part of it is null.</summary>
internal static class OwnerChecks
{
    /// <summary>Whether the code has such a check of an object from which the value is taken.</summary>
    public static bool MayNoticeNull(IOperation value, IOperation code)
    {
        var origin = value.Origin().AsWritten();
        var owners = OwnersOf(origin).ToList();
        if (owners.Count == 0)
            return false;

        return code.Descendants()
            .OfType<IInvocationOperation>()
            .Any(call => ComparesWhole(call, owners) || IsHelperOn(call, owners) || ChecksKeyOf(origin, call));
    }

    private static IEnumerable<IOperation> OwnersOf(IOperation value)
    {
        for (var link = Chain.Previous(value); link is not null; link = Chain.Previous(link))
        {
            if (link is not IInstanceReferenceOperation)
                yield return link;
        }
    }

    private static bool ComparesWhole(IInvocationOperation call, List<IOperation> owners)
    {
        var check = AssertionReader.Read(call);
        if (check is not { Kind: AssertionKind.Equal or AssertionKind.Equivalent, Negated: false })
            return false;

        if (IsOwner(check.Actual))
            return true;

        // An untyped part, such as a view's model, may be an owner that the test elsewhere reaches by its type.
        var compared = check.Actual.AsWritten();
        return compared.Type?.SpecialType == SpecialType.System_Object && OwnersOf(compared).Any(IsOwner);

        bool IsOwner(IOperation value) => owners.Exists(owner => AreAlike(owner, value));
    }

    // A helper is handed the object, or shares it with the test as a field.
    private static bool IsHelperOn(IInvocationOperation call, List<IOperation> owners)
    {
        if (!call.TargetMethod.IsIn(call.SemanticModel!.Compilation))
            return false;

        var sites = CheckFinder.At(call);
        var isHanded = call.Arguments.Any(argument => owners.Exists(owner => AreAlike(owner, argument.Value)));
        if (isHanded)
            return sites.Any();

        var fields = owners.OfType<IFieldReferenceOperation>().Select(owner => owner.Field).ToList();
        return fields.Count > 0 && sites.Any(site => Reads(site.Check.Call.Ancestors().Last(), fields));
    }

    private static bool Reads(IOperation helper, List<IFieldSymbol> fields) =>
        helper
            .Descendants()
            .OfType<IFieldReferenceOperation>()
            .Any(read => fields.Contains(read.Field, SymbolEqualityComparer.Default));

    // As in 'all.Find(IsRed)?.Name' beside 'Contain(IsRed)', or 'map["a"]?.Name' beside 'ContainKey("a")'.
    private static bool ChecksKeyOf(IOperation lookup, IInvocationOperation call)
    {
        var key = lookup switch
        {
            IInvocationOperation { Arguments: [.., var last] } => last.Value,
            IPropertyReferenceOperation { Arguments: [var only] } => only.Value,
            _ => null,
        };
        if (key is null || CheckReader.Read(call) is not { Negated: false, Actual: { } subject })
            return false;

        return AreAlike(subject, Chain.Previous(lookup)!)
            && call.Arguments.Any(argument => AreAlike(argument.Value, key) && !AreAlike(argument.Value, subject));
    }

    private static bool AreAlike(IOperation one, IOperation other) =>
        SyntaxFactory.AreEquivalent(one.Syntax.Bare(), other.Syntax.Bare());
}
