namespace AssertLint;

/// <summary>The schemes that <see cref="Matchers.IsUrl"/> accepts.</summary>
public enum UrlKind
{
    /// <summary>Any scheme.</summary>
    Any,

    /// <summary>http and https.</summary>
    Http,

    /// <summary>file.</summary>
    File,

    /// <summary>postgres and postgresql, also with a driver, as in postgresql+asyncpg.</summary>
    Postgres,

    /// <summary>amqp and amqps.</summary>
    Amqp,

    /// <summary>redis and rediss.</summary>
    Redis,
}
