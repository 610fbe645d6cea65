using CmsRules;

namespace KeyService;

/// <summary>
/// Answers a post so that neither the reply nor its time tells good padding from bad. Good padding takes longer, so a
/// sender could arrange that only it meets the deadline. The refusal is therefore written before anything is
/// decrypted, and the same one is sent, after the same delay, for a rejection, a missed deadline and an exception.
/// </summary>
internal sealed class PackageEndpoint(
    Settings settings, CurrentValidators current, Ledger ledger, ILogger<PackageEndpoint> logger)
{
    public async Task PostAsync(HttpContext http)
    {
        // One byte more than fits, so that a body which is too large is read far enough for Kestrel to refuse it.
        byte[] buffer = new byte[Math.Min(http.Request.ContentLength ?? long.MaxValue, Settings.BodyBytes) + 1];
        try
        {
            using var upload = new CancellationTokenSource(Settings.UploadTime);
            int length = await http.Request.Body.ReadAtLeastAsync(
                buffer, buffer.Length, throwOnEndOfStream: false, upload.Token);
            await AnswerAsync(buffer.AsMemory(0, length), http.Response);
        }
        catch (BadHttpRequestException problem)
        {
            http.Response.StatusCode = problem.StatusCode;
        }
        catch (Exception problem) when (problem is OperationCanceledException or IOException)
        {
            // The sender is too slow, or has gone.
            http.Abort();
        }
        finally
        {
            // A package that is only signed has its keys in the clear.
            Array.Clear(buffer);
        }
    }

    private async Task AnswerAsync(ReadOnlyMemory<byte> package, HttpResponse response)
    {
        // A sender who hangs up stops neither, or the time at which the next post gets its turn would tell.
        Task delay = Task.Delay(settings.Delay);
        using var deadline = new CancellationTokenSource(settings.Deadline);
        Validators validators = current.Validators;

        Reply? refusal = await Attempt(() => Refusal(validators.Sealed, package, deadline.Token));
        if (refusal is null)
        {
            await delay;
            await Reply.TryLater.SendAsync(response);
            return;
        }

        Task<Report?> validation = Attempt(() => UnlessRejected(validators.Full, package, deadline.Token));
        try
        {
            // A validation that is slow to stop does not hold up the refusal.
            await Task.WhenAny(validation, delay);
            Report? report = validation.IsCompleted ? await validation : null;
            if (report?.Verdict == Verdict.Accepted)
            {
                Reply reply = await Attempt(() => Load(report)) ?? Reply.TryLater;
                await reply.SendAsync(response);
                return;
            }

            await delay;
            await (report is null ? refusal : Reply.TryLater).SendAsync(response);
        }
        finally
        {
            // The post keeps its turn until its memory is free.
            (await validation)?.Dispose();
        }
    }

    private static Reply Refusal(Validator validator, ReadOnlyMemory<byte> package, CancellationToken deadline)
    {
        using Report report = validator.Validate(package.Span, options: null, deadline);
        return Reply.Refused(report.Verdict == Verdict.Rejected ? AnswerSet.For(report).Messages : []);
    }

    private Report? UnlessRejected(Validator validator, ReadOnlyMemory<byte> package, CancellationToken deadline)
    {
        Report report = validator.Validate(package.Span, options: null, deadline);
        Log.Validated(logger, report);
        if (report.Verdict == Verdict.Rejected)
        {
            report.Dispose();
            return null;
        }

        return report;
    }

    private Reply Load(Report report)
    {
        // A receipt would say that every key was taken.
        if (report.Keys.FirstOrDefault(key => key.Usable && !key.HasMaterial) is { } missing)
        {
            Log.NoMaterial(logger, Log.Safe(missing.Path));
            return Reply.Refused([]);
        }

        // The receipts come first: if they cannot be signed, no key is loaded, and the sender tries again.
        AnswerSet answers = AnswerSet.For(report);
        if (answers.Warnings.Count > 0)
        {
            Log.ReceiptWarning(logger, Log.Safe(answers.Warnings[0]));
        }

        return ledger.TryLoad([.. SignedKeys.In(report)]) ? Reply.Accepted(answers.Messages) : Reply.Reused;
    }

    /// <summary>
    /// Gives null if the work fails. It runs on a thread of its own, as the timers would be late if it held the pool's.
    /// </summary>
    private async Task<T?> Attempt<T>(Func<T?> work)
        where T : class
    {
        try
        {
            return await Task.Factory.StartNew(
                work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        catch (OperationCanceledException)
        {
            Log.MissedDeadline(logger);
            return null;
        }
        catch (Exception problem)
        {
            Log.Failed(logger, Log.Safe(problem.ToString()));
            return null;
        }
    }
}
