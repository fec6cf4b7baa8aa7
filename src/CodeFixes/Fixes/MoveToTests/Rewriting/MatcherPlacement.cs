using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>Whether a mock library takes a matcher in an argument's place just as it took the value.</summary>
internal static class MatcherPlacement
{
    /// <summary>What stands in the way of a matcher that holds the argument's value.</summary>
    public static string? Obstacle(MockArgument mock, SourceFile file)
    {
        if (!IsEvaluatedAtEachCall(mock))
            return ObstacleToAny(mock, file);

        // A predicate is evaluated at each call too. Only the library's first look, for a matcher, is lost.
        if (new StateChanges(file.Sources).MayBeMadeBy(mock.Argument.Value))
            return "the library evaluates the argument again for each call, and that may change something";

        var mayOverride = mock.Call.Overrides && MayMeetAnotherSetup(mock, file);
        return mayOverride ? "another setup may override this one" : ObstacleToAny(mock, file);
    }

    public static bool IsEvaluatedAtEachCall(MockArgument mock) =>
        mock.Library.EvaluatesAgain && mock.Argument.Value.HasEffects();

    /// <summary>What stands in the way of every matcher.</summary>
    public static string? ObstacleToAny(MockArgument mock, SourceFile file)
    {
        var argument = mock.Argument;
        var isPlainPlace = argument is { ArgumentKind: ArgumentKind.Explicit, Parameter.RefKind: RefKind.None };
        if (!isPlainPlace || argument.Parameter!.IsParams)
            return "no matcher can stand for such an argument";

        if (!MockReader.CanBeIntercepted(mock.Call.Call.TargetMethod))
            return "the mock cannot intercept the call";

        if (mock.Library.QueuesMatchers && QueueObstacle(argument, mock.Call, file) is { } obstacle)
            return obstacle;

        if (mock.Call.Overrides && MayChangeBeforeNextSetup(mock, file))
            return "the library reads its variable anew to see whether a later setup overrides this one";

        // One list overrides another only if it is the same object, and a pattern if it says the same.
        var overridesByReference = mock.Call.Overrides && argument.Value.AsCompared().Type?.IsCollection() == true;
        return overridesByReference && MayMeetAnotherSetup(mock, file) ? "another setup may override this one" : null;
    }

    private static string? QueueObstacle(IArgumentOperation argument, MockCall described, SourceFile file)
    {
        var given = described.Call.Arguments.Where(other => other.ArgumentKind != ArgumentKind.DefaultValue).ToList();
        var ordinals = given.ConvertAll(other => other.Parameter!.Ordinal);
        if (!ordinals.SequenceEqual(ordinals.OrderBy(ordinal => ordinal)))
            return "its matcher would be bound to another of the named arguments";

        // A matcher that waits in a variable is ahead of this one in the queue.
        var others = described.PlainArguments.Where(other => other != argument);
        if (others.Any(other => ArgumentSource.Of(other, described, file) != ArgumentKinds.Value))
            return "another argument may be a matcher that was made earlier";

        if (described.Call.Arguments.Any(other => other != argument && MayTakeMatcherOf(argument, other, described)))
            return "a null beside it would be ambiguous";

        var later = given.Where(other => other.Syntax.SpanStart > argument.Syntax.SpanStart);
        var callsOnTheWay = later.SelectMany(other => other.Value.DescendantsAndSelf()).Any(MayCallMock);
        return callsOnTheWay ? "a later argument may call a mock, which would take its matcher" : null;
    }

    private static bool MayTakeMatcherOf(IArgumentOperation argument, IArgumentOperation other, MockCall described)
    {
        var project = argument.SemanticModel!.Compilation;
        if (!project.HasImplicitConversion(argument.Parameter!.Type, other.Parameter!.Type))
            return false;

        // An omitted argument after it finds the queue empty.
        if (other.ArgumentKind == ArgumentKind.DefaultValue)
            return other.Parameter.Ordinal < argument.Parameter.Ordinal;

        if (other.Value.IsNullConstant())
            return true;

        var isMatcher = !described.PlainArguments.Contains(other);
        var type = other.Value.AsCompared().Type;
        var becomesMatcher = SymbolEqualityComparer.Default.Equals(type, argument.Value.AsCompared().Type);
        return !isMatcher && !becomesMatcher && !other.Value.AsCompared().CannotBeNull();
    }

    private static bool MayCallMock(IOperation part) =>
        Chain.SymbolOf(part) switch
        {
            null => false,
            var member when MockLibrary.Of(member) is not null || member.ContainingType.IsPlainValue() => false,
            IPropertySymbol property => MockReader.CanBeIntercepted(property),

            // A collection's initializer calls Add on the object that is being made.
            _ => part.Parent is not IObjectOrCollectionInitializerOperation,
        };

    private static bool MayChangeBeforeNextSetup(MockArgument mock, SourceFile file)
    {
        var parts = mock.Argument.Value.DescendantsAndSelf().Where(part => !part.IsTarget()).ToList();
        if (parts.Exists(IsReassignedVariable))
            return true;

        if (!parts.Exists(IsChangeableState))
            return false;

        // A setup outside a test, or in a loop, may meet itself.
        var call = mock.Call.Call;
        var isInLoop = call.Ancestors().Any(outer => outer is ILoopOperation);
        return isInLoop || TestBody.Around(call) is null || MayMeetAnotherSetup(mock, file);
    }

    private static bool IsReassignedVariable(IOperation part) =>
        part is ILocalReferenceOperation or IParameterReferenceOperation && !part.IsNeverReassigned();

    private static bool IsChangeableState(IOperation part) =>
        part is IArrayElementReferenceOperation
        || (part is IMemberReferenceOperation read && !Writes.IsFixed(read.Member));

    public static bool MayMeetAnotherSetup(MockArgument mock, SourceFile file)
    {
        var call = mock.Call.Call;
        var test = TestBody.Around(call)?.Code.Syntax;
        return OverridingSetups
            .Of(call.TargetMethod, file.Model.Compilation)
            .Where(other => test is null || other.Test is null || other.Test == test)
            .Any(other => other.Call.Syntax != call.Syntax && !HaveSameList(mock.Argument, other.Call));
    }

    // A predicate is made anew for each setup, so only a pattern on a list type overrides as the list did.
    private static bool HaveSameList(IArgumentOperation argument, IInvocationOperation other) =>
        Sequences.IsListType(argument.Parameter!.Type)
        && Chain.Argument(other, argument.Parameter.Ordinal)?.IsSameValueAs(argument.Value) == true;
}
