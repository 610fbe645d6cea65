using System.CommandLine;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;
using CmsRules.Layers;

namespace CmsRules.Cli.Commands;

internal sealed class ShowCommand : Verb
{
    private readonly Argument<string[]> _paths;
    private readonly CheckOptions _options;

    public ShowCommand()
        : base(
            "show", "Print a package's layers, attributes and keys by name. Key bytes are never shown.",
            "cmsrules show daily.der --receiver receiver.yaml")
    {
        _paths = Argument<string[]>("PATH", "Files, folders, or - for standard input.", ArgumentArity.OneOrMore);
        _options = new CheckOptions(this);
    }

    /// <summary>It judges nothing, so it ends with 0 unless something could not be read.</summary>
    public override int Run(ParseResult call, Terminal terminal)
    {
        Checker checker = _options.Load(call);
        var hidden = new HiddenFiles(terminal.PendingFiles);
        int code = ExitCode.Accepted;
        foreach (InputFile input in InputFile.Find(call.GetValue(_paths)!, terminal, hidden))
        {
            using CheckedFile file = checker.Check(input);
            if (file.Problem is not null)
            {
                terminal.Complain($"{file.Name}: {file.Problem}");
                code = ExitCode.Refused;
                continue;
            }

            terminal.Line(file.Name, Tone.Bold);
            foreach (Report report in file.Reports)
            {
                code = ExitCode.Worst(code, Show(report, terminal));
            }
        }

        hidden.Complain(terminal);
        return code;
    }

    public static int Show(Report report, Page page)
    {
        Package package = report.Analysis.Package;
        if (package.Layers is [{ Type.IsPlainValue: true } value])
        {
            new ValueOutline(package.Schema, page).Write(value.Name, value.Node, "  ");
        }
        else if (package.Layers is [var outermost, ..])
        {
            Show(outermost, "  ", new Descriptions(report.Analysis), page);
        }

        foreach (Fault fault in package.Faults.Where(fault => fault.IsFatal).Take(20))
        {
            page.Line($"  byte {fault.Place.Locate().Start}: {fault.Message}", Tone.Red);
        }

        return package.HasFatalFault ? ExitCode.Rejected : ExitCode.Accepted;
    }

    private static void Show(AttributeOwner owner, string indent, Descriptions words, Page page)
    {
        (string state, bool? good) = words.Of(owner);
        page.Write(indent).Write(Descriptions.Title(owner), Tone.Bold);
        page.Line(
            state.Length == 0 ? "" : $"  {state}",
            good switch { true => Tone.Green, false => Tone.Red, _ => Tone.Plain });
        indent += "  ";
        var layer = owner as Layer;
        foreach ((string name, object value) in words.FieldsOf(owner))
        {
            page.Line($"{indent}{name}: {Descriptions.Line(value)}");
        }

        List<DefaultOccurrence> defaults = layer is { IsLeaf: true } ? layer.SignedDefaults : [];
        foreach (Occurrence occurrence in owner.Occurrences.Concat(defaults))
        {
            page.Write($"{indent}{occurrence.Name}: ", Tone.Cyan).Write(words.Of(occurrence));
            bool plain = owner is Key && occurrence is not DefaultOccurrence;
            page.Line(plain ? "" : $"  [{Spelling.Of(occurrence.Location)}]", Tone.Faint);
        }

        IEnumerable<AttributeOwner> parts = layer is not null
            ? [.. layer.Recipients, .. layer.Signers, .. layer.Keys, .. layer.Inner]
            : owner is Signer ? owner.Layer.Countersigners.Where(counter => counter.Countersigned == owner) : [];
        foreach (AttributeOwner part in parts)
        {
            Show(part, indent, words, page);
        }
    }
}
