namespace CmsRules.Authoring.Editor;

/// <summary>One version of a file that is open in the editor, saved or not.</summary>
internal sealed class Document
{
    private readonly Lazy<YamlValue> _root;

    public Document(string uri, string path, int version, string text)
    {
        (Uri, Path, Version) = (uri, path, version);
        Text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        _root = new Lazy<YamlValue>(() => Parse(Text));
    }

    public string Uri { get; }

    public string Path { get; }

    public int Version { get; }

    /// <summary>With line ends as LF, as the parser counts them.</summary>
    public string Text { get; }

    /// <summary>The parsed text. Throws a <see cref="LoadException"/> if the text is not valid YAML.</summary>
    public YamlValue Root => _root.Value;

    public Resemblance Resemblance => field ??= new Resemblance(this);

    /// <summary>Parses a text under this file's name, with the same limit on size as for a file on disk.</summary>
    public YamlValue Parse(string text) => System.Text.Encoding.UTF8.GetByteCount(text) <= YamlParser.MaxBytes
        ? YamlParser.Parse(Path, text)
        : throw new LoadException($"is larger than {YamlParser.MaxBytes} bytes", Path);
}
