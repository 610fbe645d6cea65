using CmsRules.Rules.Subjects;

namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>
/// Finds where one rule asks for what cannot be there. Each layer, key, certificate and so on starts as all its
/// variants, and each test rules some out. A test that leaves none can never hold.
/// </summary>
internal sealed class PresenceLint(Rule rule, LintContext lint, CompiledParts parts)
{
    private static readonly AccessPath Layer = AccessPath.Of("layer"), Attribute = AccessPath.Of("attribute");

    private readonly string _subject = (rule.Source["each"] as Scalar)?.Text ?? "";
    private readonly Dictionary<AccessPath, Variant[]> _records = [];
    private readonly HashSet<AccessPath> _reported = [];

    /// <summary>For the variable of each loop, the list that it runs through.</summary>
    private readonly Dictionary<AccessPath, AccessPath?> _lists = [];

    public void Observe(Expr part, Context context, TypedExpression compiled)
    {
        Remember(compiled.Path, compiled.Type.Required);
        if (part is Name && context.Variables.Members.TryGetValue("attribute", out Member? subject))
        {
            Remember(Attribute, subject.Type);
        }

        if (part is Name variable && compiled.Path is { Parent: null, Step: int } element
            && parts.ListOf(variable) is { } source)
        {
            _lists[element] = parts[source]?.Path;
        }

        if (part.At.Source.At.IsBuiltIn || context.IsMessage)
        {
            return;
        }

        if (compiled is { Type.Kind: ValueKind.List, Path: { } list })
        {
            CheckList(part, list, context.Known);
        }
        else if (AsPresence(part) is { } named)
        {
            CheckTest(part, context.Known, FlowState.Of(named), "is always false");
        }
        else if (part is Select or Subscript or Call { Function.Text: "has" } or Infix { Operator: "==" or "in" })
        {
            string verdict = compiled.Type.Kind == ValueKind.Optional ? "is always absent" : "is always false";
            CheckTest(part, context.Known, compiled.IfTrue, verdict);
        }
        else if (part is Infix { Operator: "!=" })
        {
            CheckTest(part, context.Known, compiled.IfFalse, "is always true");
        }
    }

    /// <summary><c>'a' in layer.attributeNames</c> asks what <c>'a' in layer.attributes</c> does.</summary>
    private AccessPath? AsPresence(Expr part) =>
        part is Infix { Operator: "in" } test && parts[test.Left]?.Constant is string name
        && parts[test.Right]?.Path is { Step: "attributeNames" } names
            ? new AccessPath(names with { Step = "attributes" }, name)
            : null;

    private void Remember(AccessPath? path, DataType type)
    {
        if (path is not null)
        {
            _records[Usual(path)] = lint.Variants.Of(type);
        }
    }

    private void CheckList(Expr part, AccessPath list, FlowState known)
    {
        if (Usual(list) is not { Parent: { } record, Step: string member }
            || Possible(record, known) is not [_, ..] variants
            || !variants.TrueForAll(variant => variant.Lacks.Contains(member)))
        {
            return;
        }

        string owner = member == "algorithms" ? "key" : "layer";
        string advice = member switch
        {
            "keys" => "; for the keys inside it, write 'each: key', or go through layer.payloads",
            "signers" or "recipients" => "; for those around it, go through layer.enclosing",
            _ => "",
        };
        lint.Warn(part.At.Mark, $"this {owner} has no {member} of its own, so {part.Quoted} is always empty{advice}");
    }

    private void CheckTest(Expr part, FlowState known, FlowState outcome, string verdict)
    {
        FlowState after = known.And(outcome);
        foreach (AccessPath asked in outcome.Present.Concat(outcome.Equalities.Select(it => it.Path)).Select(Usual))
        {
            // What was impossible before this test has been reported there.
            if (RecordOf(asked) is not { } record || Possible(record, known) is [] || Possible(record, after) is not [])
            {
                continue;
            }

            // Each step of has(a.b.c) is a test of its own. The first that fails speaks for the rest.
            if (_reported.Add(asked) || outcome.Present is [])
            {
                lint.WarnUnlessSoundElsewhere(part, $"{part.Quoted} {verdict} here, as {Reason(asked, record)}");
            }

            return;
        }

        lint.NoteSound(part);
    }

    private string Reason(AccessPath asked, AccessPath record)
    {
        if (asked.Parent != record && AttributeNamed(asked.Step) is { } inMap)
        {
            return lint.Places.Describe(inMap);
        }

        if (record == Attribute && rule.Target is AttributeTarget { Attributes: [var own] })
        {
            return lint.Places.Describe(own);
        }

        string advice = asked.Step is "keyBits" ? "; 'strength' is there for every kind of key" : "";
        return $"the rule's subject or the tests before it rule that out{advice}";
    }

    /// <summary>The variants that a record can be, by how it was reached and by what has been tested.</summary>
    private List<Variant> Possible(AccessPath record, FlowState known)
    {
        Variant[] all = _records.GetValueOrDefault(record, []);
        IEnumerable<Variant> left = all.Where(ReachedAs(record, known));
        foreach (AccessPath present in known.Present.Select(Usual).Where(path => RecordOf(path) == record))
        {
            left = left.Where(variant => CanHave(variant, record, present));
        }

        foreach (Equality equality in known.Equalities)
        {
            if (Usual(equality.Path) is { Step: string member } path && path.Parent == record)
            {
                left = left.Where(Satisfying(equality, member, all));
            }
        }

        return [.. left];
    }

    private Func<Variant, bool> ReachedAs(AccessPath record, FlowState known)
    {
        if (record == Attribute && rule.Target is AttributeTarget { Attributes: var named })
        {
            return variant => Array.Exists(named, attribute => attribute.Name.Equals(variant.Values["name"]));
        }

        if (record == Layer && (rule.Target is AttributeTarget || _subject == "attribute"))
        {
            return SharingLocationWith(Attribute, known);
        }

        if (record == Layer)
        {
            return variant => !variant.Lacks.Contains($"{_subject}s");
        }

        if (record == AccessPath.Of("key") && _records.ContainsKey(Layer))
        {
            return SharingLocationWith(Layer, known);
        }

        // An element of a list is what that list holds.
        AccessPath reached = _lists.GetValueOrDefault(record) is { } list ? Usual(list) : record;
        return reached switch
        {
            { Step: "parent" or "authenticator" or "enclosing" } => variant => variant.Wraps,
            { Step: "payloads" } => variant => variant.IsLeaf,
            { Step: "occurrences" or "keys", Parent: { } owner } when _records.GetValueOrDefault(owner) is [_, ..] =>
                SharingLocationWith(owner, known),
            _ => _ => true,
        };
    }

    private Func<Variant, bool> SharingLocationWith(AccessPath other, FlowState known)
    {
        HashSet<Location> locations = [.. Possible(other, known).SelectMany(variant => variant.Locations)];
        return variant => locations.Overlaps(variant.Locations);
    }

    private bool CanHave(Variant variant, AccessPath record, AccessPath present)
    {
        if (present.Parent == record)
        {
            return !variant.Lacks.Contains(present.Step);
        }

        if (present.Parent is { Step: string map } owner && owner.Parent == record
            && variant.Maps.TryGetValue(map, out Location[]? locations) && AttributeNamed(present.Step) is { } named)
        {
            return lint.Places.Of(named).Intersect(locations).Any();
        }

        return true;
    }

    private static Func<Variant, bool> Satisfying(Equality equality, string member, Variant[] all)
    {
        // A constant that no variant has, such as an algorithm of the user's own, says nothing about them.
        bool IsKnown(object constant) =>
            Array.Exists(all, variant => constant.Equals(variant.Values.GetValueOrDefault(member)));
        if (equality.Holds && !Array.TrueForAll(equality.Constants, IsKnown))
        {
            return _ => true;
        }

        return variant => !variant.Values.TryGetValue(member, out object? value)
            || equality.Constants.Contains(value) == equality.Holds;
    }

    private AttributeDefinition? AttributeNamed(object step) =>
        lint.Schema.Attributes.ByName.GetValueOrDefault($"{step}") as AttributeDefinition;

    /// <summary>The nearest record with variants that a path goes through.</summary>
    private AccessPath? RecordOf(AccessPath path)
    {
        AccessPath? record = path.Parent;
        while (record is not null && _records.GetValueOrDefault(record, []).Length == 0)
        {
            record = record.Parent;
        }

        return record;
    }

    /// <summary>One spelling for what a rule can reach in two ways.</summary>
    private AccessPath Usual(AccessPath path) => path
        .Replace(AccessPath.Of(_subject, "layer"), Layer)
        .Replace(AccessPath.Of("location"), new AccessPath(Attribute, "location"));
}
