using System.Text;
using System.Text.RegularExpressions;

namespace CmsRules.Fuzz;

/// <summary>Changed copies of the shipped rule files, through the loader and over some packages.</summary>
internal sealed class RuleFileTarget(Random random) : TextTarget(random)
{
    public override IEnumerable<byte[]> Seeds => Directory.GetFiles("rules", "*.yaml", SearchOption.AllDirectories)
        .Order(StringComparer.Ordinal).Select(path => Encoding.UTF8.GetBytes(AsPolicy(File.ReadAllText(path))));

    protected override string Run(string text, int choice)
    {
        var validator = new Validator(RuleSet.Cms.WithText(text, "rules/policies/input.yaml"), Device);
        var packages = Enumerable.Range(choice, 8).Select(at => Packages[at * 7 % Packages.Length]);
        return string.Concat(
            packages.Select(package => Judge(validator, validator.Analyse([.. package], null))).Distinct());
    }

    /// <summary>
    /// A built-in file with other names for its rules and types, so that it gets further beside the original.
    /// </summary>
    private static string AsPolicy(string text)
    {
        string renamed = Regex.Replace(text, @"(?m)(- id: |^  (?=[A-Z]\w+:))", "$1x");
        return text.Contains("pack: rfc", StringComparison.Ordinal)
            ? Regex.Replace(renamed, @"(?ms)^(attributes|content-types|tables|expressions|errors):.*?(?=^\w|\z)", "")
            : text;
    }
}
