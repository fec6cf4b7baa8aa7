using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>What a use of an assertion or mock library does for a test.</summary>
internal static class LibrarySteps
{
    private static readonly string[] OutsideWords = ["File", "Directory", "Exist", "Approved", "Context", "Assembl"];

    public static Traits TraitsOf(ISymbol member, IOperation use, Assertion? check, Owners owners)
    {
        if (MockLibrary.Of(member) is { } mocks)
            return OfMock(member, use, mocks, owners);
        if (member.Name is "Write" or "WriteLine" or "Out" or "Progress")
            return Traits.None;
        if (use is not IInvocationOperation call)
            return LooksOutside(member) ? Traits.ReachesOut : Traits.None;

        // A check that was only begun has a rule of its own.
        if (check is null)
            return call.Parent is IExpressionStatementOperation ? Traits.Checks : Traits.None;

        var traits = check.Kind switch
        {
            // Whether it is reached, or what it looks at, is not in sight.
            AssertionKind.Fail when StepReader.MayBeSkipped(call) => Traits.Judges,
            AssertionKind.Fail or AssertionKind.Skip => Traits.ReachesOut,
            AssertionKind.Other when LooksOutside(member) => Traits.ReachesOut,

            // What is expected to throw may be a library, whose own behaviour is then tested.
            AssertionKind.Throws => Traits.Computes | Traits.Watches,
            _ => AsksCodeUnderTest(check, owners) || HasSidesSwapped(check, owners) ? Traits.RunsCode : Traits.None,
        };
        return traits | Traits.Checks | Traits.Asserts;
    }

    /// <summary>Whether an object of the code under test is expected of a plain value that the test has made.</summary>
    private static bool HasSidesSwapped(Assertion check, Owners owners) =>
        check is { Compares: true, Kind: not AssertionKind.Same, Expected: { } expected }
        && expected.AsWritten().Type is { TypeKind: not TypeKind.Enum } type
        && owners.HoldsCodeUnderTest(type)
        && !owners.HoldsCodeUnderTest(check.Actual.Type)
        && !IsHandedBack(check.Actual);

    private static bool LooksOutside(ISymbol member) =>
        Array.Exists(OutsideWords, word => member.Name.Contains(word) || member.ContainingType.Name.Contains(word));

    /// <summary>
    /// Whether the check itself calls an Equals of the code under test, reads its members or pins its enum.
    /// </summary>
    private static bool AsksCodeUnderTest(Assertion check, Owners owners)
    {
        if (check.Kind is AssertionKind.Null or AssertionKind.Same)
            return false;
        if (
            check.Call.TargetMethod.TypeArguments.Any(type =>
                type.TypeKind == TypeKind.Interface && check.Kind == AssertionKind.Other
            )
        )
            return true;
        if (!check.HasActual)
        {
            var values = check.Call.Arguments.Select(argument => argument.Value.AsWritten()).ToList();
            return values.Exists(value => owners.HoldsCodeUnderTest(value.Type)) && !values.Exists(IsHandedBack);
        }

        var type = check.Actual.Type?.WithoutNullable();
        if (type?.TypeKind == TypeKind.Enum)
            return owners.HoldsCodeUnderTest(type) && PinsEnum(check);

        // To count items, or to look for a member of an enum, asks nothing of them.
        var asksNoItem =
            check.Kind is AssertionKind.Count or AssertionKind.Empty or AssertionKind.AnyItem or AssertionKind.EveryItem
            || check is { Kind: AssertionKind.Contains, Expected.Type.TypeKind: TypeKind.Enum };
        var isOfPlatform = type is IArrayTypeSymbol || type?.IsPlatformType() == true;
        if ((asksNoItem && isOfPlatform) || !owners.HoldsCodeUnderTest(type))
            return false;

        // To find an object where it was put says nothing of its Equals.
        var isHandedBack =
            IsHandedBack(check.Actual)
            || (check is { Kind: AssertionKind.Equal, Expected: { } other } && IsHandedBack(other));
        var tellsApart =
            check is { Compares: true, Negated: true } && !PlatformMembers.HasNoEquals(check.ComparedTypes.Actual);
        return !isHandedBack || tellsApart;
    }

    // Two names may stand for one number, and a number for a name.
    private static bool PinsEnum(Assertion check)
    {
        var actual = check.Actual.Origin();
        if (check is not { Kind: AssertionKind.Equal, Expected: { } expected })
            return !IsHandedBack(actual) || check.IsLimit;

        var isSpelledOut =
            actual is { ConstantValue.HasValue: true } or IConversionOperation or IParameterReferenceOperation;
        return isSpelledOut && !actual.IsSameValueAs(expected.Origin());
    }

    /// <summary>Whether the value comes out of an automatic property, a mock or a collection.</summary>
    private static bool IsHandedBack(IOperation value) => value.AsWritten().HasOrigin(HandsBack);

    private static bool HandsBack(IOperation origin) =>
        origin switch
        {
            IAwaitOperation awaited => IsHandedBack(awaited.Operation),
            IArrayElementReferenceOperation or IPropertyReferenceOperation { Property.IsIndexer: true } => true,
            IMemberReferenceOperation { Instance: not (null or IInstanceReferenceOperation), Member: var member }
                when StoredMembers.IsAutomatic(member) && !member.ContainingType.IsPlatformType() => true,
            var link when Chain.SymbolOf(link) is { } member => member.ContainingType.IsPlatformType()
                ? Chain.Previous(link) is { } source && IsHandedBack(source)
                : member.IsAbstract,
            _ => false,
        };

    private static Traits OfMock(ISymbol member, IOperation use, MockLibrary library, Owners owners)
    {
        if (use is IInvocationOperation call && library.PurposeOf(call) != MockPurpose.Setup)
            return Traits.Checks | Traits.Asserts;
        if (member.Name == "Strict" || member.Name.StartsWith("Throw", StringComparison.Ordinal))
            return Traits.SetsTrap;

        return MockedBy(member, library) switch
        {
            null => Traits.None,

            // A mock of a class runs its constructor, and may run more.
            { TypeKind: not (TypeKind.Interface or TypeKind.Delegate) } => Traits.MakesMock | Traits.RunsCode,

            // An interface that only the tests have is there to try out the library.
            var mocked => owners.IsOwn(mocked) ? Traits.MakesMock | Traits.Computes : Traits.MakesMock,
        };
    }

    private static ITypeSymbol? MockedBy(ISymbol member, MockLibrary library) =>
        member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } =>
                member.ContainingType.TypeArguments.FirstOrDefault(),
            IMethodSymbol maker when maker.Name == "Create" || library.Makers.Any(maker.Name.StartsWith) =>
                maker.TypeArguments.FirstOrDefault(type => type.TypeKind == TypeKind.Class)
                    ?? maker.TypeArguments.FirstOrDefault(),
            _ => null,
        };
}
