namespace AssertLint.Tests.Harness;

/// <summary>A real package that code under test compiles and runs against. It is downloaded on first use.</summary>
/// <param name="Name">What theories call it.</param>
/// <param name="Package">Its id.</param>
/// <param name="Version">Its version.</param>
/// <param name="Usings">The lines that a file needs to use it.</param>
public sealed record Library(string Name, string Package, string Version, string Usings)
{
    public static readonly Library Xunit2 = new(nameof(Xunit2), "xunit", "2.9.3", "using Xunit;");
    public static readonly Library Xunit3 = new(nameof(Xunit3), "xunit.v3.assert", "4.0.3", "using Xunit;");
    public static readonly Library Xunit3Core = new(nameof(Xunit3Core), "xunit.v3.extensibility.core", "4.0.3", "");
    public static readonly Library NUnit3 = new(nameof(NUnit3), "NUnit", "3.14.0", "using NUnit.Framework;");
    public static readonly Library NUnit4 = new(
        nameof(NUnit4),
        "NUnit",
        KnowsOverloadPriority ? "4.6.1" : "4.4.0",
        "using NUnit.Framework;\nusing NUnit.Framework.Legacy;"
    );
    public static readonly Library NUnit41 = NUnit4 with { Name = nameof(NUnit41), Version = "4.1.0" };
    public static readonly Library NUnit5 = new(
        nameof(NUnit5),
        "NUnit",
        "5.0.0",
        "using NUnit.Framework;\nusing NUnit.Framework.Legacy;"
    );
    public static readonly Library MSTest2 = new(
        nameof(MSTest2),
        "MSTest.TestFramework",
        "2.2.10",
        "using Microsoft.VisualStudio.TestTools.UnitTesting;"
    );
    public static readonly Library MSTest3 = MSTest2 with { Name = nameof(MSTest3), Version = "3.11.1" };
    public static readonly Library MSTest4 = MSTest2 with { Name = nameof(MSTest4), Version = "4.5.3" };
    public static readonly Library Shouldly = new(nameof(Shouldly), "Shouldly", "4.3.0", "using Shouldly;");
    public static readonly Library FluentAssertions4 = new(
        nameof(FluentAssertions4),
        "FluentAssertions",
        "4.19.4",
        "using FluentAssertions;"
    );
    public static readonly Library FluentAssertions5 = FluentAssertions4 with
    {
        Name = nameof(FluentAssertions5),
        Version = "5.10.3",
    };
    public static readonly Library FluentAssertions6 = FluentAssertions4 with
    {
        Name = nameof(FluentAssertions6),
        Version = "6.12.2",
    };
    public static readonly Library FluentAssertions7 = FluentAssertions4 with
    {
        Name = nameof(FluentAssertions7),
        Version = "7.2.2",
    };
    public static readonly Library AwesomeAssertions = new(
        nameof(AwesomeAssertions),
        "AwesomeAssertions",
        "9.6.0",
        "using AwesomeAssertions;"
    );
    public static readonly Library TUnit = new(
        nameof(TUnit),
        "TUnit.Assertions",
        "1.87.0",
        "using TUnit.Assertions;\nusing TUnit.Assertions.Extensions;"
    );
    public static readonly Library Moq = new(nameof(Moq), "Moq", "4.20.72", "using Moq;");
    public static readonly Library Moq421 = Moq with { Name = nameof(Moq421), Version = "4.21.0" };
    public static readonly Library NSubstitute = new(nameof(NSubstitute), "NSubstitute", "5.3.0", "using NSubstitute;");
    public static readonly Library NSubstitute3 = NSubstitute with { Name = nameof(NSubstitute3), Version = "3.1.0" };
    public static readonly Library NSubstitute6 = NSubstitute with { Name = nameof(NSubstitute6), Version = "6.2.0" };
    public static readonly Library FakeItEasy = new(nameof(FakeItEasy), "FakeItEasy", "9.0.1", "using FakeItEasy;");
    public static readonly Library Newtonsoft = new(
        nameof(Newtonsoft),
        "Newtonsoft.Json",
        "13.0.4",
        "using Newtonsoft.Json;"
    );
    public static readonly Library AutoMapper10 = new(
        nameof(AutoMapper10),
        "AutoMapper",
        "10.1.1",
        "using AutoMapper;"
    );
    public static readonly Library AutoMapper12 = AutoMapper10 with { Name = nameof(AutoMapper12), Version = "12.0.1" };
    public static readonly Library AutoMapper14 = AutoMapper10 with { Name = nameof(AutoMapper14), Version = "14.0.0" };

    /// <summary>Before C# 13, a lambda given to NUnit 4.6 is ambiguous, and TUnit binds other overloads.</summary>
    public static bool KnowsOverloadPriority => Enum.IsDefined((Microsoft.CodeAnalysis.CSharp.LanguageVersion)1300);

    /// <summary>For theories, whose data must be plain: <c>[InlineData(nameof(Library.NUnit4))]</c>.</summary>
    public static Library Named(string name) => (Library)typeof(Library).GetField(name)!.GetValue(null)!;

    /// <summary>The library, with what <see cref="MarkedAsTests"/> needs, and a framework if it is none.</summary>
    public Setup WithTestAttribute() =>
        Package switch
        {
            "xunit" => new(this),
            "Shouldly" or "FluentAssertions" or "AwesomeAssertions" => new(this, Xunit2),
            _ => new(this, Xunit3Core),
        };

    public override string ToString() => Name;
}
