using System.Runtime.ExceptionServices;
using AssertLint.Engine.Policies;
using AssertLint.Values;

namespace AssertLint.Engine;

/// <summary>Carries a deep match on to a new thread's stack before this one's overflows.</summary>
internal static class DeepStack
{
    private const int Size = 64 << 20;
    private const int MostHops = 4;

    public static bool Match(object? actual, object? pattern, Scope scope, MatchContext context)
    {
        if (context.StackHops == MostHops)
            throw context.Path.TooDeep();

        context.StackHops++;

        var matches = false;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Work, Size) { IsBackground = true };
        thread.Start();
        thread.Join();
        failure?.Throw();
        context.StackHops--;
        return matches;

        void Work()
        {
            CallStack.Declare(Size);
            try
            {
                matches = Patterns.Match(actual, pattern, scope, context);
            }
            catch (Exception thrown)
            {
                failure = ExceptionDispatchInfo.Capture(thrown);
            }
        }
    }
}
