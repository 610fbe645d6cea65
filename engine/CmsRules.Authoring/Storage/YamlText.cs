using System.Globalization;
using System.Text;

namespace CmsRules.Authoring.Storage;

/// <summary>Pieces of YAML in the flow style.</summary>
internal static class YamlText
{
    /// <summary>Any text as a scalar that means that text. It has only printable ASCII.</summary>
    public static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (Rune rune in text.EnumerateRunes())
        {
            quoted.Append(rune.Value switch
            {
                '"' or '\\' => $"\\{rune}",
                >= ' ' and <= '~' => $"{rune}",
                <= 0xFFFF => string.Create(CultureInfo.InvariantCulture, $"\\u{rune.Value:x4}"),
                _ => string.Create(CultureInfo.InvariantCulture, $"\\U{rune.Value:x8}"),
            });
        }

        return quoted.Append('"').ToString();
    }

    public static string Braces(IEnumerable<string> entries) =>
        string.Join(", ", entries) is { Length: > 0 } joined ? $"{{ {joined} }}" : "{}";
}
