using System.CommandLine;
using CmsRules.Authoring.Workbench;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules rules</c>: prints a table of the rules, or of one kind of name that rules can use.</summary>
internal sealed class RulesCommand : Verb
{
    private readonly Argument<string?> _what;
    private readonly Option<string?> _profile;
    private readonly Option<string[]> _rules;

    public RulesCommand()
        : base(
            "rules", "List the rules, or the types, attributes, names and facts that rules can use.", "cmsrules rules",
            "cmsrules rules facts", "cmsrules rules attributes --rules acme.yaml")
    {
        _what = Argument<string?>("WHAT", "What to list (default: rules).", ArgumentArity.ZeroOrOne)
            .AcceptOnlyFromAmong("rules", "attributes", "types", "content-types", "identifiers", "errors", "facts");
        _profile = ProfileOption();
        _rules = RulesOption();
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        Rulebook book = RuleSet.Load(call.GetValue(_profile) ?? RuleSet.Profiles[0], call.GetValue(_rules) ?? []).Book;
        CmsSchema schema = book.Schema;
        IEnumerable<string[]> rows = call.GetValue(_what) switch
        {
            "attributes" => Entries(schema.Attributes),
            "content-types" => Entries(schema.ContentTypes),
            "identifiers" => schema.Tables.Values.Except([schema.Attributes, schema.ContentTypes])
                .SelectMany(table => table.Entries.Select(entry => (string[])[entry.Name, entry.Oids[0], table.Name])),
            "types" => schema.Types.Values
                .Where(type => type.Base is not null || type.Children.Any() || type.Names is not null)
                .OrderBy(type => type.Name, StringComparer.Ordinal)
                .Select(type => (string[])[type.Name, TypeSummary.Of(type, schema, named: false)]),
            "facts" => FactList.Rows(book),
            "errors" => schema.Errors.Values.Select(code => (string[])
                [code.Name, code.Oid ?? $"{code.Number}", code.Meaning]),
            _ => book.Rules.All.Select(rule => (string[])
                [rule.Id, Spelling.Of(rule.Severity), rule.Error ?? "", rule.Cite]),
        };
        terminal.Table([.. rows]);
        return ExitCode.Accepted;

        IEnumerable<string[]> Entries(Table table) =>
            table.Entries.Select(entry => (string[])
            [
                entry.Name, entry.Oids.FirstOrDefault() ?? "", TypeSummary.Of(entry.Field!.Type, schema, named: true),
            ]);
    }
}
