namespace CmsRules.Core.Rules;

/// <summary>A form of rule that a host adds to <c>assert</c>.</summary>
/// <param name="Read">Reads the value of the form's key; null after reporting a mistake.</param>
/// <param name="DefaultError">The error code of a rule that names none.</param>
internal sealed record RuleForm(Func<YamlMap, Target, YamlBinder, Check?> Read, string? DefaultError = null);

/// <summary>Reads one entry of a section of a rule file; null after reporting its mistakes.</summary>
internal delegate Rule? SectionReader(RuleReader reader, YamlValue entry, RuleFile file, int order);

/// <summary>
/// What rules can be about, and what they can demand. The core has the tables, and a host fills them.
/// </summary>
internal abstract class RuleLanguage(Schema schema)
{
    public Vocabulary Vocabulary { get; } = new(schema);

    public AsnDataTypes Asn { get; } = new();

    /// <summary>The words that may follow <c>each</c>, beside the names of types.</summary>
    public OrderedDictionary<string, Target> Subjects { get; } = [];

    /// <summary>The keys other than <c>each</c> that name a rule's subject, with what reads their value.</summary>
    public OrderedDictionary<string, Func<YamlMap, YamlBinder, Target?>> SubjectKeys { get; } = [];

    public OrderedDictionary<string, RuleForm> Forms { get; } = [];

    /// <summary>The keys of a rule that <see cref="Annotate"/> and the host's subjects read.</summary>
    public List<string> OtherKeys { get; } = [];

    /// <summary>The sections of a file whose entries are rules.</summary>
    public OrderedDictionary<string, SectionReader> Sections { get; } = new()
    {
        ["rules"] = (reader, entry, file, order) => reader.Read(entry, file, order),
    };

    /// <summary>The names that no list or named expression may have.</summary>
    public HashSet<string> Reserved { get; } = ["sets", "true", "false", "in"];

    /// <summary>The types of the things that have a place, one of which <c>related</c> must give.</summary>
    public List<DataType> Places { get; } = [];

    /// <summary>The whole document, which the condition of an import is about.</summary>
    public abstract Target Document { get; }

    /// <summary>The subjects of <c>each: TypeName</c>.</summary>
    public abstract Target ValuesOf(AsnType type);

    /// <summary>Whether any document can have a value of a type where rules see it.</summary>
    public virtual bool CanOccur(AsnType type) => true;

    public virtual object? Annotate(YamlMap rule, RuleFile file, YamlBinder binder) => null;

    /// <summary>Called for each rule of a set that loads, but not for a rule that a tool reads again.</summary>
    public virtual void Register(Rule rule)
    {
    }
}

/// <summary>What a set of rule files comes to once it is loaded.</summary>
internal sealed record Rulebook(
    RuleLanguage Language, IReadOnlyList<RuleFile> Files, RuleIndex Rules, ILookup<string, Override> Overrides);
