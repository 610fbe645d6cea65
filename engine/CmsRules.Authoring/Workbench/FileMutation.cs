using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Storage;
using CmsRules.Rules;

namespace CmsRules.Authoring.Workbench;

/// <summary>A change to a rule file.</summary>
/// <param name="Owner">What is changed.</param>
/// <param name="Change">The change in words.</param>
/// <param name="CaseNeeded">The case that would notice it.</param>
/// <param name="Content">The whole file after the change.</param>
/// <param name="MayMatter">False for a package on which it cannot make a difference.</param>
internal sealed record FileEdit(
    string Owner, string Change, string CaseNeeded, YamlMap Content, Func<JudgedPackage, bool> MayMatter)
{
    /// <summary>The rule that it overrides, if it is a change to an override.</summary>
    public string? RuleId { get; init; }
}

/// <summary>
/// A set of rules with one file changed. Types and overrides decide what is decoded and opened, so the files are loaded
/// again, and a package is checked from its bytes.
/// </summary>
/// <param name="book">The rules as they are.</param>
/// <param name="file">The file.</param>
/// <param name="edit">The change to it.</param>
/// <param name="loaded">The few changed sets that are kept, as each has a whole type table.</param>
internal sealed class FileMutation(Rulebook book, RuleFile file, FileEdit edit, LoadCache<Mutation, RuleSet> loaded)
    : Mutation(book, edit.Owner, edit.Change, edit.CaseNeeded)
{
    public override string? RuleId => edit.RuleId;

    public override bool Breaks(JudgedPackage package, Expectation expected)
    {
        if (!edit.MayMatter(package))
        {
            return false;
        }

        var sources = RuleSet.Sources(package.Settings.Profile, package.Settings.Rules);
        RuleSet Load() => new(sources, CmsLanguage.Load(sources, new EditedFiles(Book, file, edit.Content)));
        RuleSet rules;
        try
        {
            rules = loaded.Get(this, Load);
        }
        catch (LoadException)
        {
            // The case would fail, as its rules do not load.
            return true;
        }

        using Report report = package.CheckUnder(rules);
        return expected.Differences(report).Count > 0;
    }

    private sealed class EditedFiles(Rulebook book, RuleFile edited, YamlMap content) : LocalRuleFiles
    {
        public override YamlValue Parse(string name)
        {
            RuleFile? known = book.Files.FirstOrDefault(file => IdentityOf(file.Name) == IdentityOf(name));
            return known == edited ? content : known?.Content ?? base.Parse(name);
        }
    }
}
