using CmsRules;

namespace KeyService;

internal static partial class Log
{
    private const int LongestText = 500;

    /// <summary>Text from outside, cut short and in printable ASCII, so that it cannot flood or forge a log.</summary>
    public static string Safe(string text) =>
        string.Concat(text.Take(LongestText).Select(letter => letter is >= ' ' and <= '~' ? letter : '?'));

    /// <summary>One line, however much is wrong. For the whole report, give the package to the command.</summary>
    public static void Validated(ILogger logger, Report report)
    {
        string detail = Safe(report.Verdict switch
        {
            Verdict.Accepted => $"signed by {string.Join("; ", report.Signers)}",
            Verdict.Rejected => $"{report.Findings[0].Rule}: {report.Findings[0].Message}",
            _ => string.Join("; ", report.Unchecked.Select(part => part.Reason)),
        });
        Validated(logger, report.Verdict, detail);
    }

    [LoggerMessage(LogLevel.Information, "Loaded key {Index} of package {Id}, of {Length} bytes")]
    public static partial void Loaded(ILogger logger, int index, string id, int length);

    [LoggerMessage(LogLevel.Warning, "Nothing was loaded: the identifier {Id} was used for other keys by {Source}")]
    public static partial void Reused(ILogger logger, string id, string source);

    [LoggerMessage(LogLevel.Warning, "Nothing was loaded: {Key} has no bytes, or cannot be unwrapped")]
    public static partial void NoMaterial(ILogger logger, string key);

    [LoggerMessage(LogLevel.Warning, "{Warning}")]
    public static partial void ReceiptWarning(ILogger logger, string warning);

    [LoggerMessage(LogLevel.Warning, "A validation missed its deadline")]
    public static partial void MissedDeadline(ILogger logger);

    [LoggerMessage(LogLevel.Error, "A post failed: {Cause}")]
    public static partial void Failed(ILogger logger, string cause);

    [LoggerMessage(LogLevel.Error, "No CRL was read from {Path}: {Cause}")]
    public static partial void CrlsNotRead(ILogger logger, string path, string cause);

    [LoggerMessage(LogLevel.Warning, "Forgot {Path}, which was last in the CRL folder at {Time:u}")]
    public static partial void CrlsForgotten(ILogger logger, string path, DateTime time);

    [LoggerMessage(LogLevel.Error, "{Path} could not be changed: {Cause}")]
    public static partial void ArchiveNotWritten(ILogger logger, string path, string cause);

    [LoggerMessage(LogLevel.Information, "{Verdict}: {Detail}")]
    private static partial void Validated(ILogger logger, Verdict verdict, string detail);
}
