using System.Numerics;

namespace CmsRules.Text;

/// <summary>
/// Reads YAML values as what a schema expects, and collects every mistake instead of stopping at the first.
/// Each method passes null through, and gives null for a value that it has complained about.
/// </summary>
internal sealed class Reading
{
    private const int MostMistakes = 200;
    private readonly List<LoadMistake> _mistakes = [];

    /// <summary>
    /// How many complaints there were, so that a caller can tell whether a part of its own read well.
    /// </summary>
    public int Count { get; private set; }

    public void Add(Mark at, string message)
    {
        if (Count++ < MostMistakes)
        {
            _mistakes.Add(at.Mistake(message));
        }
    }

    public void Unknown(string what, Scalar name, IEnumerable<string> known) =>
        Add(name.At, Count < MostMistakes ? Spelling.Unknown(what, name.Text, known) : "");

    /// <summary>Runs a load, and reports a refusal that has no line of its own at the given place.</summary>
    public T? Try<T>(Mark at, Func<T> load)
        where T : class?
    {
        try
        {
            return load();
        }
        catch (LoadException refusal)
        {
            Count++;
            _mistakes.AddRange(refusal.Mistakes.Select(m => m.Line > 0 || at.File is null ? m : at.Mistake($"{m}")));
            return null;
        }
    }

    public void ThrowIfAny()
    {
        if (Count > 0)
        {
            throw new LoadException(
                [.. _mistakes.Distinct().OrderBy(m => m.File, StringComparer.Ordinal).ThenBy(m => (m.Line, m.Column))]);
        }
    }

    /// <summary>A file's top mapping, which states the version of its format.</summary>
    public YamlMap? Document(Yaml? value, string[] keys)
    {
        YamlMap? map = Map(value, keys);
        if (map is not null && Text(Required(map, "version")) is { Text: not "1" } version)
        {
            Add(version.At, $"this release reads version 1 of the format, not '{Printable.Shorten(version.Text)}'");
        }

        return map;
    }

    /// <summary>A mapping with only the given keys, or with any if none are given.</summary>
    public YamlMap? Map(Yaml? value, string[]? keys = null)
    {
        YamlMap? map = Expect<YamlMap>(value, "a mapping of keys to values");
        foreach ((Scalar key, _) in keys is null ? [] : map?.Entries ?? [])
        {
            if (!keys.Contains(key.Text))
            {
                Unknown("key", key, keys!);
            }
        }

        return map;
    }

    public List<(Scalar Key, Yaml Value)> Entries(Yaml? value) => Map(value)?.Entries ?? [];

    public Yaml? Required(YamlMap map, string key)
    {
        if (map[key] is null)
        {
            Add(map.At, $"'{key}' is missing here");
        }

        return map[key];
    }

    /// <summary>The items of a list that may not be empty. A single value counts as a list of one.</summary>
    public List<Yaml> List(Yaml? value)
    {
        if (value is YamlList { Items.Count: 0 })
        {
            Add(value.At, "this list is empty, so it would do nothing");
        }

        return value is YamlList ? Expect<YamlList>(value, "a list")?.Items ?? [] : value is null ? [] : [value];
    }

    public List<Scalar> Texts(Yaml? value) => [.. List(value).Select(Text).OfType<Scalar>()];

    public Scalar? Text(Yaml? value)
    {
        Scalar? scalar = Expect<Scalar>(value, "text");
        return scalar is not null && string.IsNullOrWhiteSpace(scalar.Text)
            ? Refuse<Scalar>(scalar, "a value")
            : scalar;
    }

    public bool? Flag(Yaml? value) => Parse<bool>(value, "true or false", text => text.ToLowerInvariant() switch
    {
        "true" => true,
        "false" => false,
        _ => null,
    });

    public BigInteger? Integer(Yaml? value) => Parse(value, "a whole number", Bounds.TryInteger);

    public int? Count32(Yaml? value) => Parse<int>(value, $"a whole number from 0 to {int.MaxValue}", text =>
        Bounds.TryInteger(text) is { Sign: >= 0 } number && number <= int.MaxValue ? (int)number : null);

    public DateTimeOffset? Time(Yaml? value) =>
        Parse(value, "a date such as 2027-06-30, or a time such as 2027-06-30T12:00:00Z", Instant.TryParse);

    public Bounds? Range(Yaml? value) => Text(value) is { } text
        ? Bounds.TryParse(text.Text) ?? Refuse<Bounds>(text, "a range such as 1..9, 1..MAX or 6")
        : null;

    public byte[]? Hex(Yaml? value) => Expect<Scalar>(value, "hex digits") is { } text
        ? Armor.TryHex(text.Text) ?? Refuse<byte[]>(text, "hex digits, two for each byte")
        : null;

    public T? Name<T>(Yaml? value, string what)
        where T : struct, Enum => OneOf(value, what, Spelling.All<T>()) is { } name ? Spelling.Parse<T>(name) : null;

    public string? OneOf(Yaml? value, string what, ICollection<string> names)
    {
        if (Text(value) is { } name && !names.Contains(name.Text))
        {
            Unknown(what, name, names);
            return null;
        }

        return value is Scalar { Tag: null } known && names.Contains(known.Text) ? known.Text : null;
    }

    public T? Find<T>(Yaml? value, string what, Dictionary<string, T> known)
        where T : class => OneOf(value, what, known.Keys) is { } name ? known[name] : null;

    /// <summary>Loads the file that a value names, relative to the file in which the value stands.</summary>
    public T? File<T>(Yaml? value, Func<byte[], T> load)
        where T : class
    {
        if (Text(value) is not { } name)
        {
            return null;
        }

        string path = Files.Beside(name.At.File?.Name ?? "", name.Text);
        return Try(name.At, () => LoadFile(path, load));
    }

    /// <summary>Loads a file, and names it in a refusal that does not.</summary>
    public static T LoadFile<T>(string path, Func<byte[], T> load)
    {
        try
        {
            return load(Files.ReadWhole(path));
        }
        catch (LoadException refusal) when (refusal.Mistakes is [{ File: "" } mistake])
        {
            throw new LoadException(mistake.Message, path);
        }
    }

    // No message repeats the value: it may be a secret in the wrong place.
    public T? Refuse<T>(Yaml value, string expected)
        where T : class
    {
        Add(value.At, $"expected {expected}");
        return null;
    }

    private T? Parse<T>(Yaml? value, string expected, Func<string, T?> parse)
        where T : struct
    {
        Scalar? text = Expect<Scalar>(value, expected);
        T? parsed = text is null ? null : parse(text.Text);
        if (text is not null && parsed is null)
        {
            Refuse<Scalar>(text, expected);
        }

        return parsed;
    }

    private T? Expect<T>(Yaml? value, string expected)
        where T : Yaml
    {
        if (value?.Tag is not null)
        {
            Add(value.At, "YAML reads a leading ! as a tag; put the text in double quotes");
            return null;
        }

        return value is null ? null : value as T ?? Refuse<T>(value, expected);
    }
}
