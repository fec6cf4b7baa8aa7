namespace AssertLint.Tests.CodeFixes;

/// <summary>Code on which most rules have something to say.</summary>
internal static class FlawedCode
{
    public const string Imports = """
        using AssertLint;
        using Moq;
        using Xunit;
        using static AssertLint.Matchers;

        """;

    public const string Production = """
        public class Plan
        {
            public int Total;

            public static bool operator ==(Plan p, int n) => p.Total <= n;

            public static bool operator !=(Plan p, int n) => !(p == n);
        }

        public class Dto
        {
            public int Id { get; set; }
            public string Name { get; set; }
            public List<int> Tags { get; set; }

            public override bool Equals(object obj)
            {
                var o = (Dto)obj;
                return Id == o.Id && (Name == null || Name == o.Name) && Tags.SequenceEqual(o.Tags);
            }

            public override int GetHashCode() => HashCode.Combine(Id, Tags);
        }
        """;

    public const string Tests = """
        public class Tests
        {
            public void Run(Dto actual, Mock<IComparable<Dto>> mock, float ratio, object boxed)
            {
                var expected = new Dto { Id = actual.Id };
                Assert.Equal(expected, actual);
                mock.Verify(m => m.CompareTo(expected));
                Assert.True(new Plan() == 20, "why");
                Assert.True(
                    actual.Id > 0
                        && actual.Id < 9
                        && actual.Id.Equals(1L)
                        && ratio == 0.1
                        && boxed == (IComparable)1
                );
                Assert.Equal(1, actual.Id);
                Assert.Equal("{\"a\":1}", actual.Name);
                Assert.Null(actual.Tags);
                Assert.Equal<object>(1L, actual.Id);
                Assert.Equal(DateTime.Now, DateTime.MinValue);
                Assert.Equal(new Plan(), boxed);
                Assert.Equal(ratio, ratio);
                Assert.NotNull(new object());
                Expect.That(actual, new { Nmae = IsString("("), Id = IsOneOf(new[] { 1 }) });
                Compare.All(actual, expected);
                Assert.ThrowsAsync<Exception>(() => Task.CompletedTask);
                actual.Name.StartsWith("a");
                var unmarked = new Mock<IComparable<Plan>>();
                unmarked.Setup(m => m.CompareTo(new Plan { Total = 1 }));
                unmarked.Verify();
            }
        }
        """;

    public static readonly Setup Libraries = new(Library.Xunit2, Library.Moq);
}
