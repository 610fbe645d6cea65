namespace CmsRules.Core.Rules;

/// <summary>A rule file, and the conditions under which it was imported.</summary>
internal sealed class RuleFile(string name, YamlMap content)
{
    public string Name { get; } = name;

    public YamlMap Content { get; } = content;

    public bool IsBuiltIn => Content.At.IsBuiltIn;

    /// <summary>One entry for each chain of imports that brings in its rules, with the chain's conditions.</summary>
    public List<Scalar[]> Imports { get; } = [];

    /// <summary>The same, compiled; null if some chain has no condition.</summary>
    public ImportCondition? Condition { get; set; }
}

/// <summary>It holds if all the conditions of some chain of imports do.</summary>
internal sealed class ImportCondition(TypedExpression[][] chains)
{
    public bool Holds(Frame frame) =>
        Array.Exists(chains, chain => Array.TrueForAll(chain, condition => condition.Holds(frame)));
}

/// <summary>Where a host keeps its rule files. A method refuses with a <see cref="LoadException"/>.</summary>
internal abstract class RuleFileStore
{
    /// <summary>The names of the files that a path stands for, as a file or the caller wrote it.</summary>
    public abstract List<string> Find(string path, RuleFile? importer);

    /// <summary>Equal for two names of one file.</summary>
    public abstract string IdentityOf(string name);

    public abstract YamlValue Parse(string name);

    /// <summary>A text file that a rule file names, with its line ends as LF.</summary>
    public abstract TextFile ReadText(string path, RuleFile importer);
}
