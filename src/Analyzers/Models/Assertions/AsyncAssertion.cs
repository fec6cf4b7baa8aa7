using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>An assertion that gives its verdict to whoever awaits it.</summary>
internal static class AsyncAssertion
{
    /// <summary>The compiler's warning of a call that is not awaited.</summary>
    public const string CompilerWarning = "CS4014";

    /// <summary>Whether the call is one, or is of a helper in the same file that returns one.</summary>
    public static bool Is(IInvocationOperation call) => IsOfLibrary(call) || IsOfHelper(call);

    /// <summary>Whether the compiler has its own warning of the dropped task.</summary>
    public static bool CompilerWarnsOf(DroppedCall dropped)
    {
        var model = dropped.Call.SemanticModel!;
        var levels = model.Compilation.Options.SpecificDiagnosticOptions;
        if (levels.TryGetValue(CompilerWarning, out var level) && level == ReportDiagnostic.Suppress)
            return false;

        return dropped.IsStatement
            && model.GetEnclosingSymbol(dropped.Value.Syntax.SpanStart) is IMethodSymbol { IsAsync: true };
    }

    private static bool IsOfHelper(IInvocationOperation call)
    {
        // The compiler warns of an async helper that is dropped, and a discard starts one in the background on purpose.
        if (
            call.TargetMethod
            is not { DeclaringSyntaxReferences: [var helper], IsAsync: false, ReturnType.Name: "Task" }
        )
            return false;

        if (helper.SyntaxTree != call.Syntax.SyntaxTree)
            return false;

        return call.SemanticModel!.BodyOf(helper.GetSyntax(), CancellationToken.None) is IBlockOperation body
            && body.Operations is [.., IReturnOperation { ReturnedValue: { } result }]
            && result.AsWritten() is IInvocationOperation returned
            && IsOfLibrary(returned);
    }

    private static bool IsOfLibrary(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.Name == "ConfigureAwait")
            return call.Instance is IInvocationOperation task && IsOfLibrary(task);

        if (method.ReturnsVoid || AssertionLibrary.Of(method) is not { } library || library.OnlyBegins(method))
            return false;

        // A method that returns its type argument, as a check of a type does, only hands a task through.
        return IsAwaitable(method.OriginalDefinition.ReturnType.OriginalDefinition);
    }

    private static bool IsAwaitable(ITypeSymbol type) =>
        type.Lineage().Any(ancestor => !ancestor.GetMembers(WellKnownMemberNames.GetAwaiter).IsEmpty);
}
