using CmsRules.Authoring.Cases;

namespace CmsRules.Authoring.Workbench;

/// <summary>A set of rules in which the <c>when</c> of one import is dropped or changed.</summary>
internal sealed class ImportMutation : Mutation
{
    private readonly Scalar _when;
    private readonly ExpressionChange? _change;
    private readonly Lazy<RuleIndex?> _rules;

    private ImportMutation(Rulebook book, string owner, Scalar when, ExpressionChange? change)
        : base(
            book, owner, change?.Words ?? "drop when",
            change?.CaseNeeded ?? "one to which the import does not apply, and that would fail one of its rules")
    {
        (_when, _change, Site, IsNeedless) = (when, change, change?.Site, change?.IsNeedless ?? false);
        _rules = new(Load);
        RuleId = book.Rules.All.First(rule => IsUnder(rule.File, when)).Id;
    }

    public override bool Loads => _rules.Value is not null;

    public static IEnumerable<Mutation> Of(RuleFile file, Rulebook book, ChangeNames owners, NotMutated notMutated)
    {
        foreach (YamlMap import in new YamlBinder().List(file.Content["imports"]).OfType<YamlMap>())
        {
            if (import["when"] is not Scalar when)
            {
                continue;
            }

            string owner = owners.Unique($"the import of {((Scalar)import["path"]!).Text}");
            if (!book.Rules.All.Any(rule => IsUnder(rule.File, when)))
            {
                notMutated.Add("conditions that no rule depends on", owner);
                continue;
            }

            var parts = new ExpressionParts(hooks => Compile(when, book, hooks));
            notMutated.AddPartsOf(parts, file, book.Language.Vocabulary);
            yield return new ImportMutation(book, owner, when, null);
            foreach (var change in ExpressionChange.Of(parts, file, book, new NeedlessGuards(parts, import, book)))
            {
                yield return new ImportMutation(book, owner, when, change);
            }
        }
    }

    public override bool Breaks(JudgedPackage package, Expectation expected) =>
        expected.Differences(package.Validator.Judge(package.Analysis, _rules.Value)).Count > 0;

    private static bool IsUnder(RuleFile file, Scalar when) =>
        file.Condition is not null && file.Imports.Exists(chain => chain.Contains(when));

    public static TypedExpression? Compile(Scalar when, Rulebook book, CompilerHooks? hooks)
    {
        var reader = new RuleReader(book.Language, new YamlBinder(), hooks);
        var context = new Context(book.Language.Document.Variables);
        TypedExpression? condition = reader.Condition(when, reader.NewCompiler(), context);
        return reader.Binder.ErrorCount == 0 ? condition : null;
    }

    private RuleIndex? Load()
    {
        TypedExpression? changed = _change is null
            ? TypedExpression.Test(_ => true)
            : Compile(_when, Book, new CompilerHooks { Rewrite = _change.Rewrite, NeedsNoGuards = true });
        if (changed is null)
        {
            return null;
        }

        // Files that shared a condition still do, so that it is evaluated once for a package.
        Dictionary<ImportCondition, ImportCondition> conditions = [];
        TypedExpression Link(Scalar when) => when == _when ? changed : Compile(when, Book, null)!;
        Rule Moved(Rule rule)
        {
            if (rule.File is not { Condition: { } old } file || !IsUnder(file, _when))
            {
                return rule;
            }

            if (!conditions.TryGetValue(old, out ImportCondition? condition))
            {
                condition = conditions[old] = new([.. file.Imports.Select(chain => Array.ConvertAll(chain, Link))]);
            }

            var moved = new RuleFile(file.Name, file.Content) { Condition = condition };
            return Mutant.Reload(rule, rule.Source, moved, Book, hooks: null)!;
        }

        return new RuleIndex([.. Book.Rules.All.Select(Moved)]);
    }
}
