namespace AssertLint.Engine.Policies;

/// <summary>What a whole comparison lets pass, beside what its rules say.</summary>
[Flags]
internal enum Leniency
{
    None = 0,
    SkipsNulls = 1,
    InAnyOrder = 2,
    IgnoresTypes = 4,

    /// <summary>A dictionary or a JSON object may have keys that its pattern lacks.</summary>
    AllowsMoreKeys = 8,
    All = SkipsNulls | InAnyOrder | IgnoresTypes | AllowsMoreKeys,
}
