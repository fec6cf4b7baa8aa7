using System.Net;
using AssertLint.Families;

namespace AssertLint;

public static partial class Matchers
{
    /// <summary>
    /// An <c>HttpResponseMessage</c> with this status. A failure shows the request, the status and the body.
    /// </summary>
    public static Matcher IsResponse(HttpStatusCode status) => new ResponseMatcher(status, hasBody: false, body: null);

    /// <summary>
    /// An <c>HttpResponseMessage</c> with this status, whose body matches the pattern: as JSON if its content type says
    /// so, and else as text. The body can be read again afterwards.
    /// </summary>
    public static Matcher IsResponse(HttpStatusCode status, object? body) =>
        new ResponseMatcher(status, hasBody: true, body);
}
