using System.Text;
using System.Text.RegularExpressions;
using CmsRules.Authoring.Import;

namespace CmsRules.Fuzz;

/// <summary>Changed copies of ASN.1 modules, through the importer, which loads what it writes.</summary>
internal sealed class ImportTarget(Random random) : TextTarget(random)
{
    public override IEnumerable<byte[]> Seeds => ((string[])["samples", "tests/CmsRules.Tests/Import"])
        .SelectMany(folder => Directory.GetFiles(folder, "*.asn1")).Order(StringComparer.Ordinal)
        .Select(File.ReadAllBytes);

    protected override string Run(string text, int choice)
    {
        try
        {
            ImportResult result = ModuleImport.Run([("input.asn1", Encoding.UTF8.GetBytes(text))], "fuzz");
            if (result.Yaml.Any(letter => char.IsControl(letter) && letter != '\n'))
            {
                throw new InvalidOperationException("the rule file has a control character");
            }

            var kinds = result.Warnings.Select(warning => Regex.Replace(warning.Message, @"'.*'|\(.*\)|\d+", ""));
            return string.Join('\n', kinds.Distinct().Order(StringComparer.Ordinal));
        }
        catch (LoadException refusal) when (refusal.Message.Contains("does not load", StringComparison.Ordinal)
            || refusal.Message.Contains("passes can mend", StringComparison.Ordinal))
        {
            throw new InvalidOperationException(refusal.Message);
        }
    }
}
