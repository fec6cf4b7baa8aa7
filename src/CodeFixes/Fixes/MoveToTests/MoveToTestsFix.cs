using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Usage;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>What Equals did becomes rules in the tests, and Equals goes if nothing else needs it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class MoveToTestsFix()
    : Fix(
        [
            RuleCatalog.NullWildcard.Id,
            RuleCatalog.HiddenTolerance.Id,
            RuleCatalog.MeasuredMember.Id,
            RuleCatalog.EqualsForTests.Id,
        ],
        MoveTitle,
        RetireTitle,
        KeepTitle,
        UnsafeTitle,
        SuppressTitle
    )
{
    public const string MoveTitle = "Move the comparison to the tests";
    public const string RetireTitle = "Retire Equals, also if its values go to libraries where no use is found";
    public const string KeepTitle = "Move the comparison to the tests, and keep Equals";
    public const string UnsafeTitle = "Move the comparison to the tests, and delete Equals even if it may be in use";
    public const string SuppressTitle = "Keep Equals, and suppress this with a reason";

    protected override bool ReadsOtherProjects => true;

    protected override bool Offers(Finding finding, SourceFile file, string title) =>
        ModelAt(finding, file, new Equalities(file.Sources)) is { } model && MovedType.RefusalOf(model) is null;

    protected override FixKind KindOf(Finding finding, string title) =>
        title switch
        {
            RetireTitle or KeepTitle or UnsafeTitle => FixKind.Judgement,
            SuppressTitle => FixKind.Exact,
            _ => finding.UsualKind(),
        };

    protected override async Task<ImmutableArray<Plan>> PlanAsync(
        Sources sources,
        ImmutableArray<Finding> findings,
        string title
    )
    {
        var proof = ProofFor(title, findings, sources);
        var types = await TypesOfAsync(sources, findings, proof).ConfigureAwait(false);
        if (types.Count == 0)
            return ImmutableArray<Plan>.Empty;

        var rewritesAll = title is KeepTitle or SuppressTitle || sources.KeepsEquals;
        var move = await Move.PrepareAsync(sources, types, proof, rewritesAll).ConfigureAwait(false);
        if (title == SuppressTitle)
            return types.Select(type => Suppress(type, sources)).ToImmutableArray();

        var changed = types.FindAll(type => type.Refusal is null && (type.HasRewrites || !type.KeepsEquals));
        var plan = new MovePlan(changed) { RewriteCount = move.RewriteCount };
        move.WriteTo(plan, keepsAll: title == KeepTitle);
        if (title == RetireTitle)
            await NoteUncomparedAsync(types, plan, sources).ConfigureAwait(false);

        var declined = types.Except(changed).Select(Declined).ToImmutableArray();
        return changed.Count > 0 ? declined.Add(plan) : declined;
    }

    private static RequiredProof ProofFor(string title, ImmutableArray<Finding> findings, Sources sources)
    {
        if (sources.IsUnsafe || title == UnsafeTitle)
            return RequiredProof.NoSureUse;

        if (title == RetireTitle)
            return RequiredProof.NoUseFound;

        var isAskedFor = title != MoveTitle || sources.KeepsEquals || findings.Any(Judgements.IsAlwaysJudgement);
        return isAskedFor ? RequiredProof.NeverLost : RequiredProof.Closed;
    }

    private static async Task NoteUncomparedAsync(List<MovedType> types, MovePlan plan, Sources sources)
    {
        var uncompared = await UncomparedMember
            .FindAsync(types.Select(type => type.Model), sources)
            .ConfigureAwait(false);
        foreach (var type in types)
            type.Uncompared = [.. uncompared[type.Key]];

        foreach (var type in plan.Types)
        {
            if (UncomparedMember.Sentence(type.Model.Type.Name, type.Uncompared) is { } sentence)
                plan.Note(sentence, type.Key);
        }
    }

    /// <summary>The types that the findings are about, each once.</summary>
    private static async Task<List<MovedType>> TypesOfAsync(
        Sources sources,
        ImmutableArray<Finding> findings,
        RequiredProof proof
    )
    {
        var equalities = new Equalities(sources);
        var types = new Dictionary<string, MovedType>();
        foreach (var finding in findings)
        {
            var file = await sources.OpenAsync(finding.Document).ConfigureAwait(false);
            if (ModelAt(finding, file, equalities) is not { } model)
                continue;

            var key = Equalities.Key(model.Type);
            if (!types.ContainsKey(key))
                types[key] = new MovedType(model, proof);

            types[key].Findings.Add(finding);
        }

        return [.. types.Values];
    }

    private static EqualityModel? ModelAt(Finding finding, SourceFile file, Equalities equalities)
    {
        if (MemberAt(finding, file)?.Parent is not TypeDeclarationSyntax declaration)
            return null;

        // A test's comparer or helper has nowhere to move to.
        var model = file.Model.GetDeclaredSymbol(declaration) is { } type ? equalities.Of(type) : null;
        return model is { Methods.IsComparer: false } ? model : null;
    }

    private static MemberDeclarationSyntax? MemberAt(Finding finding, SourceFile file) =>
        file
            .Root.FindToken(finding.Diagnostic.Location.SourceSpan.Start)
            .Parent?.FirstAncestorOrSelf<MemberDeclarationSyntax>();

    private static Plan Declined(MovedType type)
    {
        var plan = new MovePlan([type]) { Topic = type.Refusal is null ? type.Key : null };
        plan.Decline(type.Refusal ?? type.Kept);
        return plan;
    }

    private static Plan Suppress(MovedType type, Sources sources)
    {
        var plan = new Plan([.. type.Findings]);
        var reason = type.Strongest is [{ Certainty: not Certainty.Lost } first, ..]
            ? $"Kept because {first.Reason}."
            : "This equality is meant for production code too.";
        foreach (var finding in type.Findings)
        {
            var file = sources.Find(finding.Diagnostic.Location.SourceTree!)!;
            var editor = plan.In(file);
            var member = MemberAt(finding, file)!;
            var suppression = new Suppression(finding.Diagnostic.Descriptor, reason);
            editor.InsertBefore(member, suppression.Spell(editor.NamesAt(member)));
        }

        return plan;
    }
}
