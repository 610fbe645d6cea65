using System.Text;
using System.Text.RegularExpressions;
using CmsRules.Authoring.Storage;

namespace CmsRules.Authoring.Recipes;

/// <summary>Writes a recipe as YAML. Whatever fits in a line stands in one.</summary>
internal static partial class RecipeText
{
    private const int Width = 120;

    public static string Of(YamlMap recipe)
    {
        var text = new StringBuilder();
        WriteEntries(recipe, "", "", text);
        return text.ToString();
    }

    /// <summary>A value in the flow style.</summary>
    public static string Line(YamlValue value) => TagOf(value) + value switch
    {
        Scalar scalar => Plain.IsMatch(scalar.Text) ? scalar.Text : YamlText.Quote(scalar.Text),
        YamlList list => $"[{string.Join(", ", list.Items.Select(Line))}]",
        YamlMap map => YamlText.Braces(map.Entries.Select(entry => $"{Line(entry.Key)}: {Line(entry.Value)}")),
        _ => throw new ArgumentException("Bytes have no form in YAML.", nameof(value)),
    };

    /// <summary>Text that needs no quotes, in a flow collection or outside one.</summary>
    [GeneratedRegex(@"\A(?:-?[A-Za-z0-9]|\.\.?/)(?:[A-Za-z0-9./=_@+-]|[: ][A-Za-z0-9(]|\))*\z")]
    private static partial Regex Plain { get; }

    private static string TagOf(YamlValue value) => value.Tag is null ? "" : $"!{value.Tag} ";

    /// <summary>The first entry may follow the dash of a list, so it has a start of its own.</summary>
    private static void WriteEntries(YamlMap map, string start, string indent, StringBuilder text)
    {
        foreach ((int at, (Scalar key, YamlValue value)) in map.Entries.Index())
        {
            Write($"{(at == 0 ? start : indent)}{Line(key)}:", value, indent + "  ", text);
        }
    }

    private static void Write(string start, YamlValue value, string indent, StringBuilder text)
    {
        string line = $"{start} {Line(value)}";
        if (line.Length <= Width || value is Scalar or YamlList { Items: [] } or YamlMap { Entries: [] })
        {
            text.Append(line).Append('\n');
        }
        else if (value is YamlMap { Tag: null } item && start.EndsWith('-'))
        {
            WriteEntries(item, $"{start} ", indent, text);
        }
        else
        {
            text.Append($"{start} {TagOf(value)}".TrimEnd()).Append('\n');
            if (value is YamlMap map)
            {
                WriteEntries(map, indent, indent, text);
            }

            if (value is YamlList list)
            {
                list.Items.ForEach(each => Write($"{indent}-", each, indent + "  ", text));
            }
        }
    }
}
