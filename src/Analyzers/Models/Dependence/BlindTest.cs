using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>A test none of whose checks depends on the code under test. Whatever is unknown counts as depending.</summary>
/// <param name="Test">The test.</param>
/// <param name="Class">Its class.</param>
/// <param name="Traits">All that its own steps do, also through the variables that they use.</param>
/// <param name="ChecksForNull">Whether it checks that a value which is never null is not null.</param>
internal sealed record BlindTest(TestBody Test, TestClass Class, Traits Traits, bool ChecksForNull)
{
    private const int MostMocksForEachTrap = 4;

    /// <summary>Whether it has a check, that of a sure value for null apart.</summary>
    public bool HasChecks => Has(Traits.Checks);

    /// <summary>Whether it uses anything but literals, mocks and the platform's plain values.</summary>
    public bool RunsAnything => Has(Traits.Live | Traits.Builds);

    public MethodDeclarationSyntax Declaration => (MethodDeclarationSyntax)Test.Code.Syntax;

    /// <summary>Whether the work or the checks of a test that has none may be in the code around it.</summary>
    public bool MayLeanOnSetUp =>
        Class.HasUnseenSetUp
        || Class.ChecksAroundTests
        || (!RunsAnything && Class.SetUp.Exists(step => step.Has(Traits.Checks | Traits.Acts)));

    /// <summary>Whether a mock is strict, or throws, so that to run the code is to check it.</summary>
    /// <remarks>One strict mock among the many of a set-up is there for other tests.</remarks>
    public bool HasTrap
    {
        get
        {
            var traps = Class.SetUp.Count(step => step.Has(Traits.SetsTrap));
            var mocks = Class.SetUp.Count(step => step.Has(Traits.MakesMock));
            return Has(Traits.SetsTrap) || (traps > 0 && traps * MostMocksForEachTrap >= mocks);
        }
    }

    /// <summary>Null for an ordinary test, which is read from its end and only until that shows.</summary>
    public static BlindTest? Of(TestBody test, IBlockOperation body, TestClass testClass)
    {
        var method = test.Method;
        var flow = new Flow(variable => IsLive(variable, test, testClass));
        var checksForNull = false;
        foreach (var statement in body.Operations.Reverse())
        {
            var sureValue = SureNullChecks.SubjectOf(statement, testClass);
            checksForNull |= sureValue is not null;
            if (
                !IsPass(statement)
                && flow.AddAndSeeCode(StepReader.Read(sureValue ?? statement, testClass, isInTest: true))
            )
                return null;
        }

        // A subclass may empty a test that it inherits, a directive may hide code, and a result is compared.
        var isWhole =
            !method.IsOverride
            && !method.IsVirtual
            && !body.Syntax.ContainsDirectives
            && !body.Syntax.ContainsDiagnostics;
        if (!isWhole || test.GivesResult || TestAttributes.MayDecide(method))
            return null;

        return flow.Finish(body, testClass) is { } traits
            ? new BlindTest(test, testClass, traits, checksForNull)
            : null;
    }

    public bool Has(Traits any) => (Traits & any) != 0;

    // It marks the end of a test, and checks nothing.
    private static bool IsPass(IOperation statement) =>
        statement
            is IExpressionStatementOperation
            {
                Operation: IInvocationOperation { Arguments: [] or [{ Value.ConstantValue.HasValue: true }, ..] } call
            }
        && CheckReader.Read(call) is { Kind: AssertionKind.Pass };

    private static bool IsLive(ISymbol variable, TestBody test, TestClass testClass)
    {
        var isOfRow =
            variable is IParameterSymbol
            && SymbolEqualityComparer.Default.Equals(variable.ContainingSymbol, test.Method);
        return isOfRow
            ? !TestAttributes.GiveOnlyLiterals(test.Method, (MethodDeclarationSyntax)test.Code.Syntax)
            : testClass.IsLive(variable);
    }
}
