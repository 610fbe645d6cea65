using System.CommandLine;
using CmsRules.Authoring.Workbench;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

internal sealed class EvalCommand : Verb
{
    private readonly Argument<string> _expression;
    private readonly Argument<string> _file;
    private readonly Option<string?> _each;
    private readonly Option<string?> _attribute;
    private readonly CheckOptions _options;

    public EvalCommand()
        : base(
            "eval", "Run an expression against a package.",
            "cmsrules eval \"size(package.keys)\" daily.der",
            "cmsrules eval \"key.attributes['key-use']\" daily.der --each key")
    {
        _expression = Argument<string>(
            "EXPRESSION", "An expression, as in a rule. Optional values need no guard here.", ArgumentArity.ExactlyOne);
        _file = Argument<string>("FILE", "A package, or - for standard input.", ArgumentArity.ExactlyOne);
        _each = Option<string?>(
            "--each", "SUBJECT", "Run it for each key, layer, signer, recipient, attribute or value of a type.");
        _attribute = Option<string?>("--attribute", "NAME", "Run it for each occurrence of this attribute.");
        _options = new CheckOptions(this);
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        (string key, string subject) = (call.GetValue(_each), call.GetValue(_attribute)) switch
        {
            (null, { } attribute) => ("attribute", attribute),
            (var each, null) => ("each", each ?? "package"),
            _ => throw new LoadException("give either --each or --attribute"),
        };
        Checker checker = _options.Load(call);
        var query = new Query(call.GetValue(_expression)!, key, subject, checker.Validator.Book);
        using CheckedFile file = checker.CheckOne(call.GetValue(_file)!, terminal);
        var results = file.Each(report => query.Run(report.Analysis)).ToList();
        foreach ((string prefix, (string path, string value, bool failed)) in results)
        {
            terminal.Write(subject == "package" && prefix.Length == 0 ? "" : $"{prefix}{path}: ", Tone.Faint)
                .Line(value, failed ? Tone.Red : Tone.Plain);
        }

        foreach (Unchecked gap in file.Reports.SelectMany(report => report.Unchecked))
        {
            if (gap.What == "decryption")
            {
                terminal.Complain($"{file.Name}: {gap.Path} is sealed, so nothing inside it is seen");
            }
        }

        if (results.Count == 0)
        {
            Report report = file.Reports[0];
            bool read = report.Analysis.Package.Layers.Count > 0;
            terminal.Complain($"{file.Name}: {(read ? $"there is no {subject} in it" : report.Findings[0].Message)}");
        }

        return results.Count == 0 || results.Exists(result => result.Item.Failed)
            ? ExitCode.Rejected
            : ExitCode.Accepted;
    }
}
