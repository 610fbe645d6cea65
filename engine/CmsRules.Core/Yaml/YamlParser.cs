using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using Parser = YamlDotNet.Core.Parser;
using ScalarEvent = YamlDotNet.Core.Events.Scalar;

namespace CmsRules.Core.Yaml;

/// <summary>Turns a YAML file into values that know their place, within limits on size, depth and aliases.</summary>
internal sealed class YamlParser
{
    public const int MaxBytes = 4 * 1024 * 1024;
    private const int MaxDepth = 200;
    private const int MaxValues = 500_000;

    private readonly TextFile _file;
    private readonly Parser _events;
    private readonly Dictionary<AnchorName, (YamlValue Value, int Size, int Height)> _anchors = [];
    private int _values;
    private int _deepest;

    private YamlParser(TextFile file) => (_file, _events) = (file, new Parser(new StringReader(file.Text)));

    public static YamlValue Parse(string name, string text)
    {
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        return new YamlParser(new TextFile(name, text)).Document();
    }

    private YamlValue Document()
    {
        try
        {
            _events.Consume<StreamStart>();
            if (!_events.TryConsume<DocumentStart>(out _))
            {
                throw Refusal(0, "the file is empty");
            }

            YamlValue root = Value(0);
            _events.Consume<DocumentEnd>();
            return _events.Current is StreamEnd
                ? root
                : throw Refusal(_events.Current!.Start.Index, "a second YAML document begins here; a file holds one");
        }
        catch (YamlException problem)
        {
            throw NotYaml(problem.Start.Index, problem.Message);
        }
        catch (Exception problem) when (problem is InvalidOperationException or ArgumentException or OverflowException)
        {
            // The scanner reports some unclosed brackets, tags and escapes this way, with no position.
            throw NotYaml(_events.Current?.End.Index ?? 0, "a bracket, quote or escape after this point is not closed");
        }
    }

    private YamlValue Value(int depth)
    {
        ParsingEvent first = _events.Current!;
        int valuesBefore = _values;
        if (first is AnchorAlias alias)
        {
            if (!_anchors.TryGetValue(alias.Value, out var anchored))
            {
                throw Refusal(first.Start.Index, $"no anchor &{alias.Value} stands before this alias");
            }

            Spend(first, anchored.Size, depth + anchored.Height);
            _events.MoveNext();
            return anchored.Value;
        }

        int deepestBefore = _deepest;
        _deepest = 0;
        Spend(first, 1, depth);
        var node = _events.Consume<NodeEvent>();
        var at = new Mark(_file, (int)node.Start.Index);
        string? tag = node.Tag.IsEmpty ? null : node.Tag.Value[(node.Tag.Value[0] == '!' ? 1 : 0)..];
        YamlValue value = node switch
        {
            ScalarEvent scalar => new Scalar(scalar.Value) { At = at, End = EndOf(scalar), Tag = tag },
            SequenceStart => List(at, tag, depth),
            _ => Map(at, tag, depth),
        };
        if (!node.Anchor.IsEmpty)
        {
            _anchors[node.Anchor] = (value, _values - valuesBefore, _deepest - depth);
        }

        _deepest = Math.Max(_deepest, deepestBefore);
        return value;
    }

    private YamlList List(Mark at, string? tag, int depth)
    {
        List<YamlValue> items = [];
        while (_events.Current is not SequenceEnd)
        {
            items.Add(Value(depth + 1));
        }

        int end = EndOf(_events.Consume<SequenceEnd>(), ']', items.LastOrDefault());
        return new YamlList(items) { At = at, End = end, Tag = tag };
    }

    private YamlMap Map(Mark at, string? tag, int depth)
    {
        List<(Scalar Key, YamlValue Value)> entries = [];
        HashSet<string> keys = [];
        while (_events.Current is not MappingEnd)
        {
            YamlValue key = Value(depth + 1);
            if (key is not Scalar name)
            {
                throw Refusal(key.At.Index, "a key must be plain text; quote a value that starts with { or [");
            }

            if (!keys.Add(name.Text))
            {
                throw Refusal(key.At.Index, $"the key '{Printable.Shorten(name.Text)}' stands twice in this mapping");
            }

            entries.Add((name, Value(depth + 1)));
        }

        int end = EndOf(_events.Consume<MappingEnd>(), '}', entries.LastOrDefault().Value);
        return new YamlMap { At = at, End = end, Tag = tag, Entries = entries };
    }

    private int EndOf(ParsingEvent last) => (int)Math.Min(last.End.Index, _file.Text.Length);

    /// <summary>
    /// A block collection ends with its last item; its end event stands after any comments that follow.
    /// </summary>
    private int EndOf(ParsingEvent end, char bracket, YamlValue? last)
    {
        int at = (int)end.Start.Index;
        return at < _file.Text.Length && _file.Text[at] == bracket ? at + 1 : last?.End ?? at;
    }

    private void Spend(ParsingEvent at, int values, int depth)
    {
        _values += values;
        _deepest = Math.Max(_deepest, depth);
        if (depth > MaxDepth)
        {
            throw Refusal(at.Start.Index, $"values are nested more than {MaxDepth} deep");
        }

        if (_values > MaxValues)
        {
            throw Refusal(at.Start.Index, $"the file has more than {MaxValues} values, with its aliases expanded");
        }
    }

    private LoadException NotYaml(long index, string cause)
    {
        (long at, string advice) = Culprit(index, cause);
        return Refusal(at, $"not valid YAML: {cause.TrimEnd('.')}{advice}");
    }

    /// <summary>
    /// The place of a common slip, and advice on it. The parser itself often points at the start of the mapping, or at
    /// the line after.
    /// </summary>
    private (long At, string Advice) Culprit(long index, string cause)
    {
        string line = new Mark(_file, (int)index).Mistake("").SourceLine;
        int tab = Enumerable.Range(0, _file.Text.Length).FirstOrDefault(IsIndentingTab, -1);
        if (tab >= 0 && (cause.Contains(" tab ", StringComparison.Ordinal) || line.TrimStart(' ').StartsWith('\t')))
        {
            return (tab, "; indent with blanks, not tabs");
        }

        if (line.StartsWith("```", StringComparison.Ordinal))
        {
            return (index, "; remove the ``` lines of Markdown");
        }

        int blank = _file.Text.IndexOf(":\u00A0", StringComparison.Ordinal);
        if (blank >= 0)
        {
            return (blank + 1, "; this is a no-break space, so type a plain blank in its place");
        }

        if (line.AsSpan().ContainsAny("!'?`"))
        {
            return (index, "; write an expression after >- on a line of its own, or in double quotes");
        }

        bool isMessage = line.Contains("message: {", StringComparison.Ordinal);
        return (index, isMessage ? "; write a message that starts with { in double quotes" : "");
    }

    private bool IsIndentingTab(int at) =>
        _file.Text[at] == '\t' && _file.Text.AsSpan(0, at).TrimEnd(' ') is [] or [.., '\n'];

    private LoadException Refusal(long index, string message) => new([new Mark(_file, (int)index).Mistake(message)]);
}
