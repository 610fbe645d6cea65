using System.Diagnostics;
using System.Runtime;

namespace CmsRules.Benchmarks;

/// <summary>
/// Runs the same benchmarks in short turns, and gives medians. On a shared machine, whose speed drifts from one minute
/// to the next, only this gives ratios that repeat.
/// </summary>
internal static class Ratios
{
    public const int Rounds = 41;
    private const int WarmUpMilliseconds = 1500;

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

        foreach ((string large, string small) in (ReadOnlySpan<(string, string)>)
            [("10000 keys", "1000 keys"), ("1000 members", "100 members")])
        {
            (Growth more, Growth fewer) = (Sized(large), Sized(small));
            Compare($"{large} against {small}", 150, more.FullValidation, fewer.FullValidation);
            Compare("the same, never disposed", 150, more.WithoutDisposing, fewer.WithoutDisposing);
        }

        var rules = new AbsentRules();
        Compare("absent attributes", 20, rules.ThousandMore, rules.BuiltInRules);
    }

    private static Growth Sized(string size)
    {
        var growth = new Growth { Size = size };
        growth.Setup();
        return growth;
    }

    private static void Compare(string title, int turnMilliseconds, params Action[] benchmarks) =>
        Compare(title, turnMilliseconds, Rounds, Array.ConvertAll(benchmarks, run => (run.Method.Name, run)));

    /// <summary>Prints each one's time and allocation, and how many times as long the first takes.</summary>
    public static void Compare(
        string title, int turnMilliseconds, int count, params (string Name, Action Run)[] benchmarks)
    {
        Array.ForEach(benchmarks, benchmark => WarmUp(benchmark.Run));
        var rounds = Enumerable.Range(0, count)
            .Select(_ => Array.ConvertAll(benchmarks, benchmark => Turn(benchmark.Run, turnMilliseconds))).ToList();
        Console.WriteLine(title);
        for (int at = 0; at < benchmarks.Length; at++)
        {
            Console.WriteLine(
                $"  {benchmarks[at].Name,-18}{Median(rounds.Select(round => round[at].Time)),12:f1} us"
                + $"{rounds[^1][at].Bytes,12} B   first / this: "
                + $"{Median(rounds.Select(round => round[0].Time / round[at].Time)):f3}, in processor time: "
                + $"{Median(rounds.Select(round => round[0].Processor / round[at].Processor)):f3} "
                + $"({Median(rounds.Select(round => round[at].Processor)):f1} us)");
        }
    }

    /// <summary>Runs until the compiler has all but stopped, which takes longer on a busy machine.</summary>
    private static void WarmUp(Action benchmark)
    {
        long compiled;
        do
        {
            compiled = JitInfo.GetCompiledMethodCount();
            Turn(benchmark, WarmUpMilliseconds);
        }
        while (JitInfo.GetCompiledMethodCount() > compiled + 10);
    }

    private static (double Time, double Processor, long Bytes) Turn(Action benchmark, int milliseconds)
    {
        TimeSpan used = Environment.CpuUsage.TotalTime;
        (long before, int calls, var clock) = (GC.GetAllocatedBytesForCurrentThread(), 0, Stopwatch.StartNew());
        for (; calls == 0 || clock.ElapsedMilliseconds < milliseconds; calls++)
        {
            benchmark();
        }

        return (
            clock.Elapsed.TotalMicroseconds / calls, (Environment.CpuUsage.TotalTime - used).TotalMicroseconds / calls,
            (GC.GetAllocatedBytesForCurrentThread() - before) / calls);
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);
}
