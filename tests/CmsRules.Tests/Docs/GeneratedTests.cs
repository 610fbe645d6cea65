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

    private const string RulesIntroduction = """
        # Built-in rules and attributes

        Each finding of a report names its rule. Look that rule up here, or have the command print its source with a
        package that passes and one that fails:

        ```sh
        cmsrules explain rfc7906.key-use.consistent
        ```

        There is one table for each [pack](glossary.md) of rules. The profile `rfc7906` has them all, but does not apply
        the pack `rfc7906` to receipts and errors. The profile `cms` lacks the packs `rfc7906` and `encryption`, so its
        verdict is not protected against a [padding oracle](accepted.md#encryption-with-no-integrity).

        - **Rule** gives the id, which links to the rule's file, and the clause that the rule enforces.
        - **What it demands** is made from the rule itself. It names what is judged, then after "if" the condition under
          which the rule applies, and then what must be so. In an [expression](rule-language.md#expressions), `value` is
          the attribute's or type's value, and members such as `layer.state` are [facts](facts.md). A name that is
          neither is a list or named expression, usually from the same file. The message is what a report says on
          failure, with each `{hole}` filled in. [Locations](rule-language.md#locations) such as `signed` are the places
          where an attribute can stand.
        - **If it fails** gives the severity, the error code, and a case that breaks the rule. Only an error rejects a
          package. A rule marked *fixed* cannot be [overridden](rule-language.md#policies). The code `by-place` stands
          for one that [depends on where the fault is](rulings.md#placement-and-syntax).
        """;

    private const string FactsIntroduction = """
        # What expressions can ask

        A *fact* is something that the validator has found out about a package, and that a rule can ask for. This prints
        the fact `trust` of each signer of a sample:

        ```sh
        cmsrules eval "signer.trust" samples/daily.der --each signer --receiver samples/receiver.yaml
        ```

        Each table lists the members of one [variable](rule-language.md#subjects), or of a type that another member has.
        A member marked `?` may be absent, so a rule must [guard](rule-language.md#optional-values) it with `has()`. The
        [glossary](glossary.md) explains the terms, and `cmsrules rules types` lists the fields of ASN.1 values.
        """;

    private const string RequirementsIntroduction = """
        # Requirements

        This page is for a reader who audits the rules against a standard. It lists the MUST, MUST NOT, SHALL and
        REQUIRED statements of three standards by section, in our own words. Beside each stand the [rules](rules.md)
        that enforce it, or the reason why a validator cannot.

        The list is [model-labelled](glossary.md), so it may have gaps. Its source is
        [requirements.yaml](requirements.yaml).
        """;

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
        var page = new StringBuilder($"{Note}\n{RulesIntroduction}\n");
        var failing = Covered.ToDictionary(rule => rule.Rule.Id, rule => rule.Failing);
        foreach (var pack in Book.Rules.All.GroupBy(rule => ((Scalar)rule.File.Content["pack"]).Text))
        {
            Table(
                page, pack.Key, ["Rule", "What it demands", "If it fails"],
                pack.Select(rule => RuleRow(rule, failing[rule.Id])));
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
        var page = new StringBuilder($"{Note}\n{FactsIntroduction}\n");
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
        var page = new StringBuilder($"{Note}\n{RequirementsIntroduction}\n");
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

    private static string[] RuleRow(Rule rule, CaseRun failing)
    {
        string source = rule.File.Name.Replace("builtin:", "../rules/", StringComparison.Ordinal);
        string severity = Spelling.Of(rule.Severity) + (rule.Waivable ? "" : ", fixed");
        return
        [
            $"[`{rule.Id}`]({source})<br>{rule.Cite}",
            RuleWording.Of(rule.Source),
            $"{severity}<br>{rule.Error}<br>[example](../corpus/{failing.Case.Name}.yaml)",
        ];
    }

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
