namespace CmsRules.Cli;

/// <summary>The exit codes. Commands that give no verdict use 0 for success and 1 for failure.</summary>
internal static class ExitCode
{
    public const int Accepted = 0;
    public const int Rejected = 1;

    /// <summary>The command could not do its work: it was called wrongly, or a file did not load.</summary>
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

    /// <summary>What the codes of a command mean, for its help.</summary>
    public static string Describe(string? command) => command switch
    {
        null or "check" => "0 accepted, 1 rejected, 2 a wrong call or a file that does not load, 3 incomplete",
        "match" => "0 all confirmed, 1 one failed, 2 a wrong call or a file that does not load, 3 one is outstanding",
        _ => "0 success, 1 a failure that it reports, 2 a wrong call or a file that does not load",
    };

    /// <summary>The code for a run over several inputs. The worst is 2, then 1, then 3, and then 0.</summary>
    public static int Worst(int one, int other) => Rank(one) >= Rank(other) ? one : other;

    private static int Rank(int code) => ((ReadOnlySpan<int>)[Accepted, Incomplete, Rejected, Refused]).IndexOf(code);
}
