using System.CommandLine;
using System.Text;
using CmsRules.Authoring.Import;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules import</c>: turns ASN.1 modules into a rule file.</summary>
internal sealed class ImportCommand : Verb
{
    private readonly Argument<string[]> _files;
    private readonly Option<string?> _pack;
    private readonly Option<string?> _output;
    private readonly Option<bool> _strict;

    public ImportCommand()
        : base(
            "import", "Turn ASN.1 modules, or the plain text of an RFC, into a rule file.",
            "cmsrules import net-keys.asn1 --pack net --output net.yaml",
            "cmsrules import rfc3161.txt rfc5280.txt --pack tsp --output tsp.yaml")
    {
        _files = Argument<string[]>("FILE", "Files with modules, and with those they import.", ArgumentArity.OneOrMore);
        _pack = Option<string?>("--pack", "NAME", "The name of the pack, as in --as NAME.Type.");
        _pack.Required = true;
        _output = Option<string?>("--output", "FILE", "Write the rule file here, not to standard output.");
        _strict = Option<bool>("--strict", null, "If there is a warning, write nothing and exit with 1.");
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        var files = call.GetValue(_files)!.Distinct().Select(path => (path, Files.Read(path, ImportLimits.FileBytes)));
        ImportResult result = ModuleImport.Run(files, call.GetValue(_pack)!);
        result.Warnings.ForEach(each => terminal.Complain($"{each with { Message = $"warning: {each.Message}" }}"));
        if (call.GetValue(_strict) && result.Warnings.Count > 0)
        {
            return ExitCode.Rejected;
        }

        string? output = call.GetValue(_output);
        WriteTo(call, output, terminal, page =>
        {
            page.Stream.Write(Encoding.UTF8.GetBytes(result.Yaml));
            return true;
        });
        if (output is not null && !OutputPath.IsStandardOutput(output))
        {
            terminal.Line($"wrote {output}: {Summary(result)}");
        }

        return ExitCode.Accepted;
    }

    private static string Summary(ImportResult result) => string.Join(
        ", ", Printable.Count(result.Pack.Types.Count, "type"),
        Printable.Count(result.Pack.Attributes.Count, "attribute"),
        Printable.Count(result.Pack.ContentTypes.Count, "content type"),
        Printable.Count(result.Warnings.Count, "warning"));
}
