#!/usr/bin/env bash
# Builds and installs the tool, and takes a copy of a sample through check and fix --verify.
# Usage: samples/demo.sh [Routing|Billing|Inventory|Accounts]
set -euo pipefail
samples=$(cd "$(dirname "$0")" && pwd)
name=${1:-Routing}
[ -f "$samples/$name/$name.sln" ] || { echo "There is no sample '$name'." >&2; exit 2; }

# A version of its own keeps NuGet from using an earlier build.
version=0.0.0-demo.$(date +%s)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

echo "Building the packages..."
dotnet pack "$samples/../AssertLint.sln" -o "$work/feed" -p:Version="$version" --nologo -v q -clp:ErrorsOnly
dotnet tool install AssertLint.Cli --version "$version" --source "$work/feed" --tool-path "$work/tool" > /dev/null
cp -r "$samples/$name" "$work/$name"
cd "$work/$name"

printf '\n$ assertlint check\n'
"$work/tool/assertlint" check || [ $? -eq 1 ]
printf '\n$ assertlint fix --verify\n'
"$work/tool/assertlint" fix --verify --source "$work/feed"
echo
diff -ru -x bin -x obj "$samples/$name" . || true
