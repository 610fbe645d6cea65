using System.Text.RegularExpressions;
using CmsRules.Authoring.Recipes;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>Varies the subject of a described certificate.</summary>
internal sealed partial class NameVariations(Variator variator)
{
    private const string AttributeTypeArc = "2.5.4.";

    private static readonly string[] CommonTypes = ["CN", "O", "OU", "C"];

    [GeneratedRegex(@"(?<!\\), *")]
    private static partial Regex Separator { get; }

    public static string[] PartsOf(Spot subject) => Separator.Split(((Scalar)subject.Value!).Text);

    /// <summary>
    /// The name with each part dropped or given another type, the rule's own names, and the name with a part set to
    /// each of the rule's other texts.
    /// </summary>
    public IEnumerable<Variation> Of(Spot subject, string whose)
    {
        string[] parts = PartsOf(subject);
        var isName = variator.Leaves.Texts().Distinct().ToLookup(text => text.Contains('='));
        IEnumerable<string> names =
        [
            .. parts.Select(gone => Join(parts.Where(part => part != gone))),
            .. parts.Select(changed => Join(parts.Select(part => part == changed ? AsLocality(part) : part))),
            .. isName[true].SelectMany(name => new[] { name, $"CN=Other,{name.TrimStart(',', ' ')}" }),
            .. isName[false].Append("Other").SelectMany(value => WithValue(parts, value)),
        ];
        return names.Where(name => name.Length > 0).Distinct()
            .Select(name => new Variation(new Change($"{whose} name", RecipeText.Line(name)), subject.With(name)));
    }

    /// <summary>For each type of part, the name with that value in place of the type's, and with it added.</summary>
    private IEnumerable<string> WithValue(string[] parts, string value)
    {
        var named = variator.Interests.Oids.Where(oid => oid.StartsWith(AttributeTypeArc, StringComparison.Ordinal));
        foreach (string type in CommonTypes.Concat(named))
        {
            bool isCountry = type is "C" or "2.5.4.6";
            if (isCountry && value.Length != 2)
            {
                continue;
            }

            string part = $"{type}={value.Replace(",", "\\,", StringComparison.Ordinal)}";
            yield return Join(parts.Select(old => old.StartsWith($"{type}=", StringComparison.Ordinal) ? part : old));
            yield return Join(parts.Append(part));
        }
    }

    private static string AsLocality(string part) => $"L={part.Split('=', 2)[^1]}";

    private static string Join(IEnumerable<string> parts) => string.Join(',', parts);
}
