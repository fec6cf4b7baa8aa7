using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// Reading a field, a property or an item.
internal sealed partial class Interpreter
{
    private Value ReadMember(IMemberReferenceOperation reference)
    {
        var owner = Evaluate(reference.Instance!);
        var isOfNullable = reference.Member.ContainingType.IsNullableValue();
        if (isOfNullable && reference.Member.Name == nameof(Nullable<>.HasValue))
            return new Truth(logic.Not(IsNull(owner, reference)));

        Dereference(owner, reference);

        // A nullable and its Value are one place.
        return isOfNullable ? owner : Map(owner, one => MemberOf(one, reference));
    }

    private Value MemberOf(Value owner, IMemberReferenceOperation reference)
    {
        var member = reference.Member;

        // This is how a record asks for the run-time type.
        if (owner.IsWhole && member.Name == "EqualityContract")
            return TypeOf(owner, reference);

        switch (owner)
        {
            case Part part:
                return MemberOfPart(part, reference);
            case Bundle { Elements: [var first, var second] }
                when member is IFieldSymbol { CorrespondingTupleField: { } element }:
                return element.Name == "Item1" ? first : second;
            case Difference difference:
                // TotalSeconds keeps the sign. A member of the user's own, such as a vector's Length, drops it.
                var dropsSign = !member.ContainingType.IsPlatformType();
                return difference with { IsScaled = true, IsAbsolute = difference.IsAbsolute || dropsSign };
            default:
                return Opaque(reference, owner);
        }
    }

    private Part MemberOfPart(Part owner, IMemberReferenceOperation reference)
    {
        var member = reference.Member;
        if (CountsItems(member, owner.Place))
            return owner.With(Place.Count, reference.Type);

        // A dictionary's entry stands for its value.
        if (owner.Place.Step == Place.Item && member.ContainingType.Name == "KeyValuePair")
        {
            ExactOnlyIf(owner.Place.Parent!.DeclaredType?.IsDictionary() == true, reference);
            return member.Name == Place.Key ? owner.With(Place.Key, reference.Type) : owner;
        }

        // What the platform shows of a member, such as the Date of a time, is worked out from that member.
        if (!owner.Place.IsRoot && member.ContainingType.IsPlatformType())
            return owner.With("." + member.Name, reference.Type);

        return owner.With(bodies.State.Canonical(member));
    }

    private static bool CountsItems(ISymbol member, Place owner)
    {
        if (member.Name is not ("Count" or "Length" or "LongLength"))
            return false;

        // A Count that the compared type declares is one of its members like any other.
        return member.ContainingType.IsPlatformType() || (!owner.IsRoot && member.ContainingType.IsCollection());
    }

    private Value Index(IOperation collection, IOperation index, IOperation at)
    {
        var items = Evaluate(collection);
        var position = Evaluate(index);
        Dereference(items, at);
        NoteName(items, collection);
        return Map(items, one => ItemAt(one, position, at));
    }

    private Value ItemAt(Value collection, Value position, IOperation at)
    {
        if (collection is not Part items)
            return Opaque(at, collection, position);

        if (position is Part sought && sought.Place.IsKeyIn(items.Place) && sought.Side != items.Side)
            RequireKey(items, sought, at);

        return position switch
        {
            Counter counter when counter.Collection == items.Place => items.With(Place.Item, at.Type),
            Part key when key.Place.IsKeyIn(items.Place) => items with { Place = key.Place.Parent! },
            Constant { Known: { } known } => items.With($"[{known}]", at.Type),
            _ => Opaque(at, collection, position),
        };
    }
}
