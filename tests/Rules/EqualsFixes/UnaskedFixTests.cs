namespace AssertLint.Tests.Rules.EqualsFixes;

/// <summary>Where an Equals could have meant two things, its fix waits until someone asks for it.</summary>
public class UnaskedFixTests
{
    private const string Equal = "public override bool Equals(object obj) => obj is Dto o && ";

    [Theory]
    [InlineData("ASL1001", "public bool Equals(Dto o) { ArgumentNullException.ThrowIfNull(o); return X == o.X; }")]
    [InlineData(
        "ASL1001",
        "public override bool Equals(object obj) => obj is Dto o ? X == o.X : throw new Exception();"
    )]
    [InlineData("ASL1004", Equal + "Tags == o.Tags; public override int GetHashCode() => HashCode.Combine(X, Tags);")]
    [InlineData("ASL1005", Equal + "X == o.X || obj is string text && Name == text;")]
    [InlineData("ASL1006", Equal + "X == o.Size;")]
    [InlineData("ASL1006", Equal + "X == o.X && Size == Size;")]
    [InlineData("ASL1007", Equal + "Name == o.Name; public override int GetHashCode() => HashCode.Combine(Name, X);")]
    [InlineData("ASL1007", Equal + "X == o.X; public override int GetHashCode() => X * 397 ^ Size.GetHashCode();")]
    [InlineData("ASL1011", Equal + "X == o.X && Name != null && Name.Equals(o.Name);")]
    [InlineData("ASL1012", Equal + "Tags.All(o.Tags.Contains);")]
    public async Task It_is_a_judgement(string id, string members)
    {
        var before = await Sandbox.OfAsync(Dto(members));

        Assert.Equal(before.Text, (await before.FormatAsync(id)).Text);
        Assert.NotEqual(before.Text, (await before.FixAllAsync(id)).Text);
    }

    [Theory]
    [InlineData("ASL1001", "public override bool Equals(object obj) => X == ((Dto)obj).X;")]
    [InlineData("ASL1006", Equal + "X == X;")]
    [InlineData("ASL1006", Equal + "X == o.Size && Size == o.Size;")]
    [InlineData("ASL1012", Equal + "Tags.Zip(o.Tags).All(pair => pair.First == pair.Second);")]
    public async Task A_slip_with_one_meaning_is_mended(string id, string members)
    {
        var before = await Sandbox.OfAsync(Dto(members));

        Assert.NotEmpty(await before.DiagnosticsAsync(id));
        Assert.Empty(await (await before.FormatAsync(id)).DiagnosticsAsync(id));
    }

    [Theory]
    [InlineData("ASL1006", Equal + "X == o.Size;", "X == o.X;", "Size == o.Size;")]
    [InlineData("ASL2002", Equal + "Tag == o.Tag; object Tag;", " Equals(Tag, o.Tag)", "ReferenceEquals(Tag, o.Tag)")]
    public async Task The_light_bulb_offers_both_meanings(string id, string members, string likelier, string other)
    {
        var before = await Sandbox.OfAsync(Dto(members));

        var actions = await before.ActionsAsync(Assert.Single(await before.DiagnosticsAsync(id)));

        Assert.Equal(2, actions.Count);
        Verify.Holds(likelier, (await before.ApplyAsync(actions[0])).Text);
        Verify.Holds(other, (await before.ApplyAsync(actions[1])).Text);
    }
}
