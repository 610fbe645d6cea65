using System.CommandLine;
using System.Text.Json;
using CmsRules.Cli.Input;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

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

    /// <summary>0 if every receiver confirmed, 1 if any failed, else 3.</summary>
    public override int Run(ParseResult call, Terminal terminal)
    {
        Checker checker = _options.Load(call);
        var hidden = new HiddenFiles(terminal.PendingFiles);
        int code = ExitCode.Accepted;
        IEnumerable<Report> Reports(IEnumerable<string> paths, bool areAnswers)
        {
            foreach (InputFile input in InputFile.Find(paths, terminal, hidden))
            {
                using CheckedFile file = checker.Check(input);
                if (file.Problem is not null)
                {
                    terminal.Complain($"{file.Name}: {file.Problem}");
                    code = ExitCode.Refused;
                }

                foreach (Report report in file.Reports)
                {
                    if (areAnswers && report.Verdict != Verdict.Accepted)
                    {
                        terminal.Complain($"{file.Name}: does not count: {Obstacle(report)}");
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
            page.Table([.. package.Select(delivery => (string[])
            [
                $"  {Spelling.Of(delivery.State).Replace('-', ' ')}", delivery.Receiver ?? "(receiver not named)",
                delivery.Error ?? "",
                $"{delivery.Answer}"
                + $"{(delivery.SignedBy is { } signer && signer != delivery.Receiver ? $", signed by {signer}" : "")}",
            ])]);
        }

        var counts = Enum.GetValues<DeliveryState>().Select(state =>
            $"{deliveries.Count(delivery => delivery.State == state)} {Spelling.Of(state).Replace('-', ' ')}");
        page.Line(HiddenFiles.AddTo(string.Join(", ", counts), hidden.Count));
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

    private static string Obstacle(Report answer) => answer.Verdict == Verdict.Rejected
        ? answer.Findings[0].Message
        : answer.Unchecked.Where(gap => !gap.Skipped).Select(gap => $"{gap.What}: {gap.Reason}").FirstOrDefault("");
}
