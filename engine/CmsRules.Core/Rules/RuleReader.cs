using System.Diagnostics.CodeAnalysis;

namespace CmsRules.Core.Rules;

/// <summary>Reads one rule, and refuses it if it could not check what it seems to.</summary>
internal sealed class RuleReader(RuleLanguage language, YamlBinder binder, CompilerHooks? hooks = null)
{
    private const string Assert = "assert";
    private const DynamicallyAccessedMemberTypes AsLazyDemands =
        DynamicallyAccessedMemberTypes.PublicParameterlessConstructor;

    public RuleLanguage Language { get; } = language;

    public YamlBinder Binder { get; } = binder;

    public string[] Keys => field ??=
    [
        .. SubjectKeys.Union(FormKeys), .. Language.OtherKeys,
        "id", "cite", "when", "message", "related", "severity", "error", "waivable", "instead-of",
    ];

    private string[] SubjectKeys => field ??= ["each", .. Language.SubjectKeys.Keys];

    private string[] FormKeys => field ??= [.. Language.Forms.Keys, "fault", Assert];

    private Schema Schema => Language.Vocabulary.Schema;

    /// <summary>The rule, or null after reporting its mistakes.</summary>
    public Rule? Read(YamlValue entry, RuleFile file, int order)
    {
        int before = Binder.ErrorCount;
        if (Binder.Map(entry, Keys) is not { } map)
        {
            return null;
        }

        // A misspelled key has been reported; what it leaves missing or unguarded would only repeat that.
        bool misspelled = Binder.ErrorCount > before;
        var header = RuleHeader.Read(map, Binder, Schema);
        (string? subject, string? form) = (OnlyOne(map, SubjectKeys, misspelled), OnlyOne(map, FormKeys, misspelled));
        if (subject is null || form is null || ReadTarget(map, subject) is not { } target)
        {
            return null;
        }

        RuleForm? hostForm = Language.Forms.GetValueOrDefault(form);
        if (!misspelled)
        {
            header = header.WithDefaultError(hostForm?.DefaultError, map, this);
        }

        bool mayWait = file.IsBuiltIn && target.IndexKeys.Length > 0;
        var rule = new Rule(header, map, file, target)
        {
            Order = order,
            Check = form == "fault" ? new NoFault() : hostForm?.Read(map, target, Binder),
            Compiled = Compile(mayWait, reader => reader.ReadExpressions(map, target, misspelled)),
            Waivable = Binder.Flag(map["waivable"]) ?? true,
            Annotation = Language.Annotate(map, file, Binder),
        };
        return Binder.ErrorCount == before ? rule : null;
    }

    /// <summary>What a rule is about, by one of the keys that name a subject; null after reporting a mistake.</summary>
    public Target? ReadTarget(YamlMap map, string key)
    {
        int before = Binder.ErrorCount;
        Target? target = key == "each" ? ReadEach(map, map[key]!) : Language.SubjectKeys[key](map, Binder);
        return Binder.ErrorCount == before ? target : null;
    }

    public Compiler NewCompiler(YamlMap? rule = null) =>
        new(Language.Vocabulary, hooks) { RuleId = (rule?["id"] as Scalar)?.Text };

    public TypedExpression? Condition(YamlValue? source, Compiler compiler, Context context)
    {
        TypedExpression? condition = Expression(source, compiler, context, DataType.Bool);
        if (condition?.Constant is bool always)
        {
            string value = always ? "true" : "false";
            Mark at = ((Scalar)source!).MarkOf(0);
            Binder.Add(at, $"this is always {value}, whatever the package, so it checks nothing");
        }

        return condition;
    }

    private TypedExpression? Expression(YamlValue? source, Compiler compiler, Context context, DataType? wanted) =>
        Binder.Text(source) is { } text ? compiler.Compile(() => Parser.Parse(text), context, wanted, Binder) : null;

    /// <summary>
    /// Compiles now, or on first use if the part may wait. Only parts of built-in files may, as tests have checked
    /// them for mistakes. That saves start-up time, since few inputs need them all.
    /// </summary>
    private Lazy<T> Compile<[DynamicallyAccessedMembers(AsLazyDemands)] T>(
        bool mayWait, Func<RuleReader, T> read)
    {
        T Later()
        {
            var later = new RuleReader(Language, new YamlBinder());
            T result = read(later);
            later.Binder.ThrowIfAny();
            return result;
        }

        return mayWait && hooks is null ? new Lazy<T>(Later) : new Lazy<T>(read(this));
    }

    private RuleExpressions ReadExpressions(YamlMap map, Target target, bool misspelled)
    {
        Context context = new Context(target.Variables).Given(target.Known);
        Compiler conditions = NewCompiler(map), checks = NewCompiler(map);
        TypedExpression? when = Condition(map["when"], conditions, context);

        // What 'when' has tested guards the assertion. After a mistake all counts as guarded, to cause no more.
        bool whenIsBroken = when is null && (map["when"] is not null || misspelled);
        context = context.Given(whenIsBroken ? FlowState.AllPresent : when?.IfTrue ?? FlowState.None);
        TypedExpression? assertion = Condition(map[Assert], checks, context);
        YamlValue? message = map["message"];
        if (map[Assert] is not null)
        {
            // The message is shown only where the assertion is false.
            context = context.Given(assertion?.IfFalse ?? FlowState.AllPresent);
            message = misspelled ? message : Binder.Required(map, "message");
        }

        return new RuleExpressions
        {
            When = when,
            WhenNeeds = conditions.Needs | target.Needs,
            Assertion = assertion,

            // Taken first: what only the message needs must not keep the rule from running.
            AssertionNeeds = checks.Needs,
            Message = Binder.Text(message) is { } text
                ? Compile(text.At.IsBuiltIn, reader => Message.Compile(text, checks, context, reader.Binder))
                : null,
            Related = ReadRelated(map["related"], checks, context),
        };
    }

    private Target? ReadEach(YamlMap rule, YamlValue value)
    {
        // A subject that the host has added since may have the name of a user's type, which then keeps its meaning.
        Dictionary<string, AsnType> types = Schema.TypesAt(value.At);
        if (value is Scalar { Tag: null } word && Language.Subjects.TryGetValue(word.Text, out Target? subject)
            && (Language.Reserved.Contains(word.Text) || !types.ContainsKey(word.Text)))
        {
            return subject;
        }

        if (Binder.Find(value, "subject or type", types, Language.Subjects.Keys) is not { } type)
        {
            return null;
        }

        if (!value.At.IsBuiltIn && Language.WhyNeverMet(type, rule) is { } reason)
        {
            Binder.Add(value.At, reason);
        }

        return TypeTarget.Of(type, Language);
    }

    private string? OnlyOne(YamlMap map, string[] keys, bool misspelled)
    {
        string[] given = Array.FindAll(keys, key => map[key] is not null);
        if (given.Length > 1 || (given.Length == 0 && !misspelled))
        {
            Mark at = given.Length > 1 ? map.KeyMark(given[1]) : map.At;
            Binder.Add(at, $"a rule needs exactly one of {string.Join(", ", keys)}");
        }

        return given is [var only] ? only : null;
    }

    private TypedExpression? ReadRelated(YamlValue? source, Compiler compiler, Context context)
    {
        TypedExpression? related = Expression(source, compiler, context, null);
        return related is null || Language.Places.Contains(related.Type.Required)
            ? related
            : Binder.Refuse<TypedExpression>(source!, $"a place: one of {string.Join(", ", Language.Places)}");
    }
}
