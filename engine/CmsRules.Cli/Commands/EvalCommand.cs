using System.CommandLine;
using CmsRules.Authoring.Workbench;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules eval</c>: prints the value of an expression for each of its subjects in a package.</summary>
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
            // A single result for the whole package is printed bare, so that a script can use it.
            bool isOnlyResult = subject == "package" && prefix.Length == 0;
            terminal.Write(isOnlyResult ? "" : $"{prefix}{path}: ", Tone.Faint);
            terminal.Line(value, failed ? Tone.Red : Tone.Plain);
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
            bool wasDecoded = report.Analysis.Package.Layers.Count > 0;
            string cause = wasDecoded ? $"there is no {subject} in it" : report.Findings[0].Message;
            terminal.Complain($"{file.Name}: {cause}");
            return ExitCode.Rejected;
        }

        return results.Exists(result => result.Item.Failed) ? ExitCode.Rejected : ExitCode.Accepted;
    }
}
