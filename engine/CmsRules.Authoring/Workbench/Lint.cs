using CmsRules.Authoring.Workbench.Linting;
using CmsRules.Rules.Templates;

namespace CmsRules.Authoring.Workbench;

/// <summary>
/// Warnings about what loads, but probably does not do what its author thinks. They are no mistakes, because a file
/// that has loaded once must always load.
/// </summary>
internal sealed class Lint(Rulebook book)
{
    private readonly LintContext _context = new(book);
    private readonly HashSet<Scalar> _conditions = [];
    private readonly HashSet<Definition> _used = new(ReferenceEqualityComparer.Instance);

    private DefaultLint Defaults => field ??= new(_context);

    private FindingPaths Paths => field ??= new(book.Schema);

    /// <summary>The warnings about the user's files, by file and line.</summary>
    public static List<LoadMistake> Warnings(Rulebook book)
    {
        var lint = new Lint(book);
        List<Rule> rules = [.. book.Rules.All.Where(rule => !rule.File.IsBuiltIn)];
        rules.ForEach(lint.Check);
        rules.ForEach(lint.Defaults.Check);
        foreach (RuleFile file in book.Files)
        {
            lint.CheckConditions(file);
        }

        foreach (RuleFile file in book.Files.Where(file => !file.IsBuiltIn && file.Imports.Count > 0))
        {
            lint.CheckOverrides(file);
            lint.CheckUnused(file);
        }

        foreach (Definition definition in book.Vocabulary.Own.Values)
        {
            lint.CheckEntries(definition.Body as ListOf);
        }

        IEnumerable<LoadMistake> warnings = lint._context.Warnings;
        return [.. warnings.Distinct().OrderBy(it => it.File, StringComparer.Ordinal).ThenBy(it => it.Line)];
    }

    public static string Line(LoadMistake warning) => $"{warning with { Message = $"warning: {warning.Message}" }}";

    private void Warn(Mark at, string message) => _context.Warn(at, message);

    private void Check(Rule rule)
    {
        new ExpressionLint(rule, _context).Check(Visit);
        new SubjectLint(rule, _context).Check();
        CheckCutByComment(rule.Source["message"] as Scalar, isSentence: true);
        CheckCutByComment(rule.Source["cite"] as Scalar, isSentence: false);
        string claim = book.Schema[AttributeRole.Template].Name;
        if (rule.Check is Template && rule.Source[claim] is null && !SubjectLint.IsOnDemand(rule))
        {
            Warn(
                rule.Source.At,
                $"no package claims this template, so it applies only where --template or a receiver names it; give "
                + $"it a '{claim}', or if your callers do name it, say 'on-demand: true'");
        }
    }

    /// <summary>The condition of an import is checked as a rule about each package would be.</summary>
    private void CheckConditions(RuleFile file)
    {
        foreach (Scalar condition in file.Imports.SelectMany(chain => chain))
        {
            if (condition.At.IsBuiltIn || !_conditions.Add(condition))
            {
                continue;
            }

            var source = new YamlMap
            {
                At = condition.At,
                End = condition.End,
                ["id"] = "import",
                ["cite"] = "-",
                ["each"] = "package",
                ["assert"] = condition,
                ["severity"] = "notice",
                ["message"] = "-",
            };
            if (new RuleReader(book.Language, new YamlBinder()).Read(source, file, 0) is { } rule)
            {
                new ExpressionLint(rule, _context).Check(Visit);
            }
        }
    }

    private void Visit(Expr part)
    {
        if ((part as Name ?? (part as Call)?.Function) is { } name && book.Vocabulary.Find(name) is { } definition)
        {
            _used.Add(definition);
        }

        Defaults.Visit(part);
        CheckText(part as Literal);
    }

    private void CheckEntries(ListOf? list)
    {
        foreach (Scalar entry in list?.Spellings.Select(spelling => spelling.At.Source) ?? [])
        {
            Warn(
                entry.At,
                $"this entry has {FirstInvisible(entry.Text)}, so it counts both with and without; type it anew");
        }

        // In the rule file, YAML has taken the comments away.
        if (list is { IsData: true } && Array.Find(list.Items, HasComment) is { At.Source: var line })
        {
            Warn(line.At, "a list file has no comments, so what follows # is part of this entry");
        }
    }

    private static bool HasComment(Expr entry) => entry.At.Text.Contains(" # ", StringComparison.Ordinal);

    /// <summary>A text in an expression is taken as it is written, unlike an entry of a named list.</summary>
    private void CheckText(Literal? literal)
    {
        if (literal is { Untyped: false, Value: string text, At.Source: var source }
            && Invisible.FirstIn(text) is not null && ListEntries.HidesCharacter(source))
        {
            Warn(
                source.At,
                $"a text here has {FirstInvisible(text)}, and equals no value without it; type it anew");
        }
    }

    private static string FirstInvisible(string text) =>
        $"the invisible character U+{Invisible.FirstIn(text)?.Value:X4}";

    /// <summary>In YAML, a blank and a # end a text that has no quotes.</summary>
    private void CheckCutByComment(Scalar? text, bool isSentence)
    {
        if (text?.At.File is not { } file || file.Text[text.At.Index] is '"' or '\'' or '>' or '|')
        {
            return;
        }

        if (file.Text.AsSpan(text.End).TrimStart(' ') is ['#', var next, ..]
            && (!char.IsWhiteSpace(next) || (isSentence && text.Text[^1] is not ('.' or '!' or '?'))))
        {
            Warn(text.At, $"YAML reads # as a comment, so this text ends after '{text.Text}'; put it in double quotes");
        }
    }

    private void CheckOverrides(RuleFile file)
    {
        var binder = new YamlBinder();
        foreach (YamlMap entry in binder.List(file.Content["overrides"]).OfType<YamlMap>())
        {
            CheckCutByComment(entry["reason"] as Scalar, isSentence: true);
            Severity? severity = binder.Name<Severity>(entry["severity"], "severity");
            foreach (Scalar id in binder.Texts(entry["rule"]))
            {
                if (book.RuleNamed(id.Text).Severity == severity && entry["error"] is null
                    && book.Overrides[id.Text].Count() == 1)
                {
                    Warn(id.At, $"'{id.Text}' has this severity already, so the override changes nothing");
                }
            }

            Rule[] rules = [.. binder.Texts(entry["rule"]).Select(id => book.RuleNamed(id.Text))];
            CheckPaths(binder.Texts(entry["paths"]), rules);
        }
    }

    /// <summary>An override may have several rules and patterns. Each pattern must fit one of the rules.</summary>
    private void CheckPaths(IEnumerable<Scalar> patterns, Rule[] rules)
    {
        foreach (Scalar pattern in patterns)
        {
            string?[] reasons = Array.ConvertAll(rules, rule => Paths.WhyNoMatch(pattern.Text, rule));
            if (reasons is [var reason, ..] && !reasons.Contains(null))
            {
                Warn(pattern.At, $"no finding of this rule has such a path, so nothing is overridden there: {reason}");
            }
        }
    }

    /// <summary>Warns of unused lists and expressions, except in a file with no rules, which is a library.</summary>
    private void CheckUnused(RuleFile file)
    {
        if (file.Content["rules"] is null && file.Content["templates"] is null)
        {
            return;
        }

        var binder = new YamlBinder();
        var definitions = binder.Entries(file.Content["lists"]).Concat(binder.Entries(file.Content["expressions"]));
        foreach ((Scalar head, _) in definitions)
        {
            string name = head.Text.Split('(')[0].Trim();
            if (!_used.Contains(book.Vocabulary.Own[name]))
            {
                Warn(head.At, $"no rule uses '{name}', so it checks nothing");
            }
        }
    }
}
