name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          # The last release is packed from its commit, to check compatibility.
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: .ci/run
      - name: Pack, with the version from the tag
        if: github.ref_type == 'tag'
        run: dotnet pack AssertLint.sln -c Release -o packages -p:Version="${GITHUB_REF_NAME#v}"
      - uses: actions/upload-artifact@v4
        if: github.ref_type == 'tag'
        with:
          name: packages
          path: packages

  windows:
    runs-on: windows-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: dotnet build
      - run: dotnet test --no-build -p:Quick=false
      - run: dotnet test samples/Shop/Shop.Tests
      - run: dotnet run --file samples/demo.cs
