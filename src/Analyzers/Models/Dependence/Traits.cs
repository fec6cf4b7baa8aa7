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

    /// <summary>It makes an object of the code under test, and hands it nothing that it could change.</summary>
    Builds = 1 << 2,

    /// <summary>It works out a value by the platform or by a helper, either of which may be what is tested.</summary>
    Computes = 1 << 3,

    /// <summary>The clock shows how long other code took.</summary>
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

    /// <summary>It may notice any code that the test runs: that it throws, takes long, or makes the test end early.</summary>
    Watches = 1 << 10,

    /// <summary>It uses a static object of the tests, which any code that runs may have changed.</summary>
    UsesStatics = 1 << 11,

    UsesFiles = 1 << 12,

    MakesTempPath = 1 << 13,

    /// <summary>What a check sees of it may change with code that is not the test's.</summary>
    Live = RunsCode | ReachesOut,

    /// <summary>It may fail the test for what other code does, and reaches no such code by itself.</summary>
    Judges = Checks | Watches | Computes,

    /// <summary>Nothing is known of it.</summary>
    Unknown = ReachesOut | Checks,
}
