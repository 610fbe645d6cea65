using System.Text.RegularExpressions;

namespace CmsRules.Tests;

internal sealed class ArchitectureTests
{
    private static readonly string[] Flow =
    [
        "Text", "Names", "Definitions", "Layers", "Cryptography", "Trust", "Pipeline", "Rules", "Reports", "Writing",
        "Answers",
    ];

    private static readonly Dictionary<Type, string> Folders = SourceFolders.Of(typeof(Validator).Assembly);

    [Test]
    public void A_folder_of_the_engine_uses_only_those_before_it() => Assert.That(UsesAgainst(Flow), Is.Empty);

    [Test]
    public void Every_folder_of_the_engine_has_a_place_in_the_order() =>
        Assert.That(Folders.Values.Distinct(), Is.EquivalentTo(Flow.Append(SourceFolders.Top)));

    [Test]
    public void A_wrong_order_of_the_folders_is_noticed()
    {
        // Report is public, so its namespace does not tell its folder.
        List<string> uses = UsesAgainst(["Answers", .. Flow.Except(["Answers"])]);
        Assert.That(uses, Has.Member("AnswerSet (Answers) uses Report (Reports)"));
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
        var lines = Sources("engine").Concat(Sources("tests")).Concat(Sources("tools")).SelectMany(file =>
            File.ReadLines(file).Select((line, at) => (line, Place: $"{file}:{at + 1}")));
        Assert.That(lines.Where(entry => entry.line.Length > 120).Select(entry => entry.Place), Is.Empty);
    }

    public static IEnumerable<string> Code(string file) => File.ReadLines(file)
        .Where(line => !line.TrimStart().StartsWith("//", StringComparison.Ordinal));

    public static IEnumerable<string> Sources(string folder) => FolderWalk.Files(Repository.PathOf(folder))
        .Where(file => file.EndsWith(".cs", StringComparison.Ordinal) && !Regex.IsMatch(file, @"[/\\](obj|bin)[/\\]"));

    /// <summary>
    /// Each use of a type from a later folder. The types at the top of the project, such as the options, are open to
    /// all folders, except for the validator, which calls them.
    /// </summary>
    private static List<string> UsesAgainst(string[] order)
    {
        List<string> uses = [];
        foreach ((Type user, string folder) in Folders.Where(entry => entry.Value != SourceFolders.Top))
        {
            foreach (Type used in TypeUses.Of(user).Where(Folders.ContainsKey))
            {
                if (used == typeof(Validator) || Array.IndexOf(order, Folders[used]) > Array.IndexOf(order, folder))
                {
                    uses.Add($"{user.Name} ({folder}) uses {used.Name} ({Folders[used]})");
                }
            }
        }

        return uses;
    }
}
