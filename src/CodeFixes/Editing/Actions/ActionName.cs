using AssertLint.Analyzers.Catalog;

namespace AssertLint.CodeFixes.Editing.Actions;

/// <summary>How an action is listed, and how Fix All knows it again.</summary>
/// <param name="Title">One of its fix's titles.</param>
/// <param name="Kind">What it promises in this place.</param>
/// <param name="UsualKind">What the action of that title promises in most places.</param>
internal sealed record ActionName(string Title, FixKind Kind, FixKind UsualKind)
{
    /// <summary>The title with the kind: "Compare the items (mending)".</summary>
    public string Label => $"{Title} ({Kind.ToString().ToLowerInvariant()})";

    /// <summary>
    /// The equivalence key, which is all that Fix All learns of the action. It is the bare title, unless the action is
    /// a judgement here and usually none, or the other way round.
    /// </summary>
    public string Key => IsJudgement == (UsualKind == FixKind.Judgement) ? Title : Label;

    public bool IsJudgement => Kind == FixKind.Judgement;
}
