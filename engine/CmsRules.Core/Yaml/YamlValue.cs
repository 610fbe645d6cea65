using System.Globalization;

namespace CmsRules.Core.Yaml;

/// <summary>A file's name and its text, with line ends as LF.</summary>
internal sealed class TextFile(string name, Func<string> read)
{
    public TextFile(string name, string text)
        : this(name, () => text)
    {
    }

    public string Name { get; } = name;

    public string Text => field ??= read();

    /// <summary>It is embedded in the library. A user's file never is, whatever it is called.</summary>
    public bool IsBuiltIn { get; init; }
}

/// <summary>A position in a file.</summary>
internal readonly record struct Mark(TextFile? File, int Index)
{
    public int Line => File is null ? 0 : Before.Count('\n') + 1;

    public bool IsBuiltIn => File is { IsBuiltIn: true };

    private ReadOnlySpan<char> Before => File!.Text.AsSpan(0, Math.Min(Index, File.Text.Length));

    public LoadMistake Mistake(string message)
    {
        if (File is null)
        {
            return new LoadMistake("", 0, 0, message);
        }

        int start = Before.LastIndexOf('\n') + 1;
        int end = File.Text.IndexOf('\n', start) is >= 0 and var next ? next : File.Text.Length;
        return new LoadMistake(File.Name, Line, Before.Length - start + 1, message)
        {
            SourceLine = File.Text[start..end],
        };
    }

    public override string ToString() => $"{File?.Name}:{Line}";
}

/// <summary>
/// A value as YAML gives it. Scalars stay text until a schema types them. Code builds the same values to have
/// them encoded by the type table.
/// </summary>
internal abstract class YamlValue
{
    public Mark At { get; init; }

    /// <summary>The index after the value's last character.</summary>
    public int End { get; init; }

    /// <summary>A local tag without its "!". Only recipes and fixed values may carry one.</summary>
    public string? Tag { get; init; }

    public YamlValue WithoutTag() => this switch
    {
        { Tag: null } => this,
        Scalar scalar => new Scalar(scalar.Text) { At = At, End = End },
        YamlList list => new YamlList(list.Items) { At = At },
        YamlMap map => new YamlMap { At = At, Entries = map.Entries },
        _ => this,
    };

    public static implicit operator YamlValue(string text) => new Scalar(text);

    public static implicit operator YamlValue(long number) => new Scalar(number.ToString(CultureInfo.InvariantCulture));

    public static implicit operator YamlValue(byte[] bytes) => new Binary(bytes);
}

internal sealed class Scalar(string text) : YamlValue
{
    public string Text { get; } = text;

    /// <summary>Finds a character of the text in the file, past quotes, escapes and folded lines.</summary>
    public Mark MarkOf(int offset)
    {
        if (At.File?.Text is not { } file || At.Index >= file.Length)
        {
            return At;
        }

        int at = file[At.Index] switch
        {
            '>' or '|' => Math.Max(At.Index, file.IndexOf('\n', At.Index)),
            '"' or '\'' => At.Index + 1,
            _ => At.Index,
        };
        int found = At.Index;
        foreach (char letter in Text.AsSpan(0, Math.Min(offset + 1, Text.Length)))
        {
            if (!char.IsWhiteSpace(letter) && at < End && file.IndexOf(letter, at, End - at) is >= 0 and var next)
            {
                (found, at) = (next, next + 1);
            }
        }

        return At with { Index = found };
    }
}

/// <summary>
/// Bytes from code or from a file: the contents of an OCTET STRING, or any other value already encoded.
/// </summary>
internal sealed class Binary(byte[] bytes) : YamlValue
{
    public byte[] Bytes { get; } = bytes;
}

internal sealed class YamlList(IEnumerable<YamlValue> items) : YamlValue
{
    public List<YamlValue> Items { get; } = [.. items];
}

internal sealed class YamlMap : YamlValue
{
    public List<(Scalar Key, YamlValue Value)> Entries { get; init; } = [];

    /// <summary>Gets a key's value, or replaces it in place. Null stands for no entry.</summary>
    public YamlValue? this[string key]
    {
        get => IndexOf(key) is >= 0 and var at ? Entries[at].Value : null;
        set
        {
            int at = IndexOf(key);
            if (at >= 0)
            {
                Entries.RemoveAt(at);
            }

            if (value is not null)
            {
                Entries.Insert(at >= 0 ? at : Entries.Count, (new Scalar(key) { At = value.At }, value));
            }
        }
    }

    public Mark KeyMark(string key) => IndexOf(key) is >= 0 and var at ? Entries[at].Key.At : At;

    public YamlMap Copy() => new() { At = At, End = End, Tag = Tag, Entries = [.. Entries] };

    private int IndexOf(string key)
    {
        for (int at = 0; at < Entries.Count; at++)
        {
            if (Entries[at].Key.Text == key)
            {
                return at;
            }
        }

        return -1;
    }
}
