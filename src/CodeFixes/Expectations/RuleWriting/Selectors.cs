using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>Writes the lambdas by which rules name a type's members, such as <c>o => o.Address!.Zip</c>.</summary>
/// <param name="type">The type that the rules are for.</param>
/// <param name="warnsOfNulls">Whether a step through a value that may be null needs a <c>!</c>.</param>
internal sealed class Selectors(ITypeSymbol type, bool warnsOfNulls)
{
    private readonly string parameter = char.ToLowerInvariant(type.Name[0]).ToString();

    public string LambdaOf(ISymbol member) => $"{parameter} => {parameter}.{NewCode.Identifier(member.Name)}";

    public Selector Of(MemberPath path)
    {
        var access = parameter;
        var reached = type;
        foreach (var step in path.Symbols)
        {
            access += $"{Unwrapping(reached)}.{NewCode.Identifier(step.Name)}";

            // The path is of the generic definition, and the type at hand has its type arguments.
            var member = reached.WithoutNullable().ReadableMember(step.Name) ?? step;
            reached = member.ValueType();
        }

        return new Selector($"{parameter} => {access}", reached);
    }

    private string Unwrapping(ITypeSymbol value)
    {
        var notNull = warnsOfNulls ? "!" : "";
        if (value.IsValueType)
            return value.CanHoldNull() ? notNull + ".Value" : "";

        return value is { IsReferenceType: true, NullableAnnotation: NullableAnnotation.Annotated } ? notNull : "";
    }
}

/// <summary>The lambda that names a member in a rule, and the member's type.</summary>
internal sealed record Selector(string Lambda, ITypeSymbol Type);
