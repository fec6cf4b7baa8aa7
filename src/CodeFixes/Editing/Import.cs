namespace AssertLint.CodeFixes.Editing;

/// <summary>A <c>using</c> line.</summary>
internal sealed record Import(string Name, bool IsStatic = false)
{
    public override string ToString() => IsStatic ? $"using static {Name};" : $"using {Name};";
}
