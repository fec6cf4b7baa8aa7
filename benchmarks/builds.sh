#!/usr/bin/env bash
# Times the analyzers in a build, and the tool against dotnet format, on a generated solution.
# Usage: benchmarks/builds.sh [DTOs]. There are ten assertions for each DTO; the default is 2000.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
count=${1:-2000}
version=0.0.0-bench.$(date +%s)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export DOTNET_NOLOGO=1 TIMEFORMAT='%R s'

dotnet pack "$root/AssertLint.sln" -o "$work/feed" -p:Version="$version" -v q > /dev/null
dotnet tool install AssertLint.Cli --version "$version" --source "$work/feed" --tool-path "$work/tool" > /dev/null
mkdir -p "$work/code" && cd "$work/code" && mkdir Lib Tests

project() {
  echo "<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>"
  echo "<RestoreAdditionalProjectSources>$work/feed</RestoreAdditionalProjectSources></PropertyGroup><ItemGroup>$1</ItemGroup></Project>"
}
project "<PackageReference Include=\"AssertLint.Analyzers\" Version=\"$version\" />" > Lib/Lib.csproj
project "<PackageReference Include=\"AssertLint\" Version=\"$version\" /><PackageReference Include=\"xunit\" Version=\"2.9.3\" /><ProjectReference Include=\"../Lib/Lib.csproj\" />" > Tests/Tests.csproj
echo '<Solution><Project Path="Lib/Lib.csproj" /><Project Path="Tests/Tests.csproj" /></Solution>' > All.slnx

# One DTO in ten has a wildcard, and one assertion in ten compares whole DTOs.
for ((n = 0; n < count; n++)); do
  wildcard=$( ((n % 10)) || echo "Name == null || ")
  cat > "Lib/Dto$n.cs" << END
public class Dto$n
{
    public int Id { get; set; }
    public string Name { get; set; }
    public List<int> Tags { get; set; } = new();
    public override bool Equals(object obj) => obj is Dto$n other && Id == other.Id && ($wildcard Name == other.Name) && Tags.SequenceEqual(other.Tags);
    public override int GetHashCode() => Id;
    public static Dto$n Make(int id) => new() { Id = id, Name = id.ToString() };
}
END
  {
    echo "using Xunit; public class Dto${n}Tests {"
    for id in 1 2 3; do
      echo "[Fact] public void Has_$id() { var made = Dto$n.Make($id); Assert.NotNull(made); Assert.Equal($id, made.Id); Assert.Equal(\"$id\", made.Name); }"
    done
    echo "[Fact] public void Whole() { Assert.Equal(new Dto$n { Id = 1, Name = \"1\" }, Dto$n.Make(1)); } }"
  } > "Tests/Dto${n}Tests.cs"
done

dotnet build -v q > /dev/null
for name in Lib Tests; do
  echo "== $name: seconds in each assembly of analyzers, and in the compiler"
  dotnet build "$name" --no-dependencies --no-incremental -p:ReportAnalyzer=true -v d -tl:off -clp:PerformanceSummary |
    grep -E '(AssertLint|xunit)\.[aA]nalyzers, Version|ms +Csc ' | sed 's/, Version.*//'
done

echo "== dotnet format --verify-no-changes, then assertlint check"
time dotnet format analyzers --verify-no-changes > /dev/null 2>&1 || true
time "$work/tool/assertlint" check > /dev/null || true
echo "== dotnet format, then assertlint fix"
cp -r "$work/code" "$work/copy"
time dotnet format analyzers --diagnostics ASL1002 > /dev/null
cd "$work/copy"
time "$work/tool/assertlint" fix --rules ASL1002 | tail -2
