using System.Text.RegularExpressions;

namespace CmsRules.Tests;

internal sealed class ArchitectureTests
{
    private static readonly string[] Flow =
    [
        "Text", "Names", "Definitions", "Layers", "Cryptography", "Trust", "Pipeline", "Rules", "Reports", "Writing",
        "Answers",
    ];

    [TestCaseSource(nameof(Flow))]
    public void A_folder_of_the_engine_uses_only_those_before_it(string folder)
    {
        // Public types share one namespace, so they are looked for by name.
        string[] later = Flow[(Array.IndexOf(Flow, folder) + 1)..];
        var types = later.SelectMany(name => Sources($"engine/CmsRules.Engine/{name}"))
            .SelectMany(file => Regex.Matches(
                File.ReadAllText(file), @"(?m)^public .*(?:class|record|interface) (\w+)"))
            .Select(match => match.Groups[1].Value);
        string forbidden = $@"using CmsRules\.({string.Join('|', later.Append("Cli"))})\b"
            + $@"|(?<![.\w""])({string.Join('|', types.Append("Validator"))})\??[. ]\w+ *[,;=){{]";
        Assert.That(
            Sources($"engine/CmsRules.Engine/{folder}").SelectMany(Code).Where(line => Regex.IsMatch(line, forbidden))
                .ToList(), Is.Empty);
    }

    [Test]
    public void The_engine_names_no_attribute()
    {
        string code = string.Join('\n', Sources("engine/CmsRules.Engine").SelectMany(Code));
        var words =
            RuleSet.Rfc7906.Book.Schema.Attributes.ByName.SelectMany(entry => entry.Value.Oids.Append(entry.Key));
        Assert.That(words.Where(word => code.Contains($"\"{word}\"", StringComparison.Ordinal)), Is.Empty);
    }

    [Test]
    public void Every_field_and_type_that_the_engine_names_is_in_the_type_table()
    {
        Schema[] schemas = [RuleSet.Rfc7906.Book.Schema, Cryptography.PkixTypes.Schema];
        var fields =
            schemas.SelectMany(schema => schema.AllTypes).SelectMany(type => type.Fields).Select(it => it.Name);
        string[] known = [.. fields, .. schemas.SelectMany(schema => schema.Types.Keys.Concat(schema.OidNames))];
        string code = string.Join('\n', Sources("engine/CmsRules.Engine").SelectMany(Code));
        var named = Regex.Matches(code, @"(?:(?<!Fact)\.(?:Part|Root)\(|Types\[|\?\[|Node\[|xtensions\[)""([\w-]+)""")
            .Select(match => match.Groups[1].Value).ToHashSet();
        Assert.That(named, Has.Count.GreaterThan(60));
        Assert.That(named.Except(known).Except(Rules.SchemaTests.KeysOfFiles).ToList(), Is.Empty);
    }

    [Test]
    public void Lines_fit_120_columns()
    {
        var lines = Sources("engine").Concat(Sources("tests")).SelectMany(file =>
            File.ReadLines(file).Select((line, at) => (line, Place: $"{file}:{at + 1}")));
        Assert.That(lines.Where(entry => entry.line.Length > 120).Select(entry => entry.Place), Is.Empty);
    }

    public static IEnumerable<string> Code(string file) => File.ReadLines(file)
        .Where(line => !line.TrimStart().StartsWith("//", StringComparison.Ordinal));

    public static IEnumerable<string> Sources(string folder) => FolderWalk.Files(Repository.PathOf(folder))
        .Where(file => file.EndsWith(".cs", StringComparison.Ordinal) && !Regex.IsMatch(file, @"[/\\](obj|bin)[/\\]"));
}
