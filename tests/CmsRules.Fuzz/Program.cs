using System.Diagnostics;
using System.Globalization;
using CmsRules.Fuzz;

// A mutation fuzzer. An input that leads to an outcome not seen before joins the seeds.
if (args is not [("decoder" or "expressions" or "rules" or "import") and var name, var minutes, .. { Length: < 2 } rest]
    || !Directory.Exists("corpus"))
{
    Console.Error.WriteLine("From the root of the checkout, give: decoder|expressions|rules|import MINUTES [SEED]");
    return 2;
}

int seed = rest is [var given] ? int.Parse(given, CultureInfo.InvariantCulture) : Random.Shared.Next();
var random = new Random(seed);
ITarget target = name switch
{
    "decoder" => new DecoderTarget(random),
    "expressions" => new ExpressionTarget(random),
    "import" => new ImportTarget(random),
    _ => new RuleFileTarget(random),
};
List<byte[]> seeds = [.. target.Seeds];
HashSet<string> outcomes = [], finds = [];
var clock = Stopwatch.StartNew();
long runs = 0;
for (; clock.Elapsed.TotalMinutes < double.Parse(minutes, CultureInfo.InvariantCulture); runs++)
{
    byte[] input = target.Mutate(seeds[random.Next(seeds.Count)], seeds[random.Next(seeds.Count)]);
    try
    {
        string outcome = await Task.Run(() => target.Run(input)).WaitAsync(TimeSpan.FromSeconds(20));
        if (outcomes.Add(outcome) && input.Length < 32 * 1024)
        {
            seeds.Add(input);
        }
    }
    catch (Exception problem)
    {
        string place = problem.StackTrace.Split('\n').FirstOrDefault(line => line.Contains("CmsRules."));
        if (finds.Add($"{problem.GetType()}{place}"))
        {
            string path = $"{Directory.CreateDirectory("artifacts/fuzz").FullName}/{name}-{seed}-{runs}";
            File.WriteAllBytes(path, input);
            Console.WriteLine($"{path}\n{problem}\n");
        }
    }
}

Console.WriteLine($"{name}, seed {seed}: {runs} inputs, {outcomes.Count} outcomes, {finds.Count} finds");
return finds.Count == 0 ? 0 : 1;
