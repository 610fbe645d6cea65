using System.CommandLine;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;
using CmsRules.Layers;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules show</c>: prints a package as a tree of layers, signers, recipients and keys.</summary>
internal sealed class ShowCommand : Verb
{
    private const int MaxFaults = 20;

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

    /// <summary>The verdict plays no part: the exit code is 0 unless a file could not be read or decoded.</summary>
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

        foreach (Fault fault in package.Faults.Where(fault => fault.IsFatal).Take(MaxFaults))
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

            // An attribute that stands in a key itself needs no label to say where it came from.
            bool isOwnOfKey = owner is Key && occurrence is not DefaultOccurrence;
            page.Line(isOwnOfKey ? "" : $"  [{Spelling.Of(occurrence.Location)}]", Tone.Faint);
        }

        foreach (AttributeOwner part in PartsOf(owner))
        {
            Show(part, indent, words, page);
        }
    }

    private static IEnumerable<AttributeOwner> PartsOf(AttributeOwner owner) => owner switch
    {
        Layer layer => [.. layer.Recipients, .. layer.Signers, .. layer.Keys, .. layer.Inner],
        Signer => owner.Layer.Countersigners.Where(counter => counter.Countersigned == owner),
        _ => [],
    };
}
