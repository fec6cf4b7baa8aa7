using AssertLint.Analyzers.Models.Tests;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>A test none of whose checks depends on the code under test. Whatever is unknown counts as depending.</summary>
/// <param name="Test">The test.</param>
/// <param name="Class">Its class.</param>
/// <param name="Steps">Its own steps, with all that they do, also through the variables that they use.</param>
internal sealed record BlindTest(TestBody Test, TestClass Class, List<Step> Steps)
{
    private const int MostMocksForEachTrap = 4;

    /// <summary>Whether it checks a value of its own.</summary>
    public bool HasChecks => Has(Traits.Checks) || Has(SureCheck.ReadBack);

    /// <summary>Whether it uses anything but literals, mocks and the platform's plain values.</summary>
    public bool RunsAnything => Has(Traits.Live | Traits.Builds);

    public MethodDeclarationSyntax Declaration => (MethodDeclarationSyntax)Test.Code.Syntax;

    /// <summary>Whether the work or the checks of a test that has none may be in the code around it.</summary>
    public bool MayLeanOnSetUp =>
        Class.HasUnseenSetUp
        || (!RunsAnything && Class.HasFixture)
        || Class.ChecksAroundTests
        || (!RunsAnything && Class.SetUp.Exists(step => step.Has(Traits.Checks) || step.Calls.Count > 0));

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
        var flow = new Flow(testClass, variable => IsLive(variable, test, testClass));
        var earlier = new Stack<IOperation>(Statements.In(body));
        while (earlier.Count > 0)
        {
            var statement = earlier.Pop();
            var readBack = ReadBack.Of(statement, earlier, testClass.Owners);
            var step = readBack is { ExpectsWhatWasGiven: true }
                ? new Step { Sure = SureCheck.ReadBack }
                : StepReader.Read(statement, testClass, isInTest: true);
            if (readBack is { ExpectsChange: true } || flow.AddAndSeeCode(step))
                return null;
        }

        // A subclass may empty a test that it inherits, a directive may hide code, and a result is compared.
        var isWhole =
            (!method.IsOverride || body.Descendants().Any(StepReader.IsCallOfBase))
            && !method.IsVirtual
            && !body.Syntax.ContainsDirective(SyntaxKind.IfDirectiveTrivia)
            && !body.Syntax.ContainsDiagnostics;
        if (!isWhole || test.GivesResult || TestAttributes.MayDecide(method))
            return null;

        return flow.Finish() is { } steps ? new BlindTest(test, testClass, steps) : null;
    }

    public bool Has(Traits any) => Steps.Exists(step => step.Has(any));

    public bool Has(SureCheck any) => Steps.Exists(step => (step.Sure & any) != 0);

    private static bool IsLive(ISymbol variable, TestBody test, TestClass testClass)
    {
        // An earlier test may have filled it.
        if (variable is IFieldSymbol { IsConst: false } or IPropertySymbol && TestAttributes.IsOrdered(test.Method))
            return true;

        var isOfRow =
            variable is IParameterSymbol
            && SymbolEqualityComparer.Default.Equals(variable.ContainingSymbol, test.Method);
        return isOfRow
            ? !TestAttributes.GiveOnlyLiterals(test.Method, (MethodDeclarationSyntax)test.Code.Syntax)
            : testClass.IsLive(variable);
    }
}
