"""Checks the NuGet packages in a folder, as they were packed. Usage: check-packages.py FOLDER"""
import pathlib
import sys
import xml.etree.ElementTree as ElementTree
import zipfile

# Our packages share their internals, so each must ask for the exact version of the one below it.
# The tool has no dependencies: it contains every assembly that it needs.
BELOW = {"CmsRules.Engine": "CmsRules.Core", "CmsRules.Authoring": "CmsRules.Engine"}
NOTICES = "THIRD-PARTY-NOTICES.txt"


def problems_of(package):
    nuspec = next(name for name in package.namelist() if name.endswith(".nuspec"))
    metadata = ElementTree.fromstring(package.read(nuspec)).find("{*}metadata")
    name, version = metadata.findtext("{*}id"), metadata.findtext("{*}version")
    wanted = {each.get("id"): each.get("version") for each in metadata.findall(".//{*}dependency")}
    if name in BELOW and BELOW[name] not in wanted:
        yield f"{name} does not depend on {BELOW[name]}"
    for other, versions in wanted.items():
        if other.startswith("CmsRules.") and versions != f"[{version}]":
            yield f"{name} asks for {other} {versions}, not for exactly [{version}]"
    if name.startswith("CmsRules.Tool") and NOTICES not in package.namelist():
        yield f"{name} lacks {NOTICES}"


paths = sorted(pathlib.Path(sys.argv[1]).glob("*.nupkg"))
problems = [problem for path in paths for problem in problems_of(zipfile.ZipFile(path))]
if not paths:
    problems.append(f"{sys.argv[1]} holds no packages")
if problems:
    sys.exit("\n".join(problems))
print(f"{len(paths)} packages are in order")
