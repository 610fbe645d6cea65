using System.CommandLine;
using System.Security.Cryptography;
using System.Text;
using CmsRules.Authoring;
using CmsRules.Authoring.Storage;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules build</c>: makes a package from a YAML recipe.</summary>
internal sealed class BuildCommand : Verb
{
    private readonly Argument<string> _recipe;
    private readonly Option<string[]> _rules;
    private readonly Option<string?> _output;
    private readonly Option<string?> _as;
    private readonly Option<bool> _pem;

    public BuildCommand()
        : base("build", "Make a package from a YAML recipe.", "cmsrules build daily.yaml --output daily.der")
    {
        _recipe = Argument<string>("RECIPE", "A recipe, or a corpus case that has one.", ArgumentArity.ExactlyOne);
        _rules = RulesOption();
        _output = Option<string?>(
            "--output", "FILE",
            "Where to write it (default: the recipe's name with .der or .pem); - for standard output.");
        _as = Option<string?>("--as", "TYPE", "RECIPE holds just a value of this content type or PACK.Type.");
        _pem = Option<bool>("--pem", null, "Write PEM, not DER.");
    }

    public override int Run(ParseResult call, Terminal terminal)
    {
        string recipe = call.GetValue(_recipe)!;
        bool pem = call.GetValue(_pem);
        string? type = call.GetValue(_as);
        RuleSet rules = RuleSet.Load(RuleSet.Profiles[0], call.GetValue(_rules) ?? []);
        byte[] package = type is null ? Recipe.Build(recipe, rules) : Recipe.BuildValue(recipe, type, rules);
        string label = type is null ? "CMS" : "ASN1";
        string output = call.GetValue(_output) ?? Path.ChangeExtension(recipe, pem ? ".pem" : ".der");

        if (output == "-" && terminal.IsInteractive)
        {
            throw new LoadException("a package may hold keys, so it is not written to a terminal");
        }

        // The default name for source.yaml is source.pem, which may well be the signer's key.
        if (HoldsPrivateKey(output))
        {
            throw new LoadException("holds a private key, so it is not replaced; name another --output", output);
        }

        WriteTo(call, output, terminal, page =>
        {
            page.Stream.Write(pem ? Encoding.ASCII.GetBytes($"{PemEncoding.WriteString(label, package)}\n") : package);
            return true;
        });
        if (!OutputPath.IsStandardOutput(output))
        {
            terminal.Line($"wrote {output}");
        }

        return ExitCode.Accepted;
    }

    private static bool HoldsPrivateKey(string path)
    {
        // Reading a device, a pipe or an open descriptor might never return, and none of them is replaced anyway.
        if (FileTypes.Of(path) != FileType.Regular || FileTypes.DescriptorOf(path) is not null)
        {
            return false;
        }

        return Files.ReadUpTo(path, 64 * 1024).AsSpan().IndexOf("PRIVATE KEY-----"u8) >= 0;
    }
}
