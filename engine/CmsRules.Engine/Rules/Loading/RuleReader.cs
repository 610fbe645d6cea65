using CmsRules.Expressions;
using CmsRules.Rules.Facts;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Rules.Loading;

/// <summary>Reads one rule, and refuses it if it could not check what it seems to.</summary>
internal sealed class RuleReader(
    FactTypes facts, Vocabulary vocabulary, Reading reading, Instruments? instruments = null)
{
    public static readonly string[] Keys =
    [
        "id", "cite", "attribute", "each", "fault", "when", "allowed-in", "same-in-scope", "requires", "excludes",
        "assert", "within", "stops-at", "message", "related", "severity", "error", "stage", "waivable", "sets-aside",
    ];

    private static readonly string[] SubjectKeys = ["attribute", "each", "fault"];
    private static readonly string[] FormKeys =
        ["allowed-in", "same-in-scope", "requires", "excludes", "assert", "fault"];

    private readonly TargetReader _targets = new(vocabulary.Schema, reading);

    private Schema Schema => vocabulary.Schema;

    /// <summary>The rule, or null after reporting its mistakes.</summary>
    public Rule? Read(Yaml entry, RuleFile file, int order)
    {
        int before = reading.Count;
        if (reading.Map(entry, Keys) is not { } map)
        {
            return null;
        }

        // A misspelled key has been reported; what it leaves missing or unguarded would only repeat that.
        bool misspelled = reading.Count > before;
        var heading = Heading.Read(map, reading, Schema);
        if ((OnlyOne(map, SubjectKeys, misspelled), OnlyOne(map, FormKeys, misspelled)) is not ({ } key, { } form)
            || _targets.Read(map, key) is not { } target)
        {
            return null;
        }

        Pairing? pairing = _targets.ReadPairing(map, form, target);

        // Tests have checked the built-in rules. Most are about what a package lacks, and need never be compiled.
        bool waits = file.IsBuiltIn && instruments is null && (key != "each" || target.Kind == SubjectKind.Type);
        Lazy<Logic> logic = waits
            ? new(() => Later(later =>
                new RuleReader(facts, vocabulary, later).ReadLogic(map, form, target, pairing, misspelled: false)))
            : new(ReadLogic(map, form, target, pairing, misspelled));
        var rule = new Rule
        {
            Id = heading.Id,
            Cite = heading.Cite,
            Severity = heading.Severity,
            Error = misspelled ? null : heading.ErrorOr(DefaultError(form), map, reading),
            Source = map,
            File = file,
            Order = order,
            Subject = target.Kind,
            Attributes = target.Attributes,
            Type = target.Type,
            Fault = target.Fault,
            Pairing = pairing,
            Compiled = logic,
            Trigger = target.Kind is SubjectKind.Key or SubjectKind.Layer or SubjectKind.Signer
                ? Trigger(logic.Value)
                : null,
            Cue = waits ? null : CueOf(logic.Value),
            Stage = reading.Name<Stage>(
                map["stage"] ?? (form == "allowed-in" ? "placement" : file.Content["stage"]), "stage") ?? Stage.Rules,
            Waivable = reading.Flag(map["waivable"]) ?? true,
            SetsAside = reading.Flag(map["sets-aside"]) ?? false,
        };
        return reading.Count == before ? rule : null;
    }

    /// <summary>
    /// A rule that judges nothing, but hands an expression of any type to a visitor for each subject.
    /// </summary>
    public Rule? Probe(YamlMap subject, Scalar expression, Action<Evaluation, Bound> visit)
    {
        if (_targets.Read(subject, subject.Entries[0].Key.Text) is not { } target)
        {
            return null;
        }

        // Absent values are not refused here: someone who is exploring a package wants to be told that they are absent.
        var compiler = new Compiler();
        var context = new Context(facts.Variables(target.Kind, target.Value), vocabulary)
        { Guards = [Compiler.Broken] };
        Bound? bound = compiler.Compile(() => Parser.Parse(expression), context, null, reading);
        return bound is null ? null : new Rule
        {
            Id = "eval",
            Cite = "",
            Source = subject,
            File = new RuleFile("", subject),
            Subject = target.Kind,
            Attributes = target.Attributes,
            Type = target.Type,
            Compiled = new(
                new Logic(new Assertion(Code.Of(Visit)))
                { CheckNeeds = compiler.Needs | target.Needs }),
        };

        object Visit(Frame frame)
        {
            visit((Evaluation)frame, bound);
            return Values.True;
        }
    }

    public Bound? Condition(Yaml? source, Compiler compiler, Context context)
    {
        if (reading.Text(source) is not { } text
            || compiler.Compile(() => Parser.Parse(text), context, DataType.Bool, reading) is not { } bound)
        {
            return null;
        }

        if (bound.Constant is bool always)
        {
            reading.Add(
                text.MarkOf(0),
                $"this is always {(always ? "true" : "false")}, whatever the package, so it checks nothing");
        }

        return bound;
    }

    /// <summary>Reads something after the load has ended, so that a mistake in it is thrown.</summary>
    private static T Later<T>(Func<Reading, T> read)
    {
        var later = new Reading();
        T result = read(later);
        later.ThrowIfAny();
        return result;
    }

    private Logic ReadLogic(YamlMap map, string form, Target target, Pairing? pairing, bool misspelled)
    {
        AsnType? outer = pairing is null ? null : pairing.Outer?.Type ?? target.Value;
        var context = new Context(facts.Variables(target.Kind, target.Value, outer), vocabulary)
        {
            Guards = target.Kind == SubjectKind.Certificate ? [".certificate.value"] : [],
        };
        var conditions = new Compiler(instruments);
        Bound? when = Condition(map["when"], conditions, context);
        context = context.Given(when?.IfTrue ?? (map["when"] is not null || misspelled ? [Compiler.Broken] : []));
        var checks = new Compiler(instruments);
        Bound? assertion = Condition(map["assert"], checks, context);
        Check? check = form == "assert"
            ? assertion is null ? null : new Assertion(assertion.Code)
            : new FormReader(_targets, reading).Read(map, form, target);
        context = context.Given(assertion?.IfFalse ?? (form == "assert" ? [Compiler.Broken] : []));
        Yaml? text = form == "assert" && !misspelled ? reading.Required(map, "message") : map["message"];
        return new Logic(check!)
        {
            When = when?.Code,
            Guards = when?.IfTrue ?? [],
            Premises =
                [.. when?.Code.CanThrow == true ? [] : assertion?.KnownIfFalse ?? [], .. when?.KnownIfTrue ?? []],
            WhenNeeds = conditions.Needs | target.Needs,
            CheckNeeds = checks.Needs, // Taken first: what only the message needs must not keep the rule from running.
            Message = reading.Text(text) is { } message ? ReadMessage(message, checks, context) : null,
            Related = ReadRelated(map["related"], checks, context),
        };
    }

    /// <summary>A built-in message has been checked by tests, and waits until its rule fails.</summary>
    private Lazy<Message> ReadMessage(Scalar text, Compiler compiler, Context context) =>
        instruments is null && text.At.IsBuiltIn
            ? new(() => Later(later => Message.Compile(text, compiler, context, later)))
            : new(Message.Compile(text, compiler, context, reading));

    private static string? DefaultError(string form) => form switch
    {
        "allowed-in" or "excludes" => "invalidAttributeLocation",
        "same-in-scope" => "attributeComparisonFailure",
        _ => null,
    };

    private string? OnlyOne(YamlMap map, string[] keys, bool misspelled)
    {
        string[] given = Array.FindAll(keys, key => map[key] is not null);
        if (given.Length > 1 || (given.Length == 0 && !misspelled))
        {
            reading.Add(
                given.Length > 1 ? map.KeyMark(given[1]) : map.At,
                $"a rule needs exactly one of {string.Join(", ", keys)}");
        }

        return given is [var only] ? only : null;
    }

    private Bound? ReadRelated(Yaml? source, Compiler compiler, Context context)
    {
        Bound? related = reading.Text(source) is { } text
            ? compiler.Compile(() => Parser.Parse(text), context, null, reading)
            : null;
        return related is null
            || ((DataType[])[facts.Attribute, facts.Layer, facts.Key, facts.Signer, facts.Recipient]).Contains(
                related.Type)
            ? related
            : reading.Refuse<Bound>(source!, "an attribute, a layer, a key, a signer or a recipient");
    }

    private Cue? CueOf(Logic logic) => logic.Premises
        .Select(premise => premise is { Holds: true, IsLate: false }
            && facts.Traits.TryGetValue(premise.Key, out Trait? trait)
            ? new Cue(trait, premise.Constants)
            : null)
        .FirstOrDefault(cue => cue is not null);

    /// <summary>An attribute that the condition tests for, as in <c>'x' in key.attributes</c>.</summary>
    private AttributeDefinition? Trigger(Logic logic) => logic.WhenNeeds != Checks.None ? null : logic.Guards
        .Select(guard => guard.Split('.') is ["", "key" or "layer" or "signer", "attributes" or "own", var name]
            ? Schema.Attributes.ByName.GetValueOrDefault(name)
            : null)
        .OfType<AttributeDefinition>().FirstOrDefault();
}
