using CmsRules.Authoring.Import;
using CmsRules.Authoring.Import.Output;
using CmsRules.Authoring.Import.Translation;

namespace CmsRules.Tests.Import;

/// <summary>The built-in types against those imported from their RFCs. Each difference has a ruling.</summary>
internal sealed class BuiltInTypeTests
{
    // RFC 7906 takes the identifiers of two attributes from RFC 2634 and RFC 5280.
    private static readonly byte[] Identifiers = """
        Identifiers DEFINITIONS ::= BEGIN
        id-aa-securityLabel OBJECT IDENTIFIER ::= { 1 2 840 113549 1 9 16 2 2 }
        id-pe-subjectInfoAccess OBJECT IDENTIFIER ::= { 1 3 6 1 5 5 7 1 11 }
        END
        """u8.ToArray();

    [TestCase(7906)]
    [TestCase(6031)]
    [TestCase(7191)]
    [TestCase(5958)]
    public void Differ_from_the_module_only_as_ruled(int rfc)
    {
        string path = Repository.PathOf($"../shared/specs/rfc{rfc}.txt");
        if (!File.Exists(path))
        {
            Assert.Ignore("the RFCs are not part of the project");
        }

        string[][] rulings =
        [
            .. File.ReadLines(Repository.PathOf("docs/module-differences.tsv")).Select(line => line.Split('\t'))
                .Where(row => row[0] == $"{rfc}"),
        ];
        Assert.That(rulings.Select(row => row[2]), Has.None.Empty);
        ImportResult imported = ModuleImport.Run([(path, File.ReadAllBytes(path)), ("", Identifiers)], "module");
        List<string> found = Differences(imported);
        Assert.That(found, Is.EquivalentTo(rulings.Select(row => row[1])), string.Join('\n', found));
    }

    /// <summary>Pairs attributes and content types by identifier, and the remaining types by name.</summary>
    private static List<string> Differences(ImportResult imported)
    {
        Pack pack = imported.Pack;
        OidEntry[] objects = [.. pack.Attributes.Entries, .. pack.ContentTypes.Entries];
        string objectTypes = string.Concat(objects.Select(each => $"  {each.Name}: {TypeWriter.Flow(each.Type)}\n"));
        CmsSchema schema = RuleSet.Rfc7906.WithText(imported.Yaml, "module.yaml")
            .WithText($"version: 1\npack: objects\ntypes:\n{objectTypes}", "objects.yaml").Book.Schema;
        var comparison = new TypeComparison();
        foreach (OidEntry entry in objects)
        {
            Table table = pack.Attributes.Entries.Contains(entry) ? schema.Attributes : schema.ContentTypes;
            if (entry.BuiltInName is null)
            {
                comparison.Differences.Add($"{entry.Name}: {entry.Oid} is not built in");
                continue;
            }

            comparison.Compare(
                entry.Name, schema.UserTypes[$"objects.{entry.Name}"], table.ByOid[entry.Oid].Field.Type);
        }

        foreach (string name in pack.Types.Keys)
        {
            AsnType type = schema.UserTypes[$"module.{name}"];
            if (!comparison.Met.Contains(type) && schema.Types[name] != type)
            {
                comparison.Compare(name, type, schema.Types[name]);
            }
        }

        string[] unmet =
            [.. pack.Types.Keys.Where(name => !comparison.Met.Contains(schema.UserTypes[$"module.{name}"]))];
        var unnamed = pack.Tables["module-identifiers"].Entries.Select(entry => entry.Name).ToArray();
        return
        [
            .. comparison.Differences,
            .. imported.Warnings.Where(
                each => !each.Message.EndsWith("of Identifiers is used", StringComparison.Ordinal))
                .Select(each => $"line {each.Line} is not imported in full"),
            .. unmet.Length == 0 ? [] : (string[])[$"types with no counterpart: {string.Join(", ", unmet)}"],
            .. unnamed.Length == 0 ? [] : (string[])[$"identifiers with no name: {string.Join(", ", unnamed)}"],
        ];
    }
}
