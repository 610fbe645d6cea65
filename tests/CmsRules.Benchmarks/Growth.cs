using BenchmarkDotNet.Attributes;

namespace CmsRules.Benchmarks;

/// <summary>How time and memory grow with the package.</summary>
public class Growth
{
    private readonly Validator _validator = new(RuleSet.Rfc7906, Workload.Device);
    private byte[][] _packages;
    private int _next;

    [Params("1000 keys", "10000 keys", "100 members", "1000 members")]
    public string Size { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        int count = int.Parse(Size.Split(' ')[0], null);
        _packages =
        [
            .. Enumerable.Range(0, 3).Select(_ =>
                Size.EndsWith("keys", StringComparison.Ordinal) ? Workload.Keys(count) : Workload.Members(count)),
        ];
        Console.WriteLine($"// {Size}: {_packages[0].Length} bytes of input");
    }

    [Benchmark]
    public void FullValidation() => _validator.Accept(_packages[_next++ % _packages.Length]);

    /// <summary>A report that is never disposed returns nothing to the pool, so all its memory is new.</summary>
    [Benchmark]
    public void WithoutDisposing() =>
        Workload.Require(_validator.Validate(_packages[_next++ % _packages.Length]).Verdict == Verdict.Accepted);
}
