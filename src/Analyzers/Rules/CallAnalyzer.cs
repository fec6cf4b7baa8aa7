using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Mocks;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules;

/// <summary>
/// Reads the calls of a test project, for the rules on a <see cref="DroppedCall"/>, on a <see cref="MockCall"/> and
/// on a <see cref="MockLibraryCall"/>.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CallAnalyzer()
    : ModelAnalyzer(DroppedRules.Descriptors.AddRange(MockRules.Descriptors).AddRange(LibraryRules.Descriptors))
{
    private static readonly RuleSet<DroppedCall> DroppedRules = new();
    private static readonly RuleSet<MockCall> MockRules = new();
    private static readonly RuleSet<MockLibraryCall> LibraryRules = new();

    protected override void Start(CompilationStartAnalysisContext start)
    {
        var hasMocks = MockLibrary.IsAnyReferencedBy(start.Compilation);
        if (hasMocks || AssertionLibrary.IsAnyReferencedBy(start.Compilation))
            start.RegisterOperationAction(context => Analyze(context, hasMocks), OperationKind.Invocation);
    }

    private static void Analyze(OperationAnalysisContext context, bool hasMocks)
    {
        var call = (IInvocationOperation)context.Operation;
        if (hasMocks && MockLibrary.Of(call.TargetMethod) is { } library)
            Report(context, LibraryRules, new MockLibraryCall(library, call));
        else if (hasMocks && !call.Arguments.IsEmpty && MockReader.Read(call) is { } described)
            Report(context, MockRules, described);

        if (!IsPlain(call) && DroppedCall.Of(call) is { } dropped)
            Report(context, DroppedRules, dropped);
    }

    // Most statements are commands or assertions that take their operands and give nothing. No rule is about those.
    private static bool IsPlain(IInvocationOperation call) =>
        call is { Parent: IExpressionStatementOperation, Arguments.IsEmpty: false, TargetMethod.ReturnsVoid: true };
}
