namespace CmsRules.Core.Rules;

/// <summary>Reads the overrides of a file, once all rules are known.</summary>
internal sealed class OverrideReader(RuleIndex rules, ICollection<string> ids, RuleLanguage language, YamlBinder binder)
{
    public static readonly string[] Keys = ["rule", "severity", "reason", "error", "until", "files", "paths"];

    private HashSet<string>? _known;

    public IEnumerable<(string Rule, Override Override)> Read(RuleFile file)
    {
        var entries = binder.List(file.Content["overrides"]).Select(entry => binder.Map(entry, Keys));
        foreach (YamlMap map in entries.OfType<YamlMap>())
        {
            Severity? severity = binder.Name<Severity>(binder.Required(map, "severity"), "severity");
            Override change = Read(map, severity ?? Severity.Error);
            if (file.IsBuiltIn && severity != Severity.Error && !CanWaive(file, map))
            {
                continue;
            }

            if (file.Condition is not null)
            {
                binder.Add(
                    map.At, "a file with overrides cannot be imported under a condition; give them 'files' or 'paths'");
            }

            foreach (YamlValue name in binder.List(binder.Required(map, "rule")))
            {
                if (Find(name) is { } rule && severity is not null)
                {
                    Check(rule, change, name, map);
                    yield return (rule.Id, change);
                }
            }
        }
    }

    /// <summary>
    /// A built-in policy must load beside any other files, and under any condition. Where its waiver has no rule to
    /// act on, or would reach beyond that condition, it is left out, which lets nothing through.
    /// </summary>
    private bool CanWaive(RuleFile file, YamlMap map) =>
        file.Condition is null && binder.Texts(map["rule"]).All(id => rules.ById.ContainsKey(id.Text));

    /// <summary>Null for an unknown id, which is reported, and for a rule that had mistakes of its own.</summary>
    private Rule? Find(YamlValue name)
    {
        _known ??= [.. ids, .. language.OwnRules.Select(own => own.Id)];
        if (binder.OneOf(name, "rule", _known) is not { } id)
        {
            return null;
        }

        return rules.ById.GetValueOrDefault(id) ?? language.OwnRules.FirstOrDefault(own => own.Id == id);
    }

    private Override Read(YamlMap map, Severity severity)
    {
        // A date alone includes that whole day.
        DateTimeOffset? until = binder.Time(map["until"]);
        bool isDate = until?.Year < 9999 && map["until"] is Scalar { Text.Length: <= 10 };
        return new Override(severity, binder.Text(binder.Required(map, "reason"))?.Text.Trim() ?? "")
        {
            Error = RuleHeader.ReadError(map["error"], binder, language.Vocabulary.Schema),
            Expires = isDate ? until?.AddDays(1) : until,
            Files = Globs(map["files"]),
            Paths = Globs(map["paths"]),
        };
    }

    private void Check(Rule rule, Override change, YamlValue name, YamlMap map)
    {
        if (!rule.Waivable)
        {
            binder.Add(name.At, $"'{rule.Id}' cannot be overridden: without it, nothing would vouch for the package");
        }
        else if (rule.Target.ReportsOnce && map["paths"] is not null)
        {
            string reason = $"'{rule.Id}' reports only its first mismatch";
            binder.Add(map.KeyMark("paths"), $"{reason}, so 'paths' would waive the others too");
        }
        else if (change.Severity == Severity.Error && rule.Error is null && map["error"] is null)
        {
            binder.Add(map.At, $"'{rule.Id}' has no error code of its own, so raising it to an error needs an 'error'");
        }
    }

    private Glob[] Globs(YamlValue? patterns) =>
        [.. binder.Texts(patterns).Select(it => binder.Try(it.At, () => new Glob(it.Text))).OfType<Glob>()];
}
