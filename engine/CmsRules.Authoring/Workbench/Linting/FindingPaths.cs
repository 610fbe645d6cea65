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

    private readonly CmsSchema _schema;
    private readonly string[] _layers;
    private readonly string[] _attributes;

    /// <summary>For each step, those that can stand before it.</summary>
    private readonly Dictionary<string, string[]> _before = [];

    public FindingPaths(CmsSchema schema)
    {
        List<ContentType> types = [.. schema.ContentTypes.Entries.Cast<ContentType>()];
        string[] With(Role role) => [.. types.Where(type => TemplateReader.Has(type, role)).Select(type => type.Name)];

        _schema = schema;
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
        if (Array.Exists(parts, CanBeAnything))
        {
            return null;
        }

        return EndsOf(rule) is { } ends ? WhyNoWalk(parts, ends) : WhyNoValue(parts);
    }

    /// <summary>The name of an unknown attribute is its OID, and ** inside a part can stand for several.</summary>
    private static bool CanBeAnything(string part) =>
        part is [>= '0' and <= '9', ..] || (part != "**" && part.Contains("**", StringComparison.Ordinal));

    /// <summary>Follows the graph backwards from the last step, as far as the pattern goes.</summary>
    private string? WhyNoWalk(string[] parts, string[] ends)
    {
        HashSet<string> steps = [.. ends];
        for (int at = parts.Length - 1; at >= 0; at--)
        {
            bool isLast = at == parts.Length - 1;
            if (parts[at] == "**")
            {
                steps = WithAllBefore(isLast ? Before(steps) : steps);
                continue;
            }

            var glob = new Glob(parts[at]);
            if (!steps.Any(glob.Matches))
            {
                return WhyNot(parts[at], glob, isLast);
            }

            steps = Before(steps.Where(glob.Matches));
        }

        return null;
    }

    /// <summary>The path of a value goes on through fields. Only its names are checked, not their order.</summary>
    private string? WhyNoValue(string[] parts)
    {
        static string Bare(string step) => step.Split('[')[0];
        var fields = _schema.AllTypes.SelectMany(TypePlaces.FieldsOf).Select(field => field.Name);
        string[] names = [.. _before.Keys.Select(Bare), .. fields, .. _schema.UserTypes.Keys, "content-info", "input"];
        string? unknown = parts.Select(Bare)
            .FirstOrDefault(part => !part.AsSpan().ContainsAny("*?") && !names.Contains(part));
        return unknown is null ? null : Spelling.DidYouMean("step", unknown, names);
    }

    private string WhyNot(string part, Glob glob, bool isLast)
    {
        if (!_before.Keys.Any(glob.Matches))
        {
            return Spelling.DidYouMean("step", part, _before.Keys);
        }

        return isLast
            ? $"the pattern is matched against the end of a path, which is never '{part}'; for what is in it, add '/**'"
            : $"'{part}' never stands there";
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
