using System.CommandLine;
using CmsRules.Authoring.Starter;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules init</c>: writes a folder with a small policy and its test cases.</summary>
internal sealed class InitCommand : Verb
{
    private readonly Argument<string> _folder;

    public InitCommand()
        : base(
            "init", "Start a policy: a rule file, its cases with throw-away keys, schemas and a script for CI.",
            "cmsrules init site-policy")
    {
        _folder = Argument<string>("FOLDER", "Where to write. No file in it is overwritten.", ArgumentArity.ExactlyOne);
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        string folder = call.GetValue(_folder)!;
        List<string> names = StarterFolder.Write(folder);
        terminal.Line($"wrote {Printable.Count(names.Count, "file")} in {folder}");
        names.ForEach(name => terminal.Line($"  {name}"));
        terminal.Line("In that folder, run: cmsrules test cases --rules policy.yaml --coverage --mutate");
        return ExitCode.Accepted;
    }
}
