using static AssertLint.Tests.Rules.MoveToTests.Retiring;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>After the move, just the members count that Equals read.</summary>
public class ComparedMemberTests
{
    private const string Hash = "public override int GetHashCode() => 0;";

    [Theory]
    [InlineData("int ITenant.Tenant { get; set; }")]
    [InlineData("int ITenant.Tenant { get; set; } public int Tenant { get; set; }")]
    public async Task A_member_that_is_read_through_an_interface_counts(string members)
    {
        var production = Tenanted(members, "&& ((ITenant)this).Tenant == ((ITenant)o).Tenant");

        var after = await KeepsVerdictsAsync(
            production,
            [Equal("Dto.Of(7)", "Dto.Of(7)")],
            [Equal("Dto.Of(1)", "Dto.Of(7)")]
        );

        AssertEqualsIsGone(after);
    }

    [Theory]
    [InlineData("int ITenant.Tenant { get; set; }")]
    [InlineData(
        "int t; int ITenant.Tenant { get => 0; set => t = value; } public int this[int i] { get => t; set => t = value; }"
    )]
    public async Task Public_state_that_is_no_plain_member_does_not_count_unless_Equals_read_it(string members)
    {
        var after = await KeepsVerdictsAsync(
            Tenanted(members, ""),
            [Equal("Dto.Of(1)", "Dto.Of(7)")],
            [Equal("new Dto { N = 2 }", "Dto.Of(7)")]
        );

        Verify.Holds(".Only(d => d.N, d => d.Name)", after["Tests.cs"]);
    }

    [Theory]
    [InlineData("base.Equals(obj)")]
    [InlineData("Status == o.Status && base.Data == ((Reply)o).Data")]
    public async Task A_member_that_a_subclass_hides_counts(string ofBase)
    {
        var production = $$"""
            public class Reply
            {
                public string Data { get; set; }
                public int Status { get; set; }
                public override bool Equals(object obj) => obj is Reply o && Status == o.Status && Data == o.Data;
                {{Hash}}
            }

            public class TextReply : Reply
            {
                public new string Data { get; set; }
                public override bool Equals(object obj) => obj is TextReply o && {{ofBase}} && Data == o.Data;
                {{Hash}}
                public static TextReply Of(string hidden) { var r = new TextReply(); ((Reply)r).Data = hidden; return r; }
            }
            """;

        var after = await KeepsVerdictsAsync(
            production,
            [Equal("TextReply.Of(\"a\")", "TextReply.Of(\"a\")")],
            [Equal("TextReply.Of(null)", "TextReply.Of(\"a\")"), Equal("TextReply.Of(\"a\")", "TextReply.Of(null)")]
        );

        Verify.Holds("Expect.That", after["Tests.cs"]);
    }

    [Fact]
    public async Task A_getter_that_makes_a_new_object_of_its_own_type_counts()
    {
        const string Category = $$"""
            public class Category
            {
                private string parent;
                public string Name { get; set; }
                public Category Parent { get => parent is null ? null : new() { Name = parent }; set => parent = value?.Name; }
                public override bool Equals(object obj) => obj is Category o && Name == o.Name && Equals(Parent, o.Parent);
                {{Hash}}
                public static Category In(string parent) => new() { Parent = new() { Name = parent } };
            }
            """;

        var after = await KeepsVerdictsAsync(
            Category,
            [Equal("Category.In(\"a\")", "Category.In(\"a\")")],
            [Equal("Category.In(\"a\")", "Category.In(\"b\")")]
        );

        AssertEqualsIsGone(after);
    }

    [Fact]
    public async Task The_private_state_of_a_struct_does_not_come_to_count_when_its_Equals_goes()
    {
        const string Point = $$"""
            public struct Point
            {
                private int reads;
                public int X { get; set; }
                public int Y { get; set; }
                public override bool Equals(object obj) => obj is Point o && X == o.X && (Y == 0 || Y == o.Y);
                {{Hash}}
                public Point Read() { reads++; return this; }
            }
            """;

        var after = await KeepsVerdictsAsync(
            Point,
            [Equal("new Point()", "new Point().Read()")],
            [Equal("new Point { X = 1 }", "new Point().Read()")]
        );

        Verify.Holds(".Only(p => p.X, p => p.Y)", after["Tests.cs"]);
    }

    [Theory]
    [InlineData("Size == o.Size", "RefusingNaN", true)]
    [InlineData("Size.Equals(o.Size)", ".CompareBy(d => d.Score", false)]
    public async Task Doubles_share_one_rule_unless_Equals_compares_them_in_two_ways(
        string ofSize,
        string written,
        bool refusesNaN
    )
    {
        var production = $$"""
            public class Dto
            {
                public double Score { get; set; }
                public double Size { get; set; }
                public override bool Equals(object obj) => obj is Dto o && Score == o.Score && {{ofSize}};
                {{Hash}}
            }
            """;
        string[] sizeIsNaN = [Equal("new Dto { Size = double.NaN }", "new Dto { Size = double.NaN }")];

        var after = await KeepsVerdictsAsync(
            production,
            [Equal("new Dto { Score = 1 / 0.0 }", "new Dto { Score = 1 / 0.0 }"), .. refusesNaN ? [] : sizeIsNaN],
            [Equal("new Dto { Score = double.NaN }", "new Dto { Score = double.NaN }"), .. refusesNaN ? sizeIsNaN : []]
        );

        Verify.Holds(written, after["Tests.cs"]);
    }

    private static string Equal(string expected, string actual) => $"Assert.Equal({expected}, {actual});";

    private static string Tenanted(string members, string comparison) =>
        $$"""
            public interface ITenant { int Tenant { get; set; } }

            public class Dto : ITenant
            {
                public int N { get; set; }
                public string Name { get; set; }
                {{members}}
                public override bool Equals(object obj) => obj is Dto o && N == o.N && Name == o.Name {{comparison}};
                {{Hash}}
                public static Dto Of(int tenant) { var dto = new Dto(); ((ITenant)dto).Tenant = tenant; return dto; }
            }
            """;
}
