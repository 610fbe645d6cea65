namespace CmsRules.Cli;

internal static class ExitCode
{
    public const int Accepted = 0;
    public const int Rejected = 1;
    public const int Refused = 2;
    public const int Incomplete = 3;

    /// <summary>What a shell reports for a process that SIGPIPE ended.</summary>
    public const int ClosedPipe = 141;

    public static int Of(Verdict verdict) => verdict switch
    {
        Verdict.Accepted => Accepted,
        Verdict.Incomplete => Incomplete,
        _ => Rejected,
    };

    /// <summary>Over several inputs the order is 2, 1, 3, 0.</summary>
    public static int Worst(int one, int other) => Rank(one) >= Rank(other) ? one : other;

    private static int Rank(int code) => ((ReadOnlySpan<int>)[Accepted, Incomplete, Rejected, Refused]).IndexOf(code);
}
