using System.Text.RegularExpressions;

namespace CmsRules.Authoring.Editor.Terms;

/// <summary>
/// The YAML scalar that the cursor is in, and the path to it from the root. Text that is being typed is seldom valid,
/// so a copy is mended until it parses. Mending keeps the line and column of all that stands before the cursor or on
/// other lines, so that places in the copy are places in the editor.
/// </summary>
internal sealed partial class Cursor
{
    // Stands for a name of which nothing is typed yet.
    private const string Placeholder = "x";
    private const int MaxIgnoredLines = 3;

    private Cursor(YamlValue root, int index) => (Root, Index) = (root, index);

    public YamlValue Root { get; }

    /// <summary>The mended text.</summary>
    public string Text => Root.At.File!.Text;

    /// <summary>The index of a character of the name at the cursor.</summary>
    public int Index { get; }

    public Scalar Scalar { get; private set; } = null!;

    /// <summary>The mappings and lists around the scalar, from the root inwards.</summary>
    public List<YamlValue> Owners { get; } = [];

    /// <summary>The keys that lead to the value, or to the mapping of a key. Null is an item of a list.</summary>
    public List<string?> Keys { get; } = [];

    public bool IsKey { get; private set; }

    public bool IsOnPlaceholder { get; private init; }

    /// <summary>The entry of <c>rules</c>, or of another list at the top, that the cursor is in.</summary>
    public YamlMap? Entry => Owners is [_, YamlList, YamlMap entry, ..] ? entry : null;

    /// <summary>Whether the author has typed a colon after the key.</summary>
    public bool HasColon { get; private init; }

    public static Cursor? At(Document document, Position position)
    {
        string text = document.Text;
        int index = position.IndexIn(text);
        bool isEmpty = !IsNameLetter(text, index) && !IsNameLetter(text, index - 1);
        bool hasColon = RestOfKey().IsMatch(text.AsSpan(index));
        if (isEmpty)
        {
            text = text.Insert(index, Placeholder);
        }

        // A cursor just after a name belongs to that name.
        if (!IsNameLetter(text, index))
        {
            index--;
        }

        if (Parse(document, text, index) is not { } root)
        {
            return null;
        }

        var cursor = new Cursor(root, index) { IsOnPlaceholder = isEmpty, HasColon = hasColon };
        return cursor.Find(root) ? cursor : null;
    }

    public static bool IsNameLetter(string text, int index) =>
        index >= 0 && index < text.Length && (char.IsAsciiLetterOrDigit(text[index]) || text[index] == '_');

    /// <summary>
    /// Tries each way to finish the cursor's line. If the parser stops at another line, that line is blanked out and
    /// all are tried again.
    /// </summary>
    private static YamlValue? Parse(Document document, string text, int index)
    {
        int line = Position.Of(text, index).Line;
        for (int ignored = 0; ignored <= MaxIgnoredLines; ignored++)
        {
            int broken = line;
            foreach (string attempt in Mended(text, index))
            {
                try
                {
                    return attempt == document.Text ? document.Root : document.Parse(attempt);
                }
                catch (LoadException refusal)
                {
                    int failedLine = refusal.Mistakes[0].Line - 1;
                    if (failedLine != line)
                    {
                        broken = failedLine;
                    }
                }
            }

            if (broken == line || broken < 0)
            {
                break;
            }

            int start = new Position(broken, 0).IndexIn(text);
            int length = Position.LineEnd(text, start) - start;
            text = text.Remove(start, length).Insert(start, new string(' ', length));
        }

        return null;
    }

    /// <summary>The text with its line finished in some ways, the likeliest first.</summary>
    private static IEnumerable<string> Mended(string text, int index)
    {
        int end = Position.LineEnd(text, index);
        string line = text[Position.LineStart(text, index)..end];
        if (LoneWord().IsMatch(line))
        {
            yield return text.Insert(end, ":");
        }

        yield return text;
        if (Closers.Of(line) is { Length: > 0 } closers)
        {
            yield return text.Insert(end, closers);
        }
    }

    /// <summary>
    /// Searches a value for the scalar at the cursor, and records the path to it. A collection cannot be ruled out by
    /// where it ends, because an alias in it has the position of its anchor.
    /// </summary>
    private bool Find(YamlValue value)
    {
        if (value.At.Index > Index)
        {
            return false;
        }

        if (value is Scalar scalar)
        {
            Scalar = scalar;
            return Index < scalar.End;
        }

        Owners.Add(value);
        bool isFound = value is YamlMap map
            ? map.Entries.Exists(entry => FindInEntry(entry.Key, entry.Value))
            : ((YamlList)value).Items.Exists(item => FindUnder(null, item));
        if (!isFound)
        {
            Owners.RemoveAt(Owners.Count - 1);
        }

        return isFound;
    }

    private bool FindInEntry(Scalar key, YamlValue value)
    {
        IsKey = Find(key);
        return IsKey || FindUnder(key.Text, value);
    }

    private bool FindUnder(string? key, YamlValue value)
    {
        Keys.Add(key);
        if (Find(value))
        {
            return true;
        }

        Keys.RemoveAt(Keys.Count - 1);
        return false;
    }

    [GeneratedRegex(@"^ *[\w-]+ *$")]
    private static partial Regex LoneWord();

    [GeneratedRegex(@"^[\w-]* *:")]
    private static partial Regex RestOfKey();
}
