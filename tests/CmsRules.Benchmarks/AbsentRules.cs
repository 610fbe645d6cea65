using BenchmarkDotNet.Attributes;

namespace CmsRules.Benchmarks;

/// <summary>What rules about attributes that a package lacks cost it.</summary>
public class AbsentRules
{
    private readonly byte[][] _packages = [.. Enumerable.Range(0, 64).Select(_ => Workload.Keys(1))];
    private readonly Validator _builtIn = new(RuleSet.Rfc7906, Workload.Device);
    private readonly Validator _more = new(RuleSet.Rfc7906.WithText(MoreRules(1000)), Workload.Device);
    private int _next;

    [Benchmark(Baseline = true)]
    public void BuiltInRules() => _builtIn.Accept(_packages[_next++ % _packages.Length]);

    [Benchmark]
    public void ThousandMore() => _more.Accept(_packages[_next++ % _packages.Length]);

    private static string MoreRules(int count)
    {
        var attributes = Enumerable.Range(0, count).Select(at => $"a{at}: {{ oid: 2.999.50.{at}, type: INTEGER }}");
        var rules = Enumerable.Range(0, count).Select(at => $"{{ id: r{at}, cite: C, error: other, " + (at % 4) switch
        {
            0 => $"attribute: a{at}, allowed-in: [signed] }}",
            1 => $"attribute: a{at}, same-in-scope: always }}",
            2 => $"attribute: a{at}, assert: value > 0, message: M }}",
            _ => $"each: key, when: \"'a{at}' in key.attributes\", requires: [key-use] }}",
        });
        return
            $"{{ version: 1, pack: more, attributes: {{ {string.Join(", ", attributes)} }}, rules: "
            + $"[{string.Join(", ", rules)}] }}";
    }
}
