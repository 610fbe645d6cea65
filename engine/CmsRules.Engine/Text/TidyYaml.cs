namespace CmsRules.Text;

/// <summary>
/// Reads the plain style of YAML that the built-in files are written in, several times as fast as the full parser,
/// which would take a third of a short run. It is not for users' files: it looks for no mistakes. A test holds its
/// result for each built-in file against that of <see cref="YamlParser"/>.
/// </summary>
internal sealed class TidyYaml(TextFile file)
{
    private readonly string _text = file.Text;
    private int _at;

    private Mark Here => new(file, _at);

    private char Next => _at < _text.Length ? _text[_at] : '\0';

    private int Column => _at == _text.Length ? -1 : _at - 1 - _text.AsSpan(0, _at).LastIndexOf('\n');

    private bool AtDash => _text.AsSpan(_at).StartsWith("- ");

    public static Yaml Parse(string name, string text) =>
        new TidyYaml(new TextFile(name, text) { IsBuiltIn = true }).Block();

    private Yaml Block()
    {
        SkipBlanks();
        (Mark start, int column) = (Here, Column);
        if (AtDash)
        {
            List<Yaml> items = [];
            while (SkipBlanks() && Column == column && AtDash)
            {
                _at += 2;
                items.Add(Block());
            }

            return new YamlList(items) { At = start, End = items[^1].End };
        }

        Yaml first = Next == '>' ? Folded() : Flow(":\n#");
        if (Next != ':')
        {
            return first;
        }

        List<(Scalar Key, Yaml Value)> entries = [];
        for (Yaml? key = first; key is not null; key = SkipBlanks() && Column == column ? Flow(":\n#") : null)
        {
            _at++;
            entries.Add(((Scalar)key, Block()));
        }

        return new YamlMap { At = start, End = entries[^1].Value.End, Entries = entries };
    }

    /// <summary>A value in brackets or quotes, or plain text up to one of the stops.</summary>
    private Yaml Flow(string stops)
    {
        SkipBlanks();
        Mark start = Here;
        switch (Next)
        {
            case '[':
                List<Yaml> items = [];
                while (HasMore(']'))
                {
                    items.Add(Flow(":\n,]"));
                }

                return new YamlList(items) { At = start, End = _at };
            case '{':
                List<(Scalar Key, Yaml Value)> entries = [];
                while (HasMore('}'))
                {
                    var key = (Scalar)Flow(":");
                    _at++;
                    entries.Add((key, Flow(":\n,}")));
                }

                return new YamlMap { At = start, End = _at, Entries = entries };
            case '"':
                _at = _text.IndexOf('"', _at + 1) + 1;
                return new Scalar(_text[(start.Index + 1)..(_at - 1)]) { At = start, End = _at };
            default:
                return Plain(stops);
        }
    }

    /// <summary>Steps over an opening bracket or a comma, and over the closing bracket if that is next.</summary>
    private bool HasMore(char closing)
    {
        SkipBlanks();
        _at += Next == closing ? 0 : 1;
        bool more = SkipBlanks() && Next != closing;
        _at += more ? 0 : 1;
        return more;
    }

    private Scalar Plain(string stops)
    {
        Mark start = Here;
        _at += _text.AsSpan(_at).IndexOfAny(stops);
        while ((Next == ':' && _text[_at + 1] is not (' ' or '\n')) || (Next == '#' && _text[_at - 1] != ' '))
        {
            _at += 1 + _text.AsSpan(_at + 1).IndexOfAny(stops);
        }

        string text = _text.AsSpan(start.Index.._at).TrimEnd().ToString();
        return new Scalar(text) { At = start, End = start.Index + text.Length };
    }

    /// <summary>
    /// After "&gt;-", lines are joined by a blank, but one that is indented further keeps its breaks.
    /// </summary>
    private Scalar Folded()
    {
        Mark start = Here;
        _at = _text.IndexOf('\n', _at) + 1;
        int indent = _text.AsSpan(_at).IndexOfAnyExcept(' ');
        string text = "";
        for (bool wasDeeper = false; _text.AsSpan(_at).IndexOfAnyExcept(' ') is var own && own >= indent;)
        {
            int end = _text.IndexOf('\n', _at);
            string joint = text.Length == 0 ? "" : own > indent || wasDeeper ? "\n" : " ";
            text = string.Concat(text, joint, _text.AsSpan((_at + indent)..end));
            (wasDeeper, _at) = (own > indent, end + 1);
        }

        return new Scalar(text) { At = start, End = --_at };
    }

    /// <summary>Passes over white space and comments. Returns whether anything is left.</summary>
    private bool SkipBlanks()
    {
        while (Next is ' ' or '\n' or '#')
        {
            _at = Next == '#' ? _text.IndexOf('\n', _at) : _at + 1;
        }

        return _at < _text.Length;
    }
}
