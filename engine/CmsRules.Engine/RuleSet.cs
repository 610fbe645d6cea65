using CmsRules.Rules;

namespace CmsRules;

/// <summary>Types, attributes and rules, checked and compiled. It is immutable and thread-safe.</summary>
public sealed class RuleSet
{
    private static readonly Lazy<RuleSet> Everything = new(() => Load("rfc7906", []));
    private static readonly Lazy<RuleSet> PlainCms = new(() => Load("cms", []));

    private readonly (string Name, string? Text)[] _sources;

    internal RuleSet((string Name, string? Text)[] sources, Rulebook book) => (_sources, Book) = (sources, book);

    private RuleSet((string Name, string? Text)[] sources)
        : this(sources, CmsLanguage.Load(sources, new LocalRuleFiles()))
    {
    }

    /// <summary>All built-in rules: RFC 7906 and the standards under it.</summary>
    public static RuleSet Rfc7906 => Everything.Value;

    /// <summary>
    /// The built-in rules without RFC 7906's own demands, for any CMS message or plain RFC 6031 package.
    /// </summary>
    public static RuleSet Cms => PlainCms.Value;

    internal static string[] Profiles { get; } = ["rfc7906", "cms"];

    internal Rulebook Book { get; }

    internal CmsSchema Schema => Book.Schema;

    /// <summary>
    /// These rules and those of more files or folders. All files are read now, the earlier ones again.
    /// </summary>
    /// <exception cref="LoadException">A file cannot be read or has mistakes.</exception>
    public RuleSet With(params IEnumerable<string> paths) =>
        new([.. _sources, .. Argument.NoneNull(paths).Select(path => (path, (string?)null))]);

    /// <summary>
    /// These rules and those of a rule file's text. The name is used in mistakes, and to find its imports.
    /// </summary>
    /// <exception cref="LoadException">The text has mistakes.</exception>
    public RuleSet WithText(string yaml, string name = "rules.yaml") =>
        new([.. _sources, (Argument.NotNull(name), Argument.NotNull(yaml))]);

    /// <summary>A profile and more files, in one load.</summary>
    internal static RuleSet Load(string profile, IEnumerable<string> paths) => new(Sources(profile, paths));

    internal static (string Name, string? Text)[] Sources(string profile, IEnumerable<string> paths) =>
        [.. paths.Prepend($"builtin:profiles/{profile}.yaml").Select(path => (path, (string?)null))];
}
