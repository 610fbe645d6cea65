using CmsRules;

// Build one validator and keep it: it is immutable and thread-safe.
var validator = new Validator(RuleSet.Rfc7906, Receiver.Load(args[0]));

// A bad package gives a report, never an exception. Disposing the report wipes the keys.
using Report report = validator.Validate(File.ReadAllBytes(args[1]));
Console.WriteLine(report.Verdict);
foreach (Finding finding in report.Findings)
{
    Console.WriteLine(finding);
}

foreach (PackageKey key in report.Keys.Where(key => key.HasMaterial))
{
    // Here a device would load key.Material.
    Console.WriteLine($"{key.Material.Length} bytes for {key.Attributes.GetValueOrDefault("key-use")}");
}

return report.Verdict == Verdict.Accepted ? 0 : 1;
