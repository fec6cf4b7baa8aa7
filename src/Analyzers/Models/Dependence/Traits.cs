namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>What a <see cref="Step"/> does.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>It runs code under test, or reads a constant or a type of that code.</summary>
    RunsCode = 1 << 0,

    /// <summary>It uses something else that the test has not made, such as a file or a fixture.</summary>
    ReachesOut = 1 << 1,

    /// <summary>It makes an object of the code under test, with no arguments.</summary>
    Builds = 1 << 2,

    /// <summary>It works out a value by the platform or by a helper, either of which may be what is tested.</summary>
    Computes = 1 << 3,

    ReadsClock = 1 << 4,

    /// <summary>It may be meant to fail the test.</summary>
    Checks = 1 << 5,

    /// <summary>It arms a mock, which then fails the test if the code does not bear with it.</summary>
    SetsTrap = 1 << 6,

    /// <summary>It calls a method of the code under test, and does not only construct.</summary>
    Acts = 1 << 7,

    MakesMock = 1 << 8,

    /// <summary>It has an assertion, or verifies a mock, and so <see cref="Checks"/> for certain.</summary>
    Asserts = 1 << 9,

    /// <summary>What a check sees of it may change with code that is not the test's.</summary>
    Live = RunsCode | ReachesOut,

    /// <summary>Nothing is known of it.</summary>
    Unknown = ReachesOut | Checks,
}
