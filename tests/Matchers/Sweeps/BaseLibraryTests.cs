using System.Collections;
using System.Text;

namespace AssertLint.Tests.Runtime.Sweeps;

/// <summary>Every public type of the base library that can be made in two states.</summary>
public class BaseLibraryTests
{
    private static readonly List<Specimen> All = [.. Specimens.OfBaseLibrary()];

    // Settings that steer what an object will do, and that it keeps to itself. The docs list them.
    private static readonly string[] HiddenSettings =
    [
        "AsnWriter.initialCapacity",
        "AssociatedMetadataTypeTypeDescriptionProvider.associatedMetadataType",
        "CultureInfo.useUserOverride",
        "Lazy`1.isThreadSafe",
        "Lazy`1.mode",
        "Lazy`2.isThreadSafe",
        "Lazy`2.mode",
        "LicenseException.instance",
        "LicenseProviderAttribute.typeName",
        "Regex.matchTimeout",
        "RunWorkerCompletedEventArgs.result",
        "UniqueConstraint.columnNames",
        "UniqueConstraint.isPrimaryKey",
        "UniqueConstraint.name",
        "Uri.dontEscape",
        "CodeIdentifiers.caseSensitive",
        "XmlDocument.PreserveWhitespace",
        "XslCompiledTransform.enableDebug",
        "ZLibException.zlibErrorCode",
        "ZLibException.zlibErrorContext",
        "ZLibException.zlibErrorMessage",
    ];

    // Each holds a task or a stream, or has an Equals of the platform's that finds it unequal to its copy.
    private static readonly string[] UnequalToTheirCopies =
    [
        "BatchBlock`1",
        "BlobWriter",
        "ParameterModifier",
        "SqlBytes",
        "TaskCompletionSource",
        "TaskCompletionSource`1",
    ];

    // The platform's own Equals or enumerator throws on these values.
    private static readonly string[] Throwing =
    [
        "ForeignKeyConstraint",
        "PropertyTabAttribute",
        "SqlString",
        "XmlQuerySequence`1",
    ];

    [Fact]
    public void The_sweep_reaches_hundreds_of_types() =>
        Assert.InRange(All.DistinctBy(specimen => specimen.Type).Count(), 600, 5_000);

    [Fact]
    public void Two_states_never_match_unless_the_difference_is_left_out_on_purpose()
    {
        var falsePasses = All.Where(specimen => Verdict(specimen, 2) == true && !IsLeftOut(specimen));

        Assert.Equal("", Names(falsePasses));
    }

    [Fact]
    public void One_state_matches_its_copy()
    {
        var falseMismatches = All.Where(specimen =>
            Verdict(specimen, 1) == false && !IsUnequalToItsCopy(specimen.Type)
        );

        Assert.Equal("", Names(falseMismatches));
    }

    private static bool IsLeftOut(Specimen specimen)
    {
        var type = specimen.Type;
        var isOrigin = type.IsAssignableTo(typeof(Exception)) && specimen.Difference == nameof(Exception.Source);
        var isNoKind = type == typeof(DateTime) && specimen.Difference == "kind";
        return isOrigin
            || isNoKind
            || DiffersInStorageOnly(specimen)
            || HiddenSettings.Contains($"{type.Name}.{specimen.Difference}");
    }

    private static bool DiffersInStorageOnly(Specimen specimen) =>
        (specimen.Make(1), specimen.Make(2)) switch
        {
            (IEnumerable left, IEnumerable right) => left.Cast<object>().SequenceEqual(right.Cast<object>()),
            (StringBuilder left, StringBuilder right) => left.ToString() == right.ToString(),
            _ => false,
        };

    // An attribute's Equals compares its private helpers by reference.
    private static bool IsUnequalToItsCopy(Type type) =>
        type.Namespace == "System.ComponentModel.DataAnnotations" || UnequalToTheirCopies.Contains(type.Name);

    /// <summary>Null if the runtime refuses to give one, as it does for a type that shows nothing.</summary>
    private static bool? Verdict(Specimen specimen, int expectedState)
    {
        try
        {
            return Compare.All(specimen.Make(1), specimen.Make(expectedState)).IsMatch;
        }
        catch (Exception failure)
            when (failure.Message.Contains("no public members") || Throwing.Contains(specimen.Type.Name))
        {
            return null;
        }
    }

    private static string Names(IEnumerable<Specimen> specimens) =>
        string.Join(", ", specimens.Select(specimen => $"{specimen.Type.Name}.{specimen.Difference}").Distinct());
}
