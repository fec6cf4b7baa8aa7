using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;

namespace AssertLint.Analyzers.Models.Equality.Reading.Defects;

/// <summary>
/// Finds two members that Equals takes either way round, as the ends of an edge without a direction, and that the hash
/// takes in order.
/// </summary>
internal sealed class SwappedMembersFinder(List<Crossing> crossings, MemberMentions hashed)
{
    public IEnumerable<Defect> Run()
    {
        foreach (var crossing in crossings.Where(IsOneOfSwap))
        {
            if (OnlyUseOf(crossing.OnLeft) is not { } first || OnlyUseOf(crossing.OnRight) is not { } second)
                continue;

            if (!HashOrder.TellsApart(first.Reference, second.Reference))
                continue;

            var names = $"'{first.Member.Name}' and '{second.Member.Name}'";
            var defect = new Defect(DefectKind.HashOfMembersInOrder, first.Entry.Syntax.GetLocation(), names);
            yield return defect with
            {
                Source = first.Reference.Syntax,
            };
        }
    }

    private bool IsOneOfSwap(Crossing crossing) =>
        crossing is { IsWithItself: false, OnLeft.Parent.IsRoot: true }
        && crossings.Exists(other => other.OnLeft == crossing.OnRight && other.OnRight == crossing.OnLeft);

    // A hash that mentions a member twice may put the two in order first, or hash both orders.
    private MemberMention? OnlyUseOf(Place member) =>
        HashInputs.UsesOf(member.Symbol!, hashed) is [var only]
        && HashInputs.IsHashedAsItIs(only.Reference)
        && !HashInputs.IsCallOfBaseHash(only.Entry)
            ? only
            : null;
}
