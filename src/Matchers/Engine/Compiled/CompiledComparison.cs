using AssertLint.Engine.Policies;

namespace AssertLint.Engine.Compiled;

/// <summary>
/// Compiled code that compares two values of one type, without boxing. It only ever says "certainly equal": when it
/// does not, the comparison by reflection decides. So the meaning of a match has one home.
/// </summary>
/// <param name="areSame">The compiled comparison.</param>
/// <param name="hash">The compiled fingerprint of the policy's keys.</param>
/// <param name="rest">The members that it does not cover.</param>
/// <param name="needsEarlierCheck">
/// Whether it may skip every member, and so cannot show that anything was checked.
/// </param>
internal sealed class CompiledComparison(
    Func<object, object, VisitedPairs, bool> areSame,
    Lazy<Func<object, int>> hash,
    MemberPolicy[] rest,
    bool needsEarlierCheck
)
{
    public MemberPolicy[] Rest => rest;

    public bool IsWhole => rest.Length == 0;

    public bool ProvesEqual(object actual, object expected, MatchContext context)
    {
        if (needsEarlierCheck && !context.HasChecked)
            return false;

        try
        {
            var areEqual = areSame(actual, expected, context.Visits);
            context.HasChecked |= areEqual;
            return areEqual;
        }
        catch (Exception)
        {
            // A getter threw. Reflection reads it again, and gives the verdict.
            return false;
        }
    }

    public int? Hash(object value)
    {
        try
        {
            return hash.Value(value);
        }
        catch (Exception)
        {
            // A getter threw, so the value has no fingerprint.
            return null;
        }
    }
}
