using System.Text.RegularExpressions;
using CmsRules.Rules.Subjects;
using CmsRules.Rules.Templates;

namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>The paths that findings can have, as a graph of steps. An override's patterns must fit one.</summary>
internal sealed partial class FindingPaths
{
    private const string Member = "member[0]", Key = "key[0]", Recipient = "recipient[0]";
    private const string Signer = "signer[0]", Countersigner = "countersigner[0]", Certificate = "certificate[0]";
    private const string Constraints = "content-constraints";

    private readonly string[] _layers;
    private readonly string[] _attributes;

    /// <summary>For each step, those that can stand before it.</summary>
    private readonly Dictionary<string, string[]> _before = [];

    public FindingPaths(CmsSchema schema)
    {
        List<ContentType> types = [.. schema.ContentTypes.Entries.Cast<ContentType>()];
        string[] With(Role role) => [.. types.Where(type => TemplateReader.Has(type, role)).Select(type => type.Name)];

        _layers = [.. types.Select(type => type.Name), "unknown-content"];
        _attributes = [.. schema.Attributes.Entries.Select(attribute => attribute.Name)];
        string[] wrappers = [.. _layers.Except(With(Role.Key))];
        Add(_layers, [.. wrappers, Member]);
        Add([Member], [.. types.Where(type => type.Mechanism == Mechanism.Collection).Select(type => type.Name)]);
        Add([Key], With(Role.Key));
        Add([Recipient], With(Role.Recipient));
        Add([Signer], [.. With(Role.Signer), Recipient]);
        Add([Countersigner, Constraints], [Signer, Countersigner]);
        Add([Certificate], [Signer, Countersigner, Recipient]);
        Add(_attributes, [.. _layers, Key, Recipient, Signer, Countersigner, Constraints]);
    }

    /// <summary>Why no finding of a rule has a path that matches; null if one can.</summary>
    public string? WhyNoMatch(string pattern, Rule rule)
    {
        string[] parts = [.. Index().Replace(pattern, "[0]").Split('/').SkipWhile(part => part == ".")];
        string[]? ends = EndsOf(rule);
        HashSet<string> steps = [.. ends ?? [.. _before.Keys]];
        for (int at = parts.Length - 1; at >= 0; at--)
        {
            string part = parts[at];
            if (part == "**")
            {
                steps = WithAllBefore(at == parts.Length - 1 ? Before(steps) : steps);
                continue;
            }

            // The name of an unknown attribute is its OID. The path of a value ends in fields, or starts with a type.
            bool isOfValue = ends is null && at == parts.Length - 1 && (parts.Length == 1 || !IsPlain(part));
            if (part.Contains("**", StringComparison.Ordinal) || part is [>= '0' and <= '9', ..])
            {
                return null;
            }

            if (isOfValue)
            {
                steps = Before(steps);
                continue;
            }

            var glob = new Glob(part);
            if (!steps.Any(glob.Matches))
            {
                return WhyNot(part, glob, at == parts.Length - 1 ? ends : null);
            }

            steps = Before(steps.Where(glob.Matches));
        }

        return null;
    }

    private static bool IsPlain(string part) => !part.AsSpan().ContainsAny(".*?[");

    private string WhyNot(string part, Glob glob, string[]? ends)
    {
        if (!_before.Keys.Any(glob.Matches))
        {
            return Spelling.DidYouMean("step", part, _before.Keys);
        }

        return ends is null
            ? $"'{part}' never stands there"
            : $"the pattern is matched against the end of a path, which is never '{part}'; add '/**'";
    }

    /// <summary>The last step of a rule's findings; null if it can be any, or a field of one.</summary>
    private string[]? EndsOf(Rule rule) => (rule.Target, (rule.Source["each"] as Scalar)?.Text) switch
    {
        (AttributeTarget target, _) => Array.ConvertAll(target.Attributes, attribute => attribute.Name),
        (TypeTarget, _) => null,
        (_, "package" or "layer" or "authority") => _layers,
        (_, "key" or "default") => [Key],
        (_, "signer") => [Signer, Countersigner],
        (_, "recipient") => [Recipient],
        (_, "certificate") => [Certificate],
        (_, "attribute" or "constraint") => _attributes,
        _ => null,
    };

    private void Add(string[] steps, string[] before)
    {
        foreach (string step in steps)
        {
            _before[step] = [.. _before.GetValueOrDefault(step, []), .. before];
        }
    }

    private HashSet<string> Before(IEnumerable<string> steps) => [.. steps.SelectMany(step => _before[step])];

    private HashSet<string> WithAllBefore(HashSet<string> steps)
    {
        HashSet<string> more = [.. steps, .. Before(steps)];
        return more.Count == steps.Count ? steps : WithAllBefore(more);
    }

    [GeneratedRegex(@"\[[0-9*?]+\]|\[[0-9]+(?=\*)")]
    private static partial Regex Index();
}
