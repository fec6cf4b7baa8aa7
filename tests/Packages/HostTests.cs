using System.Reflection;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.MSBuild;

namespace AssertLint.Tests.Packages;

/// <summary>The packed package in the engines of IDEs.</summary>
public class HostTests(Feed feed) : IAssemblyFixture<Feed>
{
    [Fact]
    public async Task One_click_in_a_workspace_applies_the_fix_from_the_packed_assemblies()
    {
        using var sample = Restored();
        using var workspace = MSBuildWorkspace.Create();
        var project = (await workspace.OpenSolutionAsync(sample.PathOf("Routing.sln"))).Projects.Single(project =>
            project.Name == "Routing"
        );
        var ours = project
            .AnalyzerReferences.OfType<AnalyzerFileReference>()
            .Where(reference => reference.Display.StartsWith("AssertLint", StringComparison.Ordinal))
            .ToList();
        var document = project.Documents.Single(document => document.Name == "RoutePlan.cs");
        var model = (await document.GetSemanticModelAsync())!;
        var found = await model
            .Compilation.WithAnalyzers([.. ours.SelectMany(reference => reference.GetAnalyzers(LanguageNames.CSharp))])
            .GetAnalyzerSemanticDiagnosticsAsync(model, null, default);
        var fix = ours.SelectMany(reference => reference.GetAssembly().DefinedTypes)
            .Where(type => type.IsDefined(typeof(ExportCodeFixProviderAttribute)))
            .Select(type => (CodeFixProvider)Activator.CreateInstance(type)!)
            .Single(fix => fix.FixableDiagnosticIds.Contains("ASL1009"));
        var actions = new List<CodeAction>();

        await fix.RegisterCodeFixesAsync(
            new CodeFixContext(
                document,
                found.First(diagnostic => diagnostic.Id == "ASL1002"),
                (action, _) => actions.Add(action),
                default
            )
        );
        foreach (var operation in await actions[0].GetOperationsAsync(default))
            operation.Apply(workspace, default);

        Assert.Equal(5, actions.Count);
        Assert.DoesNotContain("Equals", sample["Routing/RoutePlan.cs"], StringComparison.Ordinal);
        sample.Run("dotnet", "test", "-warnaserror").Is(0, "Passed:     5");
    }

    [Fact]
    [Trait("Category", "OnDemand")]
    public void Riders_engine_reports_our_diagnostics()
    {
        using var sample = Restored();

        // Its launcher fails where its own path has a space.
        using var tools = new Folder("assertlint-");
        tools
            .Run(
                "dotnet",
                "tool",
                "install",
                "JetBrains.ReSharper.GlobalTools",
                "--version",
                "2026.2.4",
                "--tool-path",
                "."
            )
            .Is(0);

        sample
            .Run(
                tools.PathOf("jb"),
                "inspectcode",
                "Routing.sln",
                "--output=obj/report.sarif",
                "--caches-home=obj/caches",
                "--no-updates"
            )
            .Is(0);

        Assert.Contains("ASL1002", sample["obj/report.sarif"], StringComparison.Ordinal);
    }

    [Fact]
    [Trait("Category", "OnDemand")]
    public async Task A_language_server_sends_the_squiggle_with_its_range()
    {
        using var sample = Restored();
        sample.Run("dotnet", "tool", "install", "csharp-ls", "--version", "0.28.0", "--tool-path", "obj/tools").Is(0);
        using var server = sample.Start(sample.PathOf("obj/tools/csharp-ls"));
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        using var stop = deadline.Token.Register(() => server.Kill(entireProcessTree: true));
        _ = server.StandardError.ReadToEndAsync();
        var document = new
        {
            uri = new Uri(sample.PathOf("Routing/RoutePlan.cs")).AbsoluteUri,
            languageId = "csharp",
            version = 1,
            text = sample["Routing/RoutePlan.cs"],
        };

        await Ask(
            1,
            "initialize",
            new
            {
                rootUri = new Uri(sample.Root).AbsoluteUri,
                capabilities = new
                {
                    workspace = new { configuration = true },
                    textDocument = new { diagnostic = new { } },
                },
            }
        );
        Send(
            new
            {
                jsonrpc = "2.0",
                method = "initialized",
                @params = new { },
            }
        );
        Send(
            new
            {
                jsonrpc = "2.0",
                method = "textDocument/didOpen",
                @params = new { textDocument = document },
            }
        );
        JsonNode? squiggle = null;
        for (var id = 2; squiggle is null; id++)
        {
            await Task.Delay(500, deadline.Token);
            squiggle = (await Ask(id, "textDocument/diagnostic", new { textDocument = new { document.uri } }))
                ?["items"]?.AsArray()
                .FirstOrDefault(item => (string?)item?["code"] == "ASL1001");
        }

        await deadline.CancelAsync();
        Assert.Equal(
            """{"start":{"line":29,"character":12},"end":{"line":29,"character":84}}""",
            squiggle["range"]!.ToJsonString()
        );

        void Send(object message)
        {
            var body = JsonSerializer.SerializeToUtf8Bytes(message);
            server.StandardInput.BaseStream.Write([
                .. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"),
                .. body,
            ]);
            server.StandardInput.BaseStream.Flush();
        }

        // The server has requests of its own, of which the one for its settings matters.
        async Task<JsonNode?> Ask(int id, string method, object parameters)
        {
            Send(
                new
                {
                    jsonrpc = "2.0",
                    id,
                    method,
                    @params = parameters,
                }
            );
            while (await ReadAsync(server.StandardOutput.BaseStream) is var message)
            {
                if (message["method"] is null && message["id"]?.ToString() == $"{id}")
                    return message["result"];
                if (message["method"] is not null && message["id"] is { } asked)
                    Send(
                        new
                        {
                            jsonrpc = "2.0",
                            id = asked,
                            result = (string?)message["method"] == "workspace/configuration"
                                ? new[] { new { analyzersEnabled = true } }
                                : null,
                        }
                    );
            }

            return null;
        }
    }

    private static async Task<JsonNode> ReadAsync(Stream stream)
    {
        var (header, next) = ("", new byte[1]);
        while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
        {
            await stream.ReadExactlyAsync(next);
            header += (char)next[0];
        }

        var body = new byte[int.Parse(header.Split("Content-Length:")[1].Split('\r')[0], null)];
        await stream.ReadExactlyAsync(body);
        return JsonNode.Parse(body)!;
    }

    private Folder Restored()
    {
        var sample = feed.InstalledIn(Checkout.Sample("Routing"));
        sample.Run("dotnet", "restore").Is(0);
        return sample;
    }
}
