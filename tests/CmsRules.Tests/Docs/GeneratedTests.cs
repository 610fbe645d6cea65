using System.Text;
using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Workbench;

namespace CmsRules.Tests.Docs;

/// <summary>
/// The files that are made from the rules, the facts and the corpus. CMSRULES_UPDATE=1 writes them again.
/// </summary>
internal sealed class GeneratedTests
{
    private const string Note = "<!-- Generated; run the tests with CMSRULES_UPDATE=1 to write it again. -->\n";

    private static readonly Lazy<List<CaseRun>> Runs = new(() =>
    {
        var corpus = Authoring.Corpus.Load([Repository.PathOf("corpus")]);
        return [.. corpus.Cases.Select(each => CaseRun.Of(each, corpus))];
    });

    private static Rulebook Book => RuleSet.Rfc7906.Book;

    private static List<RuleCoverage> Covered =>
        Coverage.Of(Coverage.UnderTest(Runs.Value.Select(run => run.Validator.Book), CorpusTests.All), Runs.Value);

    [Test]
    public void Every_rule_has_a_case_in_which_it_holds_and_one_that_trips_it()
    {
        Assert.That(
            Covered.Where(rule => rule.Passing is null || rule.Failing is null).Select(rule => rule.Rule.Id), Is.Empty);
        Repository.AssertCurrent(
            "corpus/examples.tsv",
            string.Concat(
                Covered.Select(rule => $"{rule.Rule.Id}\t{rule.Passing.Case.Name}\t{rule.Failing.Case.Name}\n")));
    }

    /// <summary>
    /// Overrides and cases name rules by id, so an id may be added to the list but never taken from it.
    /// </summary>
    [Test]
    public void The_rule_ids_are_pinned()
    {
        const string Path = "tests/CmsRules.Tests/Promises/rule-ids.txt";
        string[] ids =
            [.. Covered.Select(rule => rule.Rule.Id).Append(Reports.Backstop.Id).Order(StringComparer.Ordinal)];
        Assert.That(File.ReadAllLines(Repository.PathOf(Path)).Except(ids), Is.Empty, "these ids were promised");
        Repository.AssertCurrent(Path, string.Concat(ids.Select(id => $"{id}\n")));
    }

    [Test]
    public void Every_error_code_is_raised_by_a_case_or_explained()
    {
        var raised = Runs.Value.SelectMany(run => run.Report.Findings).Select(finding => finding.Error)
            .OfType<string>();
        var explained =
            File.ReadAllText(Repository.PathOf("docs/answers.md")).Split("## Codes that no built-in rule raises")[1]
                .Split("\n## ")[0]
            .Split('\n').Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .Select(line => line.Split('`')[1]);
        Assert.That(Book.Schema.Errors.Keys.Except(raised), Is.EquivalentTo(explained));
    }

    [Test]
    public void The_rule_reference_is_current()
    {
        var page = new StringBuilder($"{Note}\n# Built-in rules and attributes\n\n");
        page.Append(
            "`cmsrules explain RULE` shows a rule's source with a passing and a failing case. The profile `cms` has "
            + "all\n");
        page.Append(
            "but the rules of `rfc7906` and `encryption`, so it has no defence against a padding oracle.\n"
            + "A rule marked *fixed* cannot be overridden. `by-place` is the code of the\n");
        page.Append("[place](rulings.md#placement-and-syntax) of the finding.\n");
        var failing = Covered.ToDictionary(rule => rule.Rule.Id, rule => rule.Failing);
        foreach (var pack in Book.Rules.All.GroupBy(rule => ((Scalar)rule.File.Content["pack"]).Text))
        {
            Table(
                page, pack.Key, ["Rule", "Clause", "Severity", "Code", "A case that trips it"], pack.Select(rule =>
                    new[]
            {
                $"`{rule.Id}`", rule.Cite, Spelling.Of(rule.Severity) + (rule.Waivable ? "" : ", fixed"), rule.Error,
                $"[{About(failing[rule.Id])}](../corpus/{failing[rule.Id].Case.Name}.yaml)",
            }));
        }

        Table(
            page, "Attributes", ["Name", "OID", "Type", "Clause"], Book.Schema.Attributes.Entries.Select(entry => new[]
        {
            $"`{entry.Name}`", entry.Oids[0], TypeSummary.Of(entry.Field.Type, Book.Schema, named: true),
            entry.Cite,
        }));
        Repository.AssertCurrent("docs/rules.md", page.ToString());
    }

    [Test]
    public void The_reference_of_facts_is_current()
    {
        var page = new StringBuilder($"{Note}\n# What expressions can ask\n\n");
        page.Append(
            "These are the members of the [variables](rule-language.md#subjects). One with `?` may be absent and "
            + "needs a\n");
        page.Append("guard. The fields of ASN.1 values are listed by `cmsrules rules types`.\n");
        foreach (DataType record in FactList.Records(Book.Facts))
        {
            Table(page, record.Name, ["Member", "Type", "Meaning"], record.Members.Values.Select(member => new[]
            {
                $"`{member.Name}`{(member.Optional ? "?" : "")}", Describe(member.Type), FactList.Meaning(member),
            }));
        }

        Repository.AssertCurrent("docs/facts.md", page.ToString());
    }

    [Test]
    public void Every_requirement_names_real_rules_or_a_reason()
    {
        var binder = new YamlBinder();
        var page = new StringBuilder($"{Note}\n# Requirements\n\n");
        page.Append(
            "Every MUST, MUST NOT, SHALL and REQUIRED of three standards, in our own words, with the rules that "
            + "enforce it or the\n");
        page.Append(
            "reason why no validator can. The list is model-labelled; its source is "
            + "[requirements.yaml](requirements.yaml).\n");
        foreach ((Scalar standard, YamlValue entries) in binder.Entries(
            YamlParser.Load(Repository.PathOf("docs/requirements.yaml"))))
        {
            Table(
                page, standard.Text, ["§", "Requirement", "Rules, or why there is none"],
                binder.List(entries).Select(entry => Requirement(entry, binder)));
        }

        binder.ThrowIfAny();
        Repository.AssertCurrent("docs/requirements.md", page.ToString());
    }

    [TestCase("{ section: 1, must: M, rules: [encoding.dre] }", "did you mean 'encoding.der'?")]
    [TestCase("{ section: 1, must: M }", "'outside' is missing")]
    public void A_requirement_that_rests_on_nothing_is_noticed(string entry, string message)
    {
        var binder = new YamlBinder();
        Requirement(YamlParser.Parse("entry", entry), binder);
        Assert.That(binder.ThrowIfAny, Throws.TypeOf<LoadException>().With.Message.Contains(message));
    }

    private static string[] Requirement(YamlValue entry, YamlBinder binder)
    {
        YamlMap map = binder.Map(entry, ["section", "must", "rules", "outside"]);
        var rules = binder.List(map["rules"]).Select(id => $"`{binder.OneOf(id, "rule", Book.Rules.ById.Keys)}`")
            .ToList();
        string outside = binder.Text(rules.Count == 0 ? binder.Required(map, "outside") : map["outside"])?.Text;
        string Text(string key) => binder.Text(binder.Required(map, key))?.Text;
        return
        [
            Text("section"), Text("must"),
            $"{string.Join(", ", rules)}{(rules.Count > 0 && outside is not null ? ". " : "")}{outside}",
        ];
    }

    private static string About(CaseRun run) => ((Scalar)((YamlMap)YamlParser.Load(run.Case.Path))["about"]).Text;

    private static string Describe(DataType type) => type.Element is { } element ? $"list of {Describe(element)}"
        : type.Symbols is { Count: <= 22 } symbols && type.Name != "content type" ?
            string.Join(", ", symbols.Keys.Select(name => $"`{name}`"))
            : type.Symbols is not null ? $"name of {(type.Name[0] == 'a' ? "an" : "a")} {type.Name}" : type.Name;

    private static void Table(StringBuilder page, string title, string[] heads, IEnumerable<string[]> rows)
    {
        page.Append("\n## ").Append(title).Append("\n\n");
        foreach (string[] row in rows.Prepend([.. heads.Select(_ => "---")]).Prepend(heads))
        {
            page.Append("| ").AppendJoin(" | ", row.Select(cell => cell?.Replace("|", "\\|", StringComparison.Ordinal)))
                .Append(" |\n");
        }
    }
}
