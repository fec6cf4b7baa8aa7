using System.Net;
using AssertLint.Engine;
using AssertLint.Reporting;
using AssertLint.Values;

namespace AssertLint.Families;

/// <summary>Matches the status of an HTTP response, and its body if it is given a pattern for that.</summary>
internal sealed class ResponseMatcher(HttpStatusCode status, bool hasBody, object? body) : Matcher
{
    private const int LargestBody = 64 << 20;
    private const int LongestBodyShown = 1_000;

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LongestWaitForMessage = TimeSpan.FromSeconds(1);
    private static readonly PathStep Body = PathStep.Member("Body");

    protected override string Description =>
        hasBody ? $"a response {Name(status)} with the body {Printer.Print(body)}" : $"a response {Name(status)}";

    protected override bool Test(object? actual, MatchContext context)
    {
        if (actual is not HttpResponseMessage response)
            return actual is Task && Fail.Noted(actual, this, "await the task first", context);

        var reported = context.MismatchCount;

        // With another status the body is about something else, and its differences would only distract.
        var matches = MatchStatus(response, context) && (!hasBody || MatchBody(response.Content, context));
        if (!matches && context.MismatchCount > reported)
        {
            var exchange = Describe(response);
            Fail.AddDetails(reported, _ => exchange, context);
        }

        return matches;
    }

    private static string Name(HttpStatusCode code) =>
        Enum.IsDefined(typeof(HttpStatusCode), code) ? $"{(int)code} {code}" : $"{(int)code}";

    private static string[] Describe(HttpResponseMessage response)
    {
        var request = response.RequestMessage is { } sent
            ? $"{sent.Method} {sent.RequestUri?.OriginalString}"
            : "unknown";
        var type = response.Content?.Headers.ContentType?.MediaType;
        var shown = Read(response.Content, LongestWaitForMessage, out _) switch
        {
            null => "could not be read",
            "" => "empty",
            var text => Printer.Cut(FailureMessage.OnOneLine(text), LongestBodyShown),
        };
        return
        [
            $"request: {FailureMessage.Shorten(request)}",
            $"status: {Name(response.StatusCode)}",
            type is null ? $"body: {shown}" : $"body ({type}): {shown}",
        ];
    }

    /// <summary>
    /// The text of the body, which stays buffered. Null if it fails, is too large, or does not come in time.
    /// </summary>
    private static string? Read(HttpContent? content, TimeSpan wait, out Exception? failure)
    {
        failure = null;
        if (content is null)
            return "";

        try
        {
            // On a thread of its own, a user's own content cannot wait for the thread that is waiting here.
            var reading = Task
                .Factory.StartNew(Buffered, default, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                .Unwrap();
            return reading.Wait(wait) ? reading.Result : null;
        }
        catch (AggregateException thrown)
        {
            failure = thrown.InnerException;
            return null;
        }

        async Task<string> Buffered()
        {
            await content.LoadIntoBufferAsync(LargestBody).ConfigureAwait(false);
            return await content.ReadAsStringAsync().ConfigureAwait(false);
        }
    }

    private bool MatchStatus(HttpResponseMessage response, MatchContext context)
    {
        if (response.StatusCode == status)
            return true;

        context.Path.Enter(PathStep.Member(nameof(response.StatusCode)));
        Fail.Text(Name(status), Name(response.StatusCode), context);
        context.Path.Leave();
        return false;
    }

    private bool MatchBody(HttpContent? content, MatchContext context)
    {
        // A body that cannot be read is an error, so that ! cannot turn it into a pass.
        var text = Read(content, LongestWait, out var failure);
        if (failure is not null)
            throw new InvalidOperationException(
                $"The body at {context.Path.Where()} cannot be read: {failure.Message}",
                failure
            );
        if (text is null)
            throw context.Path.PastLimit("30 s for the body of a response");

        var isJson = HttpBodies.IsJson(content) && text.Length > 0;
        return context.Matches(text, isJson ? Matchers.IsJson(body) : body, Body);
    }
}
