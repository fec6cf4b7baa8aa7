using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality;

/// <summary>
/// Whether <c>Equals(object)</c> can be true of values of two static types, two nulls aside. "No" is certain enough
/// for a warning; whatever is unknown is "yes". A library that widens numbers or compares items must be asked first.
/// </summary>
internal static class PossibleEquality
{
    /// <summary>Whether either side can equal the other, for a caller that does not know which side is asked.</summary>
    public static bool CanBeEqual(this Compilation compilation, ITypeSymbol? left, ITypeSymbol? right) =>
        compilation.CanEqual(left, right) || compilation.CanEqual(right, left);

    /// <summary>Whether <c>receiver.Equals((object)argument)</c> can be true.</summary>
    public static bool CanEqual(this Compilation compilation, ITypeSymbol? receiver, ITypeSymbol? argument)
    {
        if (receiver is null || argument is null)
            return true;

        receiver = receiver.WithoutNullable();
        argument = argument.WithoutNullable();
        return compilation.AreRelated(receiver, argument)
            || receiver.IsEquatableTo(argument, compilation)
            || argument.IsEquatableTo(receiver, compilation)
            || MayAccept(receiver, argument, compilation);
    }

    private static bool MayAccept(ITypeSymbol receiver, ITypeSymbol argument, Compilation compilation)
    {
        // The object behind an abstraction is of some class that is out of sight, with an Equals of its own.
        if (receiver.EqualsOverride() is not { } equals)
            return receiver.IsAbstract && !receiver.IsPlatformType();

        var owner = equals.ContainingType;
        if (compilation.AreRelated(owner, argument))
            return true;
        if (owner.IsPlatformType())
            return PlatformMayAccept(owner, argument);

        return !equals.IsSynthesized() && !EqualsBehavior.TakesOnlyItsOwnType(equals, compilation);
    }

    // Classes are listed when strict and structs when lax: several classes (MailAddress, ContentType) compare ToString.
    private static bool PlatformMayAccept(INamedTypeSymbol owner, ITypeSymbol argument)
    {
        if (WrapsArray(owner))
            return WrapsArray(argument);

        return owner.Name switch
        {
            "Uri" => argument.SpecialType == SpecialType.System_String,
            "String" or "Version" or "Tuple" or "Type" or "CultureInfo" or "TimeZoneInfo" or "IPAddress" => false,
            _ => !owner.IsValueType,
        };
    }

    private static bool WrapsArray(ITypeSymbol type) => type.Name is "Memory" or "ReadOnlyMemory" or "ImmutableArray";
}
