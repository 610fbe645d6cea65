namespace CmsRules.Core.Rules;

/// <summary>Turns rule files into a checked, compiled whole.</summary>
internal sealed class RuleSetReader(RuleLanguage language, RuleFileStore store, YamlBinder binder)
{
    private readonly RuleReader _rules = new(language, binder);
    private readonly Dictionary<Scalar, ImportCondition> _conditions = [];

    // Every id that was written, so that an override of a rule with a mistake is not a second mistake.
    private readonly Dictionary<string, Mark> _ids = [];

    public Rulebook Read(List<RuleFile> files)
    {
        files.ForEach(new DefinitionReader(language, store, binder).Read);
        List<RuleFile> active = files.FindAll(file => file.Imports.Count > 0);
        List<Rule> rules = [];
        foreach (RuleFile file in active)
        {
            file.Condition = ReadCondition(file);
            ReadRules(file, rules);
        }

        rules.ForEach(language.Register);
        var index = new RuleIndex(rules);
        rules.ForEach(rule => FaultTarget.CheckInsteadOf(rule, index, binder));
        var reader = new OverrideReader(index, _ids.Keys, language, binder);
        var overrides = active.SelectMany(reader.Read).ToLookup(entry => entry.Rule, entry => entry.Override);
        binder.ThrowIfAny();
        return new Rulebook(language, files, index, overrides);
    }

    private ImportCondition? ReadCondition(RuleFile file)
    {
        if (file.Imports.Exists(chain => chain.Length == 0))
        {
            return null;
        }

        ImportCondition Compile() => new([.. file.Imports.Select(chain => Array.ConvertAll(chain, ReadWhen))]);
        if (file.Imports is not [[var only]])
        {
            return Compile();
        }

        // Files under one import share its condition, so that it is evaluated once for a document.
        if (!_conditions.TryGetValue(only, out ImportCondition? shared))
        {
            shared = _conditions[only] = Compile();
        }

        return shared;
    }

    private TypedExpression ReadWhen(Scalar source)
    {
        Compiler compiler = _rules.NewCompiler();
        TypedExpression? condition = _rules.Condition(source, compiler, new Context(language.Document.Variables));
        if (compiler.Needs != 0)
        {
            binder.Add(source.At, "the condition of an import cannot ask about what may be skipped, such as trust");
        }

        return condition!;
    }

    private void ReadRules(RuleFile file, List<Rule> rules)
    {
        foreach ((string section, SectionReader read) in language.Sections)
        {
            foreach (YamlValue entry in binder.List(file.Content[section]))
            {
                if ((entry as YamlMap)?["id"] is Scalar id && !_ids.TryAdd(id.Text, id.At))
                {
                    binder.Add(id.At, $"the id '{id.Text}' is already used at {_ids[id.Text]}");
                }

                if (read(_rules, entry, file, rules.Count) is { } rule)
                {
                    rules.Add(rule);
                }
            }
        }
    }
}
