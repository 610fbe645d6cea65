using System.CommandLine;
using System.Text.Json;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

/// <summary><c>cmsrules match</c>: pairs RFC 7191 receipts and errors with the packages that they answer.</summary>
internal sealed class MatchCommand : Verb
{
    private readonly Argument<string[]> _answers;
    private readonly Option<string[]> _sent;
    private readonly Option<string?> _format;
    private readonly CheckOptions _options;

    public MatchCommand()
        : base(
            "match",
            "Match receipts and errors to the packages that were sent: who confirmed, failed, or has not replied.",
            "cmsrules match answers --sent outbox --trust root.cer")
    {
        _answers = Argument<string[]>("ANSWERS", "Receipts and errors, or folders of them.", ArgumentArity.ZeroOrMore);
        _sent = Option<string[]>("--sent", "PATH", "The packages that were sent, or a folder of them. Repeatable.");
        _sent.Required = true;
        _format = Choice("--format", ["text", "json"], "The form of the report (default: text).");
        _options = new CheckOptions(this);
    }

    /// <summary>Returns 0 if all receivers confirmed, 1 if any failed, 2 if a file is unreadable, or else 3.</summary>
    public override int Run(ParseResult call, Terminal terminal)
    {
        Checker checker = _options.Load(call);
        var hidden = new HiddenFiles(terminal.PendingFiles);
        int code = ExitCode.Accepted;

        // This is lazy, so that each file's reports are wiped before the next file is read.
        IEnumerable<Report> Reports(IEnumerable<string> paths, bool areAnswers)
        {
            Checker reader = areAnswers ? checker : checker.AsSender();
            foreach (InputFile input in InputFile.Find(paths, terminal, hidden))
            {
                using CheckedFile file = reader.Check(input);
                if (file.Problem is not null)
                {
                    terminal.Complain($"{file.Name}: {file.Problem}");
                    code = ExitCode.Refused;
                }

                foreach (Report report in file.Reports)
                {
                    if (areAnswers && report.Verdict != Verdict.Accepted)
                    {
                        terminal.Complain($"{file.Name}: does not count: {WhyNotAccepted(report)}");
                    }

                    yield return report;
                }
            }
        }

        // A folder with no answers yet is no mistake.
        List<string> answers = [];
        foreach (string path in call.GetValue(_answers) ?? [])
        {
            if (Directory.Exists(path) && !FolderWalk.Files(path).Any())
            {
                hidden.AddAllIn(path);
            }
            else
            {
                answers.Add(path);
            }
        }

        IReadOnlyList<Delivery> deliveries =
            Delivery.Match(Reports(call.GetValue(_sent)!, areAnswers: false), Reports(answers, areAnswers: true));
        if (call.GetValue(_format) == "json")
        {
            WriteJson(deliveries, terminal);
            hidden.Complain(terminal);
        }
        else
        {
            WriteText(deliveries, hidden, terminal);
        }

        return deliveries.Aggregate(code, (worst, delivery) => ExitCode.Worst(worst, delivery.State switch
        {
            DeliveryState.Confirmed => ExitCode.Accepted,
            DeliveryState.Failed => ExitCode.Rejected,
            _ => ExitCode.Incomplete,
        }));
    }

    private static void WriteText(IReadOnlyList<Delivery> deliveries, HiddenFiles hidden, Page page)
    {
        foreach (var package in deliveries.GroupBy(delivery =>
            (delivery.Package, Id: delivery.Package is null ? null : delivery.PackageId)))
        {
            string identifier = package.Key.Id is { } id ? $"identifier {id}" : "no identifier can be seen";
            page.Line(
                package.Key.Package is { } name ? $"{name}  ({identifier})" : "Answers to nothing that was sent",
                Tone.Bold);
            page.Table([.. package.Select(RowOf)]);
        }

        var counts = Enum.GetValues<DeliveryState>().Select(state =>
            $"{deliveries.Count(delivery => delivery.State == state)} {Spelling.Of(state).Replace('-', ' ')}");
        page.Line(HiddenFiles.AddTo(string.Join(", ", counts), hidden.Count));
    }

    private static string[] RowOf(Delivery delivery)
    {
        string state = Spelling.Of(delivery.State).Replace('-', ' ');
        string receiver = delivery.Receiver ?? "(receiver not named)";
        string signedBy = delivery.SignedBy is { } signer && signer != delivery.Receiver ? $", signed by {signer}" : "";
        return [$"  {state}", receiver, delivery.Error ?? "", $"{delivery.Answer}{signedBy}"];
    }

    private static void WriteJson(IReadOnlyList<Delivery> deliveries, Page page)
    {
        foreach (Delivery delivery in deliveries)
        {
            using (var json = new Utf8JsonWriter(page.Stream))
            {
                json.WriteStartObject();
                json.WriteString("package", delivery.Package);
                json.WriteString("id", delivery.PackageId);
                json.WriteString("receiver", delivery.Receiver);
                json.WriteString("state", Spelling.Of(delivery.State));
                json.WriteString("error", delivery.Error);
                json.WriteString("answer", delivery.Answer);
                json.WriteString("signedBy", delivery.SignedBy);
                json.WriteEndObject();
            }

            page.Stream.WriteByte((byte)'\n');
        }
    }

    private static string WhyNotAccepted(Report answer) => answer.Verdict == Verdict.Rejected
        ? answer.Findings[0].Message
        : answer.Unchecked.Where(gap => !gap.Skipped).Select(gap => $"{gap.What}: {gap.Reason}").FirstOrDefault("");
}
