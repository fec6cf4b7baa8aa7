using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>Carries the message that a user gave an assertion over to its replacement.</summary>
internal static class UserMessage
{
    /// <summary>The message as an expression of type string. Null if there is none.</summary>
    public static string? Of(Assertion assertion, Editor editor, Names names)
    {
        if (assertion.Message is not { } message || message.IsNullConstant())
            return null;

        if (!CanBeMadeAtOnce(message) || !CanBeFormattedAtOnce(message, assertion.MessageArguments))
            editor.Decline("its message is worked out only on failure");

        if (IsOutOfOrder(message, assertion))
            editor.Decline("its message is evaluated before the values");

        if (assertion.MessageArguments is not { } arguments)
            return message.Syntax.ToString();

        return $"string.Format({message.Syntax}, {FormatArguments(arguments, names)})";
    }

    // What is no string is a function or a lazy interpolation, which may be safe to run only on failure.
    private static bool CanBeMadeAtOnce(IOperation message)
    {
        if (message.Type?.SpecialType == SpecialType.System_String)
            return true;

        return message.Syntax is InterpolatedStringExpressionSyntax text
            && text.Contents.OfType<InterpolationSyntax>().All(hole => IsPlainVariable(hole, message.SemanticModel!));
    }

    private static bool IsPlainVariable(InterpolationSyntax hole, SemanticModel model) =>
        hole is { Expression: IdentifierNameSyntax variable, FormatClause: null }
        && model.GetTypeInfo(variable).Type?.IsPlainValue() == true;

    /// <summary>A library formats only on failure, so a bad format or ToString may never have run.</summary>
    private static bool CanBeFormattedAtOnce(IOperation format, IOperation? arguments)
    {
        if (arguments is null)
            return true;

        if (format.ConstantValue.Value is not string text)
            return false;

        if (arguments.AsWritten() is not IArrayCreationOperation { Initializer.ElementValues: var values })
            return false;

        var arePlain = values.All(value => value.AsWritten().Type?.IsPlainValue() == true);
        var bare = Enumerable
            .Range(0, values.Length)
            .Aggregate(text, (rest, index) => rest.Replace($"{{{index}}}", ""));
        return arePlain && bare.IndexOfAny(['{', '}']) < 0;
    }

    // Named arguments can put the message first, and the new call takes it last.
    private static bool IsOutOfOrder(IOperation message, Assertion assertion)
    {
        var later = assertion.Call.Arguments.Where(argument => argument.Syntax.SpanStart > message.Syntax.Span.End);
        return later.Any(argument => !message.IsUntouchedBy(argument.Value) && !argument.Value.IsUntouchedBy(message));
    }

    private static string FormatArguments(IOperation arguments, Names names)
    {
        if (arguments is not IArrayCreationOperation { IsImplicit: true, Initializer: { } items })
            return arguments.Syntax.ToString();

        return string.Join(", ", items.ElementValues.Select(item => NewCode.Standalone(item.AsCompared(), names)));
    }
}
