using System.CommandLine;
using CmsRules.Authoring;
using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Probing;
using CmsRules.Authoring.Workbench;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules probe</c>: shows what each rule rejects and accepts, and writes the missing cases.</summary>
internal sealed class ProbeCommand : Verb
{
    private readonly Argument<string[]> _paths;
    private readonly Option<string[]> _rules;
    private readonly Option<string?> _rule;
    private readonly Option<bool> _write;
    private readonly Option<string?> _format;

    public ProbeCommand()
        : base(
            "probe", "Vary the accepted cases, to show what each rule accepts. Exits with 1 if nothing fails a rule.",
            "cmsrules probe cases --rules site-policy.yaml",
            "cmsrules probe cases --rules site-policy.yaml --write")
    {
        _paths = Argument<string[]>("PATH", "Folders of cases, or single cases.", ArgumentArity.OneOrMore);
        _rules = RulesOption();
        _rule = Option<string?>("--rule", "ID", "Only this rule, with all its examples.");
        _write = Option<bool>("--write", null, "Add cases for the mutants that no case notices yet.");
        _format = Choice("--format", ["text", "json"], "The form of the report (default: text).");
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        string[] paths = call.GetValue(_paths)!;
        if (Array.Find(paths, path => File.Exists(path) && !IsCase(path)) is { } other)
        {
            throw new LoadException("is no case; name cases or their folder here, and the policy with --rules", other);
        }

        Corpus corpus = Corpus.Load(paths, call.GetValue(_rules));

        // The --rules files are loaded first, so that a mistake in them is not taken for one in a case.
        corpus.Context.RulesFor(new CheckSettings { Rules = corpus.Rules });
        ProbeResult result = new Probe(corpus, paths)
        {
            Only = call.GetValue(_rule),
            Progress = (done, total) => terminal.Progress("probing", done, total),
        }.Run();
        List<string>? written =
            call.GetValue(_write) ? result.NewCases.ConvertAll(each => each.Write(terminal.PendingFiles)) : null;
        var report = new ProbeReport(result, written);
        if (call.GetValue(_format) == "json")
        {
            report.WriteJson(terminal);
        }
        else
        {
            report.Write(terminal, showsAll: call.GetValue(_rule) is not null);
        }

        return result.Rules.TrueForAll(rule => rule.Problem is null) ? ExitCode.Accepted : ExitCode.Rejected;
    }

    /// <summary>YAML that does not parse counts as a case, so that its mistake is reported.</summary>
    private static bool IsCase(string path) => FolderWalk.IsYaml(path) && FileKinds.Of(path) is null or FileKind.Case;
}
