using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using CmsRules.Benchmarks;
using Perfolizer.Horology;

// For process.sh: distinct one-key packages as files.
if (args is ["write", var folder, var count])
{
    Directory.CreateDirectory(folder);
    Parallel.For(
        0, int.Parse(count, CultureInfo.InvariantCulture),
        at => File.WriteAllBytes($"{folder}/{at}.der", Workload.Keys(1)));
    return;
}

Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithWarmupCount(8).WithIterationCount(15).WithIterationTime(TimeInterval.FromMilliseconds(200));
BenchmarkSwitcher.FromAssembly(typeof(Workload).Assembly)
    .Run(
        args.Length > 0 ? args : ["--filter", "*"],
        DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default));
