using CmsRules;

namespace KeyService;

/// <summary>All that a sender gets to see. Findings stay in the log, as they can tell good padding from bad.</summary>
internal sealed record Reply(int Status, Verdict Verdict, IReadOnlyList<Answer> Answers)
{
    public static Reply TryLater { get; } = new(StatusCodes.Status503ServiceUnavailable, Verdict.Incomplete, []);

    public static Reply Reused { get; } = new(StatusCodes.Status409Conflict, Verdict.Rejected, []);

    public static Reply Accepted(IReadOnlyList<Answer> receipts) =>
        new(StatusCodes.Status200OK, Verdict.Accepted, receipts);

    public static Reply Refused(IReadOnlyList<Answer> error) =>
        new(StatusCodes.Status422UnprocessableEntity, Verdict.Rejected, error);

    public async Task SendAsync(HttpResponse response)
    {
        response.StatusCode = Status;
        await response.WriteAsJsonAsync(new { Verdict = $"{Verdict}", Answers = Answers.Select(it => it.Encoded) });
        await response.CompleteAsync();
    }
}
