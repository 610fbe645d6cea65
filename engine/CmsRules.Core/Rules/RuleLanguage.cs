namespace CmsRules.Core.Rules;

/// <summary>A form of rule that a host adds to <c>assert</c>.</summary>
/// <param name="Read">Reads the value of the form's key; null after reporting a mistake.</param>
/// <param name="DefaultError">The error code of a rule that names none.</param>
internal sealed record RuleForm(Func<YamlMap, Target, YamlBinder, Check?> Read, string? DefaultError = null);

/// <summary>Reads one entry of a section of a rule file; null after reporting its mistakes.</summary>
internal delegate Rule? SectionReader(RuleReader reader, YamlValue entry, RuleFile file, int order);

/// <summary>
/// What rules can be about, and what they can demand. By itself it has rules about types and about faults. A host
/// adds its own subjects and forms to the tables.
/// </summary>
internal class RuleLanguage
{
    public RuleLanguage(Schema schema)
    {
        Vocabulary = new Vocabulary(schema);
        SubjectKeys["fault"] = (rule, binder) => FaultTarget.Read(rule, this, binder);
    }

    public Vocabulary Vocabulary { get; }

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
    public virtual Target Document => new(Variables([]), (run, rule) => run.Judge(rule, run.Whole));

    /// <summary>The variables of a rule about a fault.</summary>
    public virtual DataType FaultVariables => field ??= DataType.Record("variables", () =>
        [Target.SubjectVariable(DataType.Record("fault", () => FaultTarget.Facts(Vocabulary.Schema), true))]);

    /// <summary>Rules that the host applies by itself, outside the loop. Overrides may name them too.</summary>
    public virtual IEnumerable<Rule> OwnRules => [];

    /// <summary>What follows "an error needs an 'error' code" in a mistake.</summary>
    public virtual string ErrorCodeAdvice => "from the section 'errors'";

    /// <summary>A subject's own variables, with those that the host gives to all.</summary>
    public virtual DataType Variables(IEnumerable<Member> own) => DataType.Record("variables", () => own);

    /// <summary>Why a rule about a type would never meet a value; null if it can.</summary>
    public virtual string? WhyNeverMet(AsnType type, YamlMap rule) => null;

    public virtual object? Annotate(YamlMap rule, RuleFile file, YamlBinder binder) => null;

    /// <summary>Called for each rule of a set that loads, but not for a rule that a tool reads again.</summary>
    public virtual void Register(Rule rule)
    {
        if (rule.Target is TypeTarget values)
        {
            Vocabulary.Schema.Watch(values.Type);
        }
    }
}

/// <summary>What a set of rule files comes to once it is loaded.</summary>
internal sealed record Rulebook(
    RuleLanguage Language, IReadOnlyList<RuleFile> Files, RuleIndex Rules, ILookup<string, Override> Overrides)
{
    /// <summary>The rule that an override names.</summary>
    public Rule RuleNamed(string id) =>
        Rules.ById.GetValueOrDefault(id) ?? Language.OwnRules.First(rule => rule.Id == id);
}
