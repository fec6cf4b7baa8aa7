namespace AssertLint.Tests.CodeFixes.Usage;

/// <summary>The sample of the matcher runtime.</summary>
internal static class MatcherSamples
{
    public static MemberSample Matchers =>
        new(nameof(Matchers))
        {
            Usings = "using AssertLint;\nusing static AssertLint.Matchers;",
            Harmless = """
                var rules = MatchRules.For<Probe>().Within(p => p.X, 1).IgnoreWhenExpectedNull(p => p.Inner);
                var all = MatchRules.Combine(rules, MatchRules.For<Probe>().AllowingSubtypes());
                Expect.That(a, IsEquivalentTo(b, all) & IsLike(b) & !IsNull() & IsNotNull() & IsSameAs(a));
                Expect.That(a, IsInstanceOf<Probe>() & Satisfies<Probe>(p => true) & (IsAnything() | IsNull()));
                Expect.That(list, IsSequence(IsEquivalentTo(a), IsEquivalentTo(b)) & HasLength(2) & !IsEmpty());
                Expect.That(list, HasItem(IsLike(a)) & HasItems(IsLike(a)) & AllItems(IsLike(a)) & HasNoItem(IsNull()));
                Expect.That(list, IsEquivalentTo(new[] { b, a }).InAnyOrder());
                Expect.That(a, IsEquivalentTo(b, MatchRules.For<Probe>().Only(p => p.X).Check(p => p.X, 0)));
                Expect.That(a, IsEquivalentTo(b, rules.Ignore(p => p.X).CompareBy(p => p.Inner, (x, y) => true)));
                Expect.That(a, IsEquivalentTo(b, MatchRules.For<Probe>().Using((x, y) => true)));
                Expect.That(a, HasMembers(new { X = IsGreaterThan(-1) & IsLessThan(1) & IsAtLeast(0) & IsAtMost(0) }));
                Expect.That(a, !(IsBetween(0, 1) | IsApproximately(1, 1) | IsNaN() | IsPositive() | IsUuid()));
                Expect.That(a, !(IsString() | StartsWith("a") | EndsWith("a") | HasSubstring("a") | IsOneOf(1, 2)));
                Expect.That(a, !(IsNow() | IsToday() | IsDate() | IsCloseTo(DateTime.UtcNow, TimeSpan.FromDays(1))));
                Expect.That(a, !IsJsonEquivalentTo("1"));
                _ = (Compare.All(a, b).IsMatch, Compare.Specified(a, new Probe { X = 1 }).Message);
                _ = (IsLike(b).Matches(a), IsLike(b).Match(a), list.Distinct(rules.ToComparer()).Count());
                """,
            Comparisons = ["Compare.All(a, b, MatchRules.For<Probe>().UsingEquals())", "IsEqualTo(a).Matches(b)"],
        };
}
