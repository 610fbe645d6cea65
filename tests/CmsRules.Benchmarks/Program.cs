using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using CmsRules.Benchmarks;
using Perfolizer.Horology;

// For process.sh: folders of 10,000 and 100,000 files, which go round a thousand distinct one-key packages; and a
// long CRL.
if (args is ["write", var root])
{
    byte[][] packages = [.. Enumerable.Range(0, 1000).AsParallel().Select(_ => Workload.Keys(1))];
    foreach (int count in (int[])[10_000, 100_000])
    {
        string folder = Directory.CreateDirectory($"{root}/{count}").FullName;
        Parallel.For(0, count, at => File.WriteAllBytes($"{folder}/{at}.der", packages[at % packages.Length]));
    }

    LongCrl.Write(Directory.CreateDirectory($"{root}/crl").FullName);
    return;
}

if (args is ["costly", var target])
{
    new Costly(Directory.CreateDirectory(target).FullName).Write();
    return;
}

if (args is ["ratios"])
{
    Ratios.Print();
    return;
}

if (args is ["encrypted"])
{
    Encrypted.Print();
    return;
}

if (args is ["padding"])
{
    PaddingTimes.Print();
    return;
}

if (args is ["editor", _, ..])
{
    EditorLatency.Print(args[1..]);
    return;
}

Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithWarmupCount(8).WithIterationCount(15).WithIterationTime(TimeInterval.FromMilliseconds(200));
BenchmarkSwitcher.FromAssembly(typeof(Workload).Assembly)
    .Run(
        args.Length > 0 ? args : ["--filter", "*"],
        DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default));
