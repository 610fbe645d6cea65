using CmsRules.Expressions;
using CmsRules.Rules.Facts;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Rules.Loading;

/// <summary>Turns rule files into a checked, compiled whole.</summary>
internal sealed class RuleSetReader
{
    public static readonly string[] OverrideKeys = ["rule", "severity", "reason", "error", "until", "files", "paths"];

    private static readonly string[] Reserved =
        [
            "value", "outer", "location", "now", "receiver", "sets", "true", "false", "in",
            "package", "layer", "signer", "recipient", "key", "attribute", "authority", "constraint", "default",
            "fault",
        ];

    private readonly Reading _reading;
    private readonly List<RuleFile> _files;
    private readonly FactTypes _facts;
    private readonly Vocabulary _vocabulary;
    private readonly Dictionary<Scalar, Bound[][]> _gates = [];

    // Every id that was written, so that an override of a rule with a mistake is not a second mistake.
    private readonly Dictionary<string, Mark> _ids = [];

    private RuleSetReader(List<RuleFile> files, Reading reading)
    {
        (_files, _reading) = (files, reading);
        _facts = new FactTypes(SchemaReader.Read(files.ConvertAll(file => file.Content), reading));
        _vocabulary = new Vocabulary(_facts.Schema);
    }

    /// <summary>Reads paths, and texts under a name.</summary>
    public static Rulebook Read(IEnumerable<(string Name, string? Text)> sources)
    {
        var reading = new Reading();
        var importer = new Importer(reading);
        foreach ((string name, string? text) in sources)
        {
            if (text is null)
            {
                importer.Import(name, default, []);
            }
            else
            {
                importer.Add(name, text);
            }
        }

        Rulebook book = new RuleSetReader(importer.Files, reading).Read();
        reading.ThrowIfAny();
        return book;
    }

    private Rulebook Read()
    {
        _files.ForEach(ReadDefinitions);
        List<RuleFile> active = _files.FindAll(file => file.Imports.Count > 0);
        List<Rule> rules = [];
        foreach (RuleFile file in active)
        {
            ReadGate(file);
            ReadRules(file, rules);
        }

        rules.ForEach(Register);
        var index = new RuleIndex(rules);
        var overrides = active.SelectMany(file =>
            _reading.List(file.Content["overrides"]).SelectMany(entry => ReadOverride(file, entry, index)));
        return new Rulebook(
            _facts, _vocabulary, _files, index, overrides.ToLookup(entry => entry.Rule, entry => entry.Override));
    }

    private void ReadDefinitions(RuleFile file)
    {
        foreach ((Scalar name, Yaml list) in _reading.Entries(file.Content["lists"]))
        {
            Expr[] items =
            [
                .. _reading.Texts(list).Select(item => new Literal(
                    new Extent(item, 0, item.Text.Length), item.Text, Untyped: true)),
            ];
            Define(name, new ListOf(new Extent(name, 0, name.Text.Length), items));
        }

        foreach ((Scalar name, Yaml source) in _reading.Entries(file.Content["expressions"]))
        {
            try
            {
                Define(name, _reading.Text(source) is { } text ? Parser.Parse(text) : null);
            }
            catch (ExpressionMistake mistake)
            {
                _reading.Add(mistake.At, mistake.Message);
            }
        }
    }

    /// <summary>Defines <c>name</c> or <c>name(parameter, ...)</c>.</summary>
    private void Define(Scalar head, Expr? body)
    {
        string[] words = head.Text.TrimEnd(')').Split(['(', ','], StringSplitOptions.TrimEntries);
        Dictionary<string, Definition> known = head.At.IsBuiltIn ? _vocabulary.BuiltIn : _vocabulary.Own;
        string? problem = !Array.TrueForAll(words, IsIdentifier) || head.Text.Contains('(') != head.Text.EndsWith(')')
            ? "cannot be used in expressions; write it in letters and digits, as in weakDigests or levelOf(label)"
            : Reserved.Contains(words[0]) || Functions.Names.Contains(words[0]) ? "is a word of the language"
            : body is null || known.TryAdd(words[0], new Definition(words[1..], body)) ? null
            : "is already defined";
        if (problem is not null)
        {
            _reading.Add(head.At, $"the name '{head.Text}' {problem}");
        }
    }

    private static bool IsIdentifier(string word) =>
        word is [not (>= '0' and <= '9'), ..] && word.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');

    private void ReadGate(RuleFile file)
    {
        if (file.Imports.Exists(chain => chain.Length == 0))
        {
            return;
        }

        // Files under one import share one gate, so that it is evaluated once for a package.
        if (file.Imports is [[var only]])
        {
            file.Gate = _gates.GetValueOrDefault(only) ?? (_gates[only] = [[Gate(only)]]);
            return;
        }

        file.Gate = [.. file.Imports.Select(chain => Array.ConvertAll(chain, Gate))];
    }

    private Bound Gate(Scalar condition)
    {
        var compiler = new Compiler();
        Bound? bound = new RuleReader(_facts, _vocabulary, _reading)
            .Condition(condition, compiler, new Context(_facts.Variables(SubjectKind.Package), _vocabulary));
        if (compiler.Needs != Checks.None)
        {
            _reading.Add(condition.At, "the condition of an import cannot ask about the receiver or about trust");
        }

        return bound!;
    }

    private void ReadRules(RuleFile file, List<Rule> rules)
    {
        foreach (string section in (string[])["rules", "templates"])
        {
            foreach (Yaml entry in _reading.List(file.Content[section]))
            {
                if ((entry as YamlMap)?["id"] is Scalar id && !_ids.TryAdd(id.Text, id.At))
                {
                    _reading.Add(id.At, $"the id '{id.Text}' is already used at {_ids[id.Text]}");
                }

                Rule? rule = section == "rules"
                    ? new RuleReader(_facts, _vocabulary, _reading).Read(entry, file, rules.Count)
                    : new TemplateReader(_facts, _vocabulary, _reading).Read(entry, file, rules.Count);
                rules.AddRange(rule is null ? [] : [rule]);
            }
        }
    }

    /// <summary>Tells the type table what the rules need from the decoder and from scope.</summary>
    private void Register(Rule rule)
    {
        _facts.Schema.Watch(rule.Type);
        bool byField = rule.Source["same-in-scope"] is YamlMap;
        foreach (ComparedField compared in byField ? ((Consistency)rule.Check).Fields : [])
        {
            if (compared.IsLeftToOuter)
            {
                rule.Attributes[0].CompletedFromOutside.Add(compared.Field);
            }
        }

        if (rule.Source["allowed-in"] is not null && !rule.IsConditional)
        {
            // Asked only when there is a default, as reading the check makes a built-in rule compile.
            foreach (AttributeDefinition attribute in rule.Attributes)
            {
                attribute.Placements.Add(location => ((Placement)rule.Check).Allows(location));
            }
        }
    }

    private IEnumerable<(string Rule, Override Override)> ReadOverride(RuleFile file, Yaml entry, RuleIndex index)
    {
        if (_reading.Map(entry, OverrideKeys) is not { } map)
        {
            yield break;
        }

        Severity? severity = _reading.Name<Severity>(_reading.Required(map, "severity"), "severity");
        DateTimeOffset? until = _reading.Time(map["until"]);
        var change = new Override(
            severity ?? Severity.Error, _reading.Text(_reading.Required(map, "reason"))?.Text.Trim() ?? "")
        {
            Error = Heading.ReadError(map["error"], _reading, _facts.Schema),

            // A date alone includes that whole day.
            Expires = until?.Year < 9999 && map["until"] is Scalar { Text.Length: <= 10 } ? until?.AddDays(1) : until,
            Files = Globs(map["files"]),
            Paths = Globs(map["paths"]),
        };
        if (file.Gate is not null)
        {
            _reading.Add(
                map.At, "a file with overrides cannot be imported under a condition; give them 'files' or 'paths'");
        }

        foreach (Yaml name in _reading.List(_reading.Required(map, "rule")))
        {
            if (_reading.OneOf(name, "rule", _ids.Keys) is { } id && index.ById.TryGetValue(id, out Rule? rule)
                && severity is not null)
            {
                CheckOverride(rule, change, name, map);
                yield return (id, change);
            }
        }
    }

    private void CheckOverride(Rule rule, Override change, Yaml name, YamlMap map)
    {
        if (!rule.Waivable)
        {
            _reading.Add(name.At, $"'{rule.Id}' cannot be overridden: without it, nothing would vouch for the package");
        }
        else if (rule.Subject == SubjectKind.Template && map["paths"] is not null)
        {
            _reading.Add(
                map.KeyMark("paths"),
                "a template reports only its first mismatch, so 'paths' would waive the others too");
        }
        else if (change.Severity == Severity.Error && rule.Error is null && map["error"] is null)
        {
            _reading.Add(
                map.At, $"'{rule.Id}' has no error code of its own, so raising it to an error needs an 'error'");
        }
    }

    private Glob[] Globs(Yaml? patterns) =>
        [
            .. _reading.Texts(patterns).Select(pattern => _reading.Try(pattern.At, () => new Glob(pattern.Text)))
                .OfType<Glob>(),
        ];
}
