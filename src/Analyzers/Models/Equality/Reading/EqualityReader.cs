using AssertLint.Analyzers.Models.Equality.Reading.Defects;
using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Models.Equality.Reading.Shortcut;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality.Reading;

/// <summary>Makes the <see cref="EqualityModel"/> of a type.</summary>
internal sealed class EqualityReader(EqualityMethods methods, Bodies bodies)
{
    private readonly Trials trials = new(methods, bodies);

    public EqualityModel Read()
    {
        var (compared, hashed) = (MentionsOfEquals(), MentionsOfHash());
        var hasOperator = methods.Subject.HasOperator(WellKnownMemberNames.EqualityOperatorName);
        var model = WithMentions(new EqualityModel(methods), compared, hashed) with
        {
            Helpers = compared.Methods.Where(method => !methods.Declares(method)).ToImmutableArray(),
            OverloadsAgree = methods.Entries.Count(method => !method.IsStatic) <= 1,
            Operator = hasOperator ? OperatorMeaning.Other : OperatorMeaning.None,
        };
        List<Entry> entries;
        try
        {
            var defects = new DefectReader(trials, model.Hash);
            entries = ReadEntries(defects);
            model = WithRuns(model, entries, defects);
            model = model with { IsDesignedValue = SignsOfProductionUse.IsDesignedValue(model, bodies.Compilation) };
        }
        catch (TooComplexException)
        {
            return model;
        }

        // No useful hash agrees with a tolerance, so there the tolerance is the finding.
        if (hashed is null || model.AllMembers.Any(member => member.Tolerance is not null))
            return model;

        var check = new HashDefectFinder(model, compared, bodies)
        {
            AcceptsCopy = entries.Exists(entry => IsAskedBySets(entry, entries[0]) && AcceptsCopy(entry, compared)),
            Crossings = entries[0].Trace.Crossings,
        };
        return model with { Defects = model.Defects.AddRange(check.Run(methods.Hash!, hashed)) };
    }

    /// <summary>All that the rules ask of a plain chain, with no run of the interpreter.</summary>
    public EqualityOutline Outline(PlainChain chain)
    {
        var model = WithMentions(new EqualityOutline(methods), MentionsOfEquals(), MentionsOfHash()) with
        {
            IsUnderstood = true,
            Members = chain.Links.Select(link => link.AsComparedMember()).ToImmutableArray(),
            Defects = chain.Defects,
        };
        return model with { IsDesignedValue = SignsOfProductionUse.IsDesignedValue(model, bodies.Compilation) };
    }

    /// <summary>Where the primary method itself throws on a null argument.</summary>
    public List<Defect> ReadNullArgument()
    {
        if (DisabledEquality.IsDisabled(methods.Primary))
            return [];

        var reader = new DefectReader(trials, hash: null);
        try
        {
            reader.ReadArguments(methods.Primary);
        }
        catch (TooComplexException)
        {
            return [];
        }

        // An overload that it passes on to has its own report.
        return [.. reader.Defects.Where(defect => defect.Kind == DefectKind.ThrowsOnNull && !defect.IsInHelper)];
    }

    private MemberMentions MentionsOfEquals()
    {
        var comparing = methods.Declared.Where(method => !SymbolEqualityComparer.Default.Equals(method, methods.Hash));
        return new MemberMentions(methods.Subject, comparing, bodies);
    }

    private MemberMentions? MentionsOfHash() =>
        methods.Hash is null ? null : new MemberMentions(methods.Subject, [methods.Hash], bodies);

    private bool IsAskedBySets(Entry entry, Entry primary) =>
        entry == primary
        || (!entry.Method.IsStatic && methods.Subject.IsEquatableTo(methods.Subject, bodies.Compilation));

    /// <summary>Whether the method goes by state, so that it is true of an object and its copy.</summary>
    private static bool AcceptsCopy(Entry entry, MemberMentions compared)
    {
        if (entry.Reader.Members.Exists(member => member.Comparison.Kind != ComparisonKind.HashCode))
            return true;

        // Code that is not understood, and reads a member of the other object, has no other use for that.
        return entry.Reader is { HasGuesses: true, AcceptsAlike: true }
            && compared.All.Exists(mention => mention.IsOfOther);
    }

    /// <summary>What is known of any equality, understood or not.</summary>
    private T WithMentions<T>(T outline, MemberMentions compared, MemberMentions? hashed)
        where T : EqualityOutline
    {
        var reads = compared.All.Where(mention => !mention.IsBehindProperty).Select(mention => mention.Member);
        var unread = compared.MayReadMore ? [] : methods.Subject.PublicState().Where(IsUnread);
        return outline with
        {
            Reads = reads.Distinct(SymbolEqualityComparer.Default).ToImmutableArray(),
            MayReadMore = compared.MayReadMore,
            IsOutOfReach = SignsOfProductionUse.IsOutOfReach(methods, bodies),
            Unread = unread.ToImmutableArray(),
            Hash = hashed is null ? null : HashInputs.ModelOf(hashed),
        };

        bool IsUnread(ISymbol member) =>
            bodies.State.IsStored(member)
            && !compared.Members.Contains(bodies.State.Canonical(member).OriginalDefinition);
    }

    /// <summary>Adds what the interpreter finds.</summary>
    private EqualityModel WithRuns(EqualityModel model, List<Entry> entries, DefectReader defects)
    {
        var primary = entries[0];
        var ofOperator = entries.Find(entry => entry.Method.IsStatic);
        if (ofOperator is not null && methods.InequalityOperator is { } unequal)
            defects.ReadOperators(ofOperator.Method, ofOperator.Trace, unequal);

        // Beside other comparisons, one of the whole hash is only a shortcut.
        var members = primary.Reader.Members;
        var byHashAlone = members is [var only] && IsWholeHash(only) && !primary.Reader.HasGuesses ? only : null;
        var allMembers = entries.SelectMany(entry => entry.Reader.Members);
        var operatorAgrees = ofOperator is null ? model.Type.IsRecord : ofOperator.AgreesExactly(primary);
        var overloads = entries.Skip(1).Where(entry => entry != ofOperator).ToList();
        var overloadsAgree = overloads.TrueForAll(overload => overload.AgreesExactly(primary));

        // No member's comparison says "a prefix of" or "a subset of".
        var isUnderstood = primary.IsUnderstood && defects.Defects.All(defect => defect.Walk is null);
        return model with
        {
            IsUnderstood = isUnderstood && overloads.TrueForAll(overload => overload.Agrees(primary)),
            Exactness = new(() => isUnderstood && overloadsAgree && primary.Reader.IsExact()),
            OverloadsAgree = overloadsAgree,
            Members = members.Where(member => member == byHashAlone || !IsWholeHash(member)).ToImmutableArray(),
            AllMembers = allMembers
                .GroupBy(member => (member.Location, member.Path), (_, same) => same.First())
                .ToImmutableArray(),
            Viewed = CollectionViews.Among([.. allMembers], methods.Subject, bodies),
            TypeTest = TypeTestOf(primary, overloads),
            Basis = primary.Trace.Basis,
            Operator = operatorAgrees ? OperatorMeaning.SameAsEquals : model.Operator,
            OperatorsTellNull =
                model.Type.IsReferenceType
                && TellsNull(methods.EqualityOperator, onSame: Formulas.True, onDifferent: Formulas.False)
                && TellsNull(methods.InequalityOperator, onSame: Formulas.False, onDifferent: Formulas.True),
            Defects = defects
                .Defects.Select(WithMeantOverload)
                .Concat(DefectsOfDecidingBy(byHashAlone, model.Hash))
                .ToImmutableArray(),
        };
    }

    private bool TellsNull(IMethodSymbol? method, int onSame, int onDifferent)
    {
        // The operators that the compiler writes for a record ask its Equals about a null on the right.
        if (method is null)
            return !methods.Subject.IsRecord || Gives(Formulas.False, methods.Primary, trials.Left, Value.Null);

        return Gives(onSame, method, Value.Null, Value.Null)
            && Gives(onDifferent, method, trials.Left, Value.Null)
            && Gives(onDifferent, method, Value.Null, trials.Right);
    }

    private bool Gives(int verdict, IMethodSymbol method, Value left, Value right)
    {
        var trace = trials.Run(method, left, right);
        return trace.Verdict == verdict && trace.Thrown == Formulas.False;
    }

    /// <summary>
    /// An Equals that calls itself may have been meant to call its overload, if that comes to an end.
    /// </summary>
    private Defect WithMeantOverload(Defect defect)
    {
        if (defect.Kind != DefectKind.EndlessRecursion || methods.TypedEquals is not { } typed)
            return defect;

        var comesToEnd = bodies.Of(typed) is not null && trials.RunOrdinary(typed).Recursion is null;
        return comesToEnd ? defect with { Member = typed } : defect;
    }

    /// <summary>Runs and checks each method by which other code compares, the primary one first.</summary>
    private List<Entry> ReadEntries(DefectReader defects)
    {
        var runs = methods.Entries.Select(method => (method, trials.RunOrdinary(method))).ToList();
        var entries = new List<Entry>();
        foreach (var (method, trace) in runs)
        {
            // Most overloads and operators pass on to the primary method, whose members need no second reading.
            var reader =
                entries is [var primary, ..] && primary.Trace.Verdict == trace.Verdict
                    ? primary.Reader
                    : new MemberReader(trials.Facts, trace, bodies);
            entries.Add(new Entry(method, trace, reader));
            defects.Read(method, trace, reader.Members);
        }

        return entries;
    }

    private TypeTest TypeTestOf(Entry primary, List<Entry> overloads)
    {
        var test = TypeTestOf(primary);
        return overloads.TrueForAll(overload => TypeTestOf(overload) == test) ? test : TypeTest.DependsOnOverload;
    }

    private TypeTest TypeTestOf(Entry entry)
    {
        if (entry.Trace.DependsOnRunTimeType)
            return TypeTest.Other;
        if (!entry.Trace.ComparesTypes)
            return TypeTest.AcceptsSubclasses;

        return trials.RunOnRelatives(entry.Method).Verdict == Formulas.False ? TypeTest.Exact : TypeTest.Other;
    }

    private static bool IsWholeHash(ComparedMember member) =>
        member is { Comparison.Kind: ComparisonKind.HashCode, Path.Symbols: [] };

    private Defect[] DefectsOfDecidingBy(ComparedMember? wholeHash, HashModel? hash)
    {
        if (wholeHash is null || wholeHash.IsInherited || methods.IsFunction || HashesOneSmallValue(hash))
            return [];

        var defect = new Defect(DefectKind.DecidedByHash, wholeHash.Location, methods.Owner.Name);
        return [defect with { Source = wholeHash.Source }];
    }

    // Two ints with one hash code are one int.
    private static bool HashesOneSmallValue(HashModel? hash)
    {
        if (hash is null || hash.MayReadMore)
            return false;

        var members = hash.Mentions.Select(mention => mention.Member).Distinct(SymbolEqualityComparer.Default);
        return members.ToList() is [var only] && FitsInHash(only.ValueType());
    }

    private static bool FitsInHash(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum
        || type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_UInt32;

    /// <summary>A method by which other code compares, with its ordinary run and the members read from that.</summary>
    private sealed record Entry(IMethodSymbol Method, Trace Trace, MemberReader Reader)
    {
        public bool IsUnderstood => Reader.IsUnderstood && !Trace.IsInexact && Trace.Recursion is null;

        public bool Agrees(Entry other) => Trace.Verdict == other.Trace.Verdict;

        /// <summary>Whether the formulas agree, and whatever they do not show is the same code in both.</summary>
        public bool AgreesExactly(Entry other) =>
            Agrees(other)
            && Trace.IsInexact == other.Trace.IsInexact
            && Trace.EveryComparison.SetEquals(other.Trace.EveryComparison)
            && Trace.Approximations.SetEquals(other.Trace.Approximations)
            && Trace.SelfComparisons.SetEquals(other.Trace.SelfComparisons)
            && Trace.Crossings.SequenceEqual(other.Trace.Crossings);
    }
}
