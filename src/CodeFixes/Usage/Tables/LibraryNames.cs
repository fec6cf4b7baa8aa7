using System.Text.RegularExpressions;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Usage.Flows;

namespace AssertLint.CodeFixes.Usage.Tables;

/// <summary>The names by which a user knows the libraries and constructs that values are lost to.</summary>
internal static class LibraryNames
{
    public const string Platform = ".NET";
    public const string Reflection = "reflection";
    public const string Dynamic = "dynamic";
    public const string Variance = "variance";
    public const string Exceptions = "exceptions";
    public const string ImplicitCalls = "implicit calls";
    public const string OtherCode = "other constructs";

    /// <summary>By the start of a type's full name. The first row that fits counts.</summary>
    private static readonly (string Prefix, string Name)[] Known =
    [
        ("Microsoft.AspNetCore.Components", "Blazor"),
        ("Microsoft.AspNetCore.Mvc", "ASP.NET Core MVC"),
        ("Microsoft.AspNetCore", "ASP.NET Core"),
        ("Microsoft.EntityFrameworkCore", "Entity Framework Core"),
        ("Microsoft.Extensions.DependencyInjection", "dependency injection"),
        ("Microsoft.Extensions.Logging", "logging"),
        ("System.Activator", Reflection),
        ("System.ComponentModel.DataAnnotations", "data annotations"),
        ("System.ComponentModel", "data binding"),
        ("System.Linq.Queryable", "LINQ providers"),
        ("System.Net.Http.Json", "System.Text.Json"),
        ("System.Reflection", Reflection),
        ("System.Text.Json", "System.Text.Json"),
        ("System.Type", Reflection),
        ("System.Windows.Forms", "Windows Forms"),
        ("System.Windows", "WPF"),
    ];

    /// <summary>What a value is lost to at this member or type.</summary>
    public static string Of(ISymbol symbol)
    {
        var type = symbol as INamedTypeSymbol ?? symbol.ContainingType;
        if (type.IsInSource())
            return symbol is ITypeSymbol ? Reflection : OtherCode;

        var fullName = $"{type.ContainingNamespace}.{type.Name}.";
        var known = Array.Find(Known, row => fullName.StartsWith(row.Prefix + ".", StringComparison.Ordinal));
        if (known.Name is not null)
            return known.Name;

        if (type.ContainingAssembly is not { } assembly)
            return OtherCode;

        return assembly.IsPlatformAssembly()
            ? Platform
            : Regex.Replace(assembly.Name, @"\.(Abstractions|Contracts|Core)$", "");
    }
}
