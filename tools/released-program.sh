#!/usr/bin/env bash
# Compiles ReleasedProgram.dll from its source, against the assemblies of release 0.1.0. A test runs that file against
# today's assemblies. It needs the history of the repository. Usage: tools/released-program.sh [OUTPUT-FOLDER]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
promises=$root/tests/CmsRules.Tests/Promises
output=${1:-$promises}
release=0e9b04c
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir "$work/release" "$work/program"
git -C "$root" archive "$release" | tar -x -C "$work/release"
cp "$promises/ReleasedProgram.cs.txt" "$work/program/ReleasedProgram.cs"
cat >"$work/program/ReleasedProgram.csproj" <<'END'
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <DebugType>none</DebugType>
  </PropertyGroup>
  <ItemGroup>
    <ProjectReference Include="../release/engine/CmsRules.Authoring/CmsRules.Authoring.csproj" />
  </ItemGroup>
</Project>
END
dotnet build "$work/program" -c Release -p:RunAnalyzers=false
cp "$work/program/bin/Release/net10.0/ReleasedProgram.dll" "$output/"
