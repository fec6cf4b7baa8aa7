namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Only some versions of AutoMapper ask Equals whether they have met an object before.</summary>
public class MapperLoopTests
{
    private const string Hash = "public override int GetHashCode() => X;";

    [Theory]
    [Trait("Category", "Slow")]
    [InlineData(nameof(Library.AutoMapper10), Hash, false)]
    [InlineData(nameof(Library.AutoMapper12), Hash, true)]
    [InlineData(nameof(Library.AutoMapper12), "", false)]
    [InlineData(nameof(Library.AutoMapper14), Hash, false)]
    public async Task Equals_stays_just_where_it_makes_one_copy_of_two_objects(string mapper, string hash, bool isAsked)
    {
        var production = $$"""
            public class Dto
            {
                public int X { get; set; }
                public Dto Parent { get; set; }
                public override bool Equals(object obj) => obj is Dto o && X == o.X;
                {{hash}}
            }
            public class Copy { public int X { get; set; } public Copy Parent { get; set; } }
            public static class Copier
            {
                public static bool Joins(Dto child)
                {
                    var mapper = new AutoMapper.MapperConfiguration(maps => maps.CreateMap<Dto, Copy>()).CreateMapper();
                    var copy = mapper.Map<Copy>(child);
                    return copy.Parent == copy;
                }
            }
            """;
        var library = Library.Named(mapper);
        var test = Test(
            Library.Xunit2,
            $"Assert.Equal({(isAsked ? "true" : "false")}, Copier.Joins(new Dto {{ Parent = new Dto() }}));"
        );
        var lib = await Sandbox.Empty.AddAsync("Lib", library, [], ("Lib.cs", production));
        var before = await lib.AddAsync("Tests", new Setup(Library.Xunit2, library), ["Lib"], ("Tests.cs", test));

        var retired = await MoveOutcome.OfRetiringAsync(before);

        Assert.Equal(isAsked, retired.KeepsEquals);
        Assert.Equal([true], (await before.VerdictsAsync()).Values);
        Assert.Equal([true], (await retired.After.VerdictsAsync()).Values);
    }
}
