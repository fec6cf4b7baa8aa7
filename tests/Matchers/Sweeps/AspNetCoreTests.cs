using System.Security.Claims;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Primitives;
using static AssertLint.Tests.Runtime.Row;

namespace AssertLint.Tests.Runtime.Sweeps;

/// <summary>The values that a test of a controller or an endpoint compares.</summary>
public class AspNetCoreTests
{
    private static readonly Dictionary<string, Func<int, object>> Makers = new()
    {
        ["FormFile"] = n => Upload(new MemoryStream([0, (byte)n, 0])),
        ["configuration"] = n => new ConfigurationBuilder().AddInMemoryCollection([new("a:b", $"{n}")]).Build(),
        ["ConfigurationManager"] = n => Managed(n),
        ["OkObjectResult"] = n => new OkObjectResult(new Line($"{n}")),
        ["ActionResult<T>"] = n => new ActionResult<Line>(new Line($"{n}")),
        ["CreatedAtActionResult"] = n => new CreatedAtActionResult("Get", "Orders", new { id = n }, null),
        ["FileContentResult"] = n => new FileContentResult([(byte)n], "text/plain"),
        ["typed result"] = n => TypedResults.Created("/orders", new Line($"{n}")),
        ["typed problem"] = n => TypedResults.Problem($"{n}"),
        ["ValidationProblemDetails"] = n => new ValidationProblemDetails(Invalid(n)),
        ["ModelStateDictionary"] = n => new SerializableError(Invalid(n)),
        ["HeaderDictionary"] = n => new HeaderDictionary { ["a"] = $"{n}" },
        ["QueryCollection"] = n => new QueryCollection(new Dictionary<string, StringValues> { ["a"] = $"{n}" }),
        ["RouteValueDictionary"] = n => new RouteValueDictionary(new { id = n }),
        ["HtmlContentBuilder"] = n => new Microsoft.AspNetCore.Html.HtmlContentBuilder().Append($"{n}"),
        ["PathString"] = n => new PathString($"/{n}"),
        ["StringSegment"] = n => new StringSegment($"a{n}", 1, 1),
        ["CookieOptions"] = n => new CookieOptions { Path = $"/{n}" },
        ["ClaimsPrincipal"] = n => new ClaimsPrincipal(new ClaimsIdentity([new Claim("id", $"{n}")])),
    };

    public static TheoryData<string> Kinds => [.. Makers.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_value_matches_its_copy_and_no_other(string kind)
    {
        var make = Makers[kind];
        HoldAmongMany(Yes(make(1), make(1)), No(make(1), make(2)));
    }

    [Fact]
    public void Comparing_a_file_leaves_its_stream_where_it_was()
    {
        using var stream = new MemoryStream([0, 1, 0]);

        Expect.That(Upload(stream), Upload(new MemoryStream([9, 1, 9])));

        Assert.Equal(0, stream.Position);
    }

    [Fact]
    public void Two_collection_classes_of_the_framework_go_by_their_items()
    {
        var request = new DefaultHttpContext().Request;
        request.QueryString = new("?a=1");

        Hold(Yes(request.Query, Makers["QueryCollection"](1)), No(request.Query, Makers["QueryCollection"](2)));
    }

    [Fact]
    public void A_problem_matches_the_JSON_that_is_written_for_it()
    {
        var json = JsonSerializer.Serialize(Problem(400), JsonSerializerOptions.Web);

        Hold(
            Yes(json, IsJson(IsEquivalentTo(Problem(400)).IgnoringTypes())),
            No(json, IsJson(IsEquivalentTo(Problem(404)).IgnoringTypes()))
        );

        static ProblemDetails Problem(int code) => new() { Title = "a", Extensions = { ["code"] = code } };
    }

    private static FormFile Upload(Stream stream) =>
        new(stream, 1, 1, "file", "a.txt") { Headers = new HeaderDictionary() };

    private static ConfigurationManager Managed(int value) => new() { ["a"] = $"{value}" };

    private static ModelStateDictionary Invalid(int error)
    {
        var state = new ModelStateDictionary();
        state.AddModelError("name", $"{error}");
        return state;
    }
}
