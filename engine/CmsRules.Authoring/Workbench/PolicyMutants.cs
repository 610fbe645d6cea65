using CmsRules.Authoring.Storage;

namespace CmsRules.Authoring.Workbench;

/// <summary>
/// All mutants of what a corpus is a test of: its rules, and the imports, overrides and types beside them.
/// </summary>
internal sealed class PolicyMutants
{
    private const int RuleSetsKept = 16;

    private readonly LoadCache<Mutation, RuleSet> _loaded = new(RuleSetsKept);
    private readonly HashSet<(string Owner, string Change)> _needless = [];
    private readonly HashSet<string> _otherRules;

    /// <param name="books">The sets of rules that packages will be judged with, from the corpus's context.</param>
    /// <param name="corpus">The corpus, whose <c>--rules</c> say what is under test.</param>
    public PolicyMutants(IReadOnlyList<Rulebook> books, Corpus corpus)
    {
        List<Rule> rules = Coverage.UnderTest(books, corpus);
        _otherRules = [.. books.SelectMany(book => book.Rules.ById.Keys).Except(rules.Select(rule => rule.Id))];
        HashSet<string> files = FilesUnderTest(books, corpus);
        List<Mutation> mutations =
            [.. rules.SelectMany(rule => OfRule(rule, books)), .. books.SelectMany(book => OfFiles(book, files))];
        var named = mutations.GroupBy(mutation => mutation.Name).Select(same => same.ToList()).Where(IsTried);

        // Rules that share a named expression share its mutants. Such a mutant counts once, and is noticed if it is
        // noticed in any of those rules.
        var shared = named.GroupBy(same => same[0].Site ?? same[0].Name);
        All = [.. shared.Select(uses => new PolicyMutant([.. uses.SelectMany(same => same)]))];
    }

    public List<PolicyMutant> All { get; }

    public NotMutated NotMutated { get; } = new();

    /// <summary>Whether a name is that of a needless mutant, or is about a rule that is not under test.</summary>
    public bool PassesOver(string owner, string change) =>
        _needless.Contains((owner, change)) || _otherRules.Contains(owner);

    private static string IdentityOf(RuleFile file) => new LocalRuleFiles().IdentityOf(file.Name);

    private static bool IsOfProfile(RuleFile file) =>
        file.IsBuiltIn && RuleSet.Rfc7906.Book.Files.Any(other => other.Name == file.Name);

    /// <summary>The files that have the rules under test; of these, only the user's if there are any.</summary>
    private HashSet<string> FilesUnderTest(IReadOnlyList<Rulebook> books, Corpus corpus)
    {
        List<RuleFile> files = corpus.Rules.Length > 0
            ? [.. RuleSet.Rfc7906.With(corpus.Rules).Book.Files.Where(file => !IsOfProfile(file))]
            : [.. books.SelectMany(book => book.Files)];
        if (files.TrueForAll(file => file.IsBuiltIn))
        {
            return [.. files.Select(IdentityOf)];
        }

        foreach (RuleFile file in files.Where(file => file.IsBuiltIn && !IsOfProfile(file)))
        {
            if ((file.Content["overrides"] ?? file.Content["types"]) is not null)
            {
                NotMutated.Add("the overrides and types of built-in policies", file.Name);
            }
        }

        return [.. files.Where(file => !file.IsBuiltIn).Select(IdentityOf)];
    }

    private List<Mutation> OfRule(Rule wanted, IReadOnlyList<Rulebook> books)
    {
        List<Mutation> mutations = [];
        foreach (Rulebook book in books)
        {
            if (book.Rules.ById.TryGetValue(wanted.Id, out Rule? rule))
            {
                ExpressionParts parts = Mutant.PartsOf(rule, book);
                NotMutated.AddPartsOf(parts, rule.File, book.Language.Vocabulary);
                mutations.AddRange(Mutant.Of(rule, book, parts).Select(it => new RuleMutation(it, book)));
            }
        }

        // A built-in rule that no case even loads could be dropped unnoticed.
        return mutations.Count > 0
            ? mutations
            : [new RuleMutation(new Mutant(wanted, "drop the rule", null), RuleSet.Rfc7906.Book)];
    }

    private List<Mutation> OfFiles(Rulebook book, HashSet<string> underTest)
    {
        var owners = new ChangeNames();
        List<Mutation> mutations = [];
        foreach (RuleFile file in book.Files.Where(file => underTest.Contains(IdentityOf(file))))
        {
            List<FileEdit> edits = [];
            if (file.Imports.Count > 0)
            {
                mutations.AddRange(ImportMutation.Of(file, book, owners, NotMutated));
                edits.AddRange(OverrideMutants.Of(file, book, owners, NotMutated));
            }

            if (!IsOfProfile(file))
            {
                edits.AddRange(TypeMutants.Of(file, book, owners, NotMutated));
            }
            else if (file.Content["types"] is not null)
            {
                NotMutated.Add("the types of the standards", file.Name);
            }

            mutations.AddRange(edits.Select(edit => new FileMutation(book, file, edit, _loaded)));
        }

        return mutations;
    }

    /// <summary>Whether cases must notice a change, given as it is made to each set of rules.</summary>
    private bool IsTried(List<Mutation> same)
    {
        (string owner, string change) = same[0].Name;
        if (same.TrueForAll(mutation => mutation.IsNeedless))
        {
            _needless.Add((owner, change));
            NotMutated.Add("guards that no package can fail", $"{owner} ({change})");
            return false;
        }

        bool loads = same.Exists(mutation => mutation.Loads);
        if (!loads)
        {
            NotMutated.Add("changes that the loader refuses", $"{owner} ({Printable.Shorten(change, 60)})");
        }

        return loads;
    }
}
