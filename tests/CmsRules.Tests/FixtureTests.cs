using CmsRules.Fixtures;

namespace CmsRules.Tests;

/// <summary>No key, certificate or other binary file is committed without a generator.</summary>
internal sealed class FixtureTests
{
    private static readonly string[] Folders = ["corpus", "samples", "tests"];

    private static readonly string[] OutputFolders = ["bin", "obj", "TestResults", "BenchmarkDotNet.Artifacts"];

    private static readonly string[] WrittenByHand =
    [
        ".asn1", ".c", ".cs", ".csproj", ".json", ".lua", ".md", ".props", ".py", ".sh", ".tsv", ".txt", ".user",
        ".yaml",
    ];

    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["tests/CmsRules.Tests/Promises/ReleasedProgram.dll"] = "tools/released-program.sh",
    };

    [Test]
    public void Every_fixture_has_a_recipe_or_a_generator()
    {
        var files = new FixtureFiles(Repository.PathOf("corpus"));
        foreach (Action<FixtureFiles> make in FixtureTool.Sets.Values)
        {
            make(files);
        }

        string[] generated = [.. files.Made.Keys.Select(name => $"corpus/context/{name}"), .. Scripts.Keys];
        Assert.That(
            Folders.SelectMany(FilesIn).Where(NeedsGenerator).Except(generated).ToList(), Is.Empty,
            "Give these a generator in tools/CmsRules.Fixtures.");
        Assert.That(
            generated.Concat(Scripts.Values).Where(path => !File.Exists(Repository.PathOf(path))).ToList(), Is.Empty,
            "These have a generator, or are one, but do not exist.");
    }

    [Test]
    public void A_value_that_a_case_quotes_is_replaced_across_its_lines()
    {
        using var scratch = new Scratch();
        string first = new('a', 32);
        string path = scratch.Write("case.yaml", $"raw: >-\n  {first}01\n  02\nabout: 0102\n");
        Assert.That(CaseMender.Replace(scratch.Folder, [([1, 2], [3, 4, 5])]), Is.EqualTo(1));
        Assert.That(File.ReadAllText(path), Is.EqualTo($"raw: >-\n  {first}03\n  0405\nabout: 0102\n"));
    }

    private static IEnumerable<string> FilesIn(string folder) =>
        Directory.GetFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Repository.Root, file).Replace('\\', '/'))
            .Where(path => !path.Split('/').Any(part => part.StartsWith('.') || OutputFolders.Contains(part)));

    private static bool NeedsGenerator(string path)
    {
        if (WrittenByHand.Contains(Path.GetExtension(path)))
        {
            return false;
        }

        string recipe = Repository.PathOf(Path.ChangeExtension(path, "yaml"));
        bool hasRecipe = Path.GetExtension(path) == ".der" && File.Exists(recipe)
            && File.ReadLines(recipe).Any(line => line.StartsWith("package:", StringComparison.Ordinal));
        return !hasRecipe;
    }
}
