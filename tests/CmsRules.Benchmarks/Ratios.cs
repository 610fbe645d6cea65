using System.Diagnostics;

namespace CmsRules.Benchmarks;

/// <summary>
/// Runs the same benchmarks in short turns, and gives medians. On a shared machine, whose speed drifts from one minute
/// to the next, only this gives ratios that repeat.
/// </summary>
internal static class Ratios
{
    private const int WarmUpMilliseconds = 2000, Rounds = 41;

    public static void Print()
    {
        foreach (string signer in (string[])["p256", "p384", "rsa-3072"])
        {
            var one = new OneKey { Signer = signer };
            one.Setup();
            Compare(
                signer, 20, one.FullValidation, one.PeerSignedCms, one.PeerBouncyCastle, one.BarePlatform,
                one.BareBouncyCastle);
        }

        Compare("10000 against 1000 keys", 150, Sized("10000 keys"), Sized("1000 keys"));
        Compare("1000 against 100 members", 150, Sized("1000 members"), Sized("100 members"));
        var rules = new AbsentRules();
        Compare("absent attributes", 20, rules.ThousandMore, rules.BuiltInRules);
    }

    private static Action Sized(string size)
    {
        var growth = new Growth { Size = size };
        growth.Setup();
        return growth.FullValidation;
    }

    /// <summary>Prints each one's time and allocation, and how many times as long the first takes.</summary>
    private static void Compare(string title, int turnMilliseconds, params Action[] benchmarks)
    {
        Array.ForEach(benchmarks, benchmark => Turn(benchmark, WarmUpMilliseconds));
        var rounds = Enumerable.Range(0, Rounds)
            .Select(_ => Array.ConvertAll(benchmarks, benchmark => Turn(benchmark, turnMilliseconds))).ToList();
        Console.WriteLine(title);
        for (int at = 0; at < benchmarks.Length; at++)
        {
            Console.WriteLine(
                $"  {benchmarks[at].Method.Name,-18}{Median(rounds.Select(round => round[at].Time)),12:f1} us"
                + $"{rounds[^1][at].Bytes,12} B   first / this: "
                + $"{Median(rounds.Select(round => round[0].Time / round[at].Time)):f3}");
        }
    }

    private static (double Time, long Bytes) Turn(Action benchmark, int milliseconds)
    {
        (long before, int calls, var clock) = (GC.GetAllocatedBytesForCurrentThread(), 0, Stopwatch.StartNew());
        for (; clock.ElapsedMilliseconds < milliseconds; calls++)
        {
            benchmark();
        }

        return (clock.Elapsed.TotalMicroseconds / calls, (GC.GetAllocatedBytesForCurrentThread() - before) / calls);
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Rounds / 2);
}
