using System.CommandLine;
using CmsRules.Authoring.Editor;
using CmsRules.Authoring.Editor.Protocol;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules lsp</c>: runs the language server for an editor.</summary>
internal sealed class LspCommand : Verb
{
    public LspCommand()
        : base("lsp", "Serve an editor, by the Language Server Protocol on standard input and output.", "cmsrules lsp")
    {
        Option<bool>("--stdio", null, "Changes nothing. Some editors always pass it.");
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        string data = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        var copies = new BuiltInCopies(Path.Combine(data, "cmsrules", "builtin"), terminal.PendingFiles);

        // The protocol asks for 1 if the editor leaves without a shutdown.
        return Connection.Serve(terminal.Input, terminal.Stream, copies) ? ExitCode.Accepted : ExitCode.Rejected;
    }
}
