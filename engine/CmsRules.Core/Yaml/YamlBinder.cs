using System.Numerics;

namespace CmsRules.Core.Yaml;

/// <summary>
/// Reads YAML values as what a schema expects, and collects every mistake instead of stopping at the first.
/// Each method passes null through, and gives null for a value that it has complained about.
/// </summary>
internal sealed class YamlBinder
{
    private const int MaxMistakes = 200;
    private readonly List<LoadMistake> _mistakes = [];

    /// <summary>
    /// How many complaints there were, so that a caller can tell whether a part of its own read well.
    /// </summary>
    public int ErrorCount { get; private set; }

    /// <summary>If set, it gives the bytes for each file name in the document, and the host opens no file.</summary>
    public Func<string, byte[]>? FilesInMemory { get; init; }

    public void Add(Mark at, string message)
    {
        ErrorCount++;
        if (ErrorCount <= MaxMistakes)
        {
            _mistakes.Add(at.Mistake(message));
        }
    }

    public void Unknown(string what, Scalar name, IEnumerable<string> known) =>
        Add(name.At, ErrorCount < MaxMistakes ? Spelling.DidYouMean(what, name.Text, known) : "");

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
            ErrorCount++;
            _mistakes.AddRange(refusal.Mistakes.Select(m => m.Line > 0 || at.File is null ? m : at.Mistake($"{m}")));
            return null;
        }
    }

    public void ThrowIfAny()
    {
        if (ErrorCount > 0)
        {
            throw new LoadException(
                [.. _mistakes.Distinct().OrderBy(m => m.File, StringComparer.Ordinal).ThenBy(m => (m.Line, m.Column))]);
        }
    }

    /// <summary>A file's top mapping, which states the version of its format.</summary>
    public YamlMap? Document(YamlValue? value, string[] keys)
    {
        YamlMap? map = Map(value, keys);
        if (map is not null && Text(Required(map, "version")) is { Text: not "1" } version)
        {
            Add(version.At, $"this release reads version 1 of the format, not '{Printable.Shorten(version.Text)}'");
        }

        return map;
    }

    /// <summary>A mapping with only the given keys, or with any if none are given.</summary>
    public YamlMap? Map(YamlValue? value, string[]? keys = null)
    {
        YamlMap? map = Expect<YamlMap>(value, "a mapping of keys to values");
        foreach ((Scalar key, _) in map?.Entries ?? [])
        {
            if (keys?.Contains(key.Text) == false)
            {
                Unknown("key", key, keys);
            }
        }

        return map;
    }

    public List<(Scalar Key, YamlValue Value)> Entries(YamlValue? value) => Map(value)?.Entries ?? [];

    public YamlValue? Required(YamlMap map, string key)
    {
        if (map[key] is null)
        {
            Add(map.At, $"'{key}' is missing here");
        }

        return map[key];
    }

    /// <summary>The items of a list that may not be empty. A single value counts as a list of one.</summary>
    public List<YamlValue> List(YamlValue? value)
    {
        if (value is not YamlList list)
        {
            return value is null ? [] : [value];
        }

        if (list.Items.Count == 0)
        {
            Add(value.At, "this list is empty, so it would do nothing");
        }

        return Expect<YamlList>(value, "a list")?.Items ?? [];
    }

    /// <summary>The same, where an empty list has a meaning.</summary>
    public List<YamlValue> ListOrEmpty(YamlValue? value) => value is YamlList { Items: [] } ? [] : List(value);

    public List<Scalar> Texts(YamlValue? value) => [.. List(value).Select(Text).OfType<Scalar>()];

    public Scalar? Text(YamlValue? value)
    {
        Scalar? scalar = Expect<Scalar>(value, "text");
        return scalar is not null && string.IsNullOrWhiteSpace(scalar.Text)
            ? Refuse<Scalar>(scalar, "a value")
            : scalar;
    }

    public bool? Flag(YamlValue? value) => Parse<bool>(value, "true or false", text => text.ToLowerInvariant() switch
    {
        "true" => true,
        "false" => false,
        _ => null,
    });

    public BigInteger? Integer(YamlValue? value) => Parse(value, "a whole number", Bounds.TryInteger);

    public int? NonNegativeInt(YamlValue? value) => Parse<int>(value, "a whole number from 0 to 2147483647", text =>
        Bounds.TryInteger(text) is { Sign: >= 0 } number && number <= int.MaxValue ? (int)number : null);

    public DateTimeOffset? Time(YamlValue? value) =>
        Parse(value, "a date such as 2027-06-30, or a time such as 2027-06-30T12:00:00Z", Instant.TryParse);

    public Bounds? Range(YamlValue? value)
    {
        const string Expected = "a range such as 1..9, 1..MAX or 6, or several, as in 16 | 24 | 32";
        return Expect<Scalar>(value, Expected) is { } text
            ? Bounds.TryParse(text.Text) ?? Refuse<Bounds>(text, Expected)
            : null;
    }

    public byte[]? Hex(YamlValue? value) => Expect<Scalar>(value, "hex digits") is { } text
        ? Core.Text.Hex.TryParse(text.Text) ?? Refuse<byte[]>(text, "hex digits, two for each byte")
        : null;

    public T? Name<T>(YamlValue? value, string what)
        where T : struct, Enum => OneOf(value, what, Spelling.All<T>()) is { } name ? Spelling.Parse<T>(name) : null;

    public string? OneOf(YamlValue? value, string what, ICollection<string> names)
    {
        if (Text(value) is { } name && !names.Contains(name.Text))
        {
            Unknown(what, name, names);
            return null;
        }

        return value is Scalar { Tag: null } known && names.Contains(known.Text) ? known.Text : null;
    }

    /// <summary>What a name stands for. The other names are only offered in place of an unknown one.</summary>
    public T? Find<T>(YamlValue? value, string what, Dictionary<string, T> known, IEnumerable<string>? others = null)
        where T : class
    {
        Scalar? name = Text(value);
        T? found = name is null ? null : known.GetValueOrDefault(name.Text);
        if (name is not null && found is null)
        {
            Unknown(what, name, others?.Concat(known.Keys) ?? known.Keys);
        }

        return found;
    }

    // No message repeats the value: it may be a secret in the wrong place.
    public T? Refuse<T>(YamlValue value, string expected)
        where T : class
    {
        Add(value.At, $"expected {expected}");
        return null;
    }

    private T? Parse<T>(YamlValue? value, string expected, Func<string, T?> parse)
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

    private T? Expect<T>(YamlValue? value, string expected)
        where T : YamlValue
    {
        if (value?.Tag is not null)
        {
            Add(value.At, "YAML reads a leading ! as a tag; put the text in double quotes");
            return null;
        }

        return value is null ? null : value as T ?? Refuse<T>(value, expected);
    }
}
