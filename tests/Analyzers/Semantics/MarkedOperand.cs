using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Tests.Analyzers.Semantics;

/// <summary>The operand that <c>[|…|]</c> marks in the statements of a method.</summary>
internal static class MarkedOperand
{
    private const string Types = """
        public class Box
        {
            public int Size { get; set; }
            public int Twice => Size * 2;
            public Box? Inner;
            public int Grow() => ++Size;
            public static bool operator ==(Box? left, Box? right) => false;
            public static bool operator !=(Box? left, Box? right) => true;
            public static implicit operator Box?(string text) => null;
        }

        public static class Numbers
        {
            public static void Bump(ref this int number) => number++;
        }
        """;

    public static async Task<IOperation> InAsync(string statements, string members = "")
    {
        var marked = $$"""
            {{Usings}}
            public unsafe class Subject
            {
                {{members}}
                public void Run(Box box, Box? maybe, int count, int? limit, string text, List<int> items)
                {
                    {{statements}}
                }
            }
            {{Types}}
            """;
        var span = TextSpan.FromBounds(
            marked.IndexOf("[|", StringComparison.Ordinal),
            marked.IndexOf("|]", StringComparison.Ordinal) - "[|".Length
        );
        var source = marked.Replace("[|", "", StringComparison.Ordinal).Replace("|]", "", StringComparison.Ordinal);
        var sandbox = await Sandbox.OfAsync(source, new Setup { Nullable = true });
        await sandbox.AssertCompilesAsync();

        var model = (await sandbox.DocumentNamed("Tests.cs").GetSemanticModelAsync())!;
        var root = await model.SyntaxTree.GetRootAsync();
        return model.GetOperation(root.FindNode(span, getInnermostNodeForTie: true))!;
    }
}
