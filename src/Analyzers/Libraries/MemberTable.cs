using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Libraries;

/// <summary>
/// The members of a compiled library of which it is known whether they call an Equals. Any other member may. A test
/// runs each row against the real library, so a new row needs a sample there.
/// </summary>
internal abstract class MemberTable
{
    /// <summary>A class whose constructor is listed is also harmless as a base class.</summary>
    public const string Constructor = WellKnownMemberNames.InstanceConstructorName;

    public abstract IEnumerable<MemberRow> Rows { get; }

    /// <summary>A row for each of the members, whose names are separated by white space.</summary>
    protected static IEnumerable<MemberRow> List(
        Treatment treatment,
        string owner,
        string members,
        Func<IOperation, bool>? when = null
    ) =>
        members
            .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(member => new MemberRow(owner, member, treatment) { When = when });

    /// <summary>Whether it is the overload with type arguments, and not the one that takes a <c>Type</c>.</summary>
    protected static bool NamesItsType(IOperation use) => use is IInvocationOperation { TargetMethod.Arity: > 0 };

    /// <summary>Whether it is the overload that takes a predicate, and not a value to compare with.</summary>
    protected static bool TakesFunction(IOperation use) =>
        use is IInvocationOperation call
        && call.TargetMethod.OriginalDefinition.Parameters.Any(parameter =>
            parameter.Type.TypeKind == TypeKind.Delegate || parameter.Type.Name == "Expression"
        );
}

/// <summary>What one compiled member does, in all its overloads.</summary>
/// <param name="Owner">The full metadata name of its type, or a root namespace for any type below it.</param>
/// <param name="Member">Its name.</param>
/// <param name="Treatment">What it does.</param>
internal sealed record MemberRow(string Owner, string Member, Treatment Treatment)
{
    /// <summary>Set if the row is true of some uses only.</summary>
    public Func<IOperation, bool>? When { get; init; }
}
