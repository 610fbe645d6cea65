using CmsRules.Layers;

namespace CmsRules.Rules.Subjects;

/// <summary>
/// The subjects of <c>attribute: NAME</c>: each occurrence, or each pair of one and another around it.
/// </summary>
internal sealed record AttributeTarget(AttributeDefinition[] Attributes, DataType Variables)
    : Target(Variables, (run, rule) => ((AttributeTarget)rule.Target).Judge((Evaluation)run, rule))
{
    /// <summary>
    /// The rule is about where an attribute stands, so it meets each occurrence once, whatever its values.
    /// </summary>
    private bool IsAboutPlace { get; init; }

    private bool IsPaired { get; init; }

    /// <summary>
    /// The attribute of the occurrences around it; null for its own, with those of its layer's other signers.
    /// </summary>
    private AttributeDefinition? Within { get; init; }

    private bool StopsAtEncryption { get; init; }

    public static AttributeDefinition[] ReadNames(YamlValue? names, CmsSchema schema, YamlBinder binder) =>
    [
        .. binder.List(names).Select(name => binder.Find(name, "attribute", schema.Attributes.ByName))
            .OfType<AttributeDefinition>().Distinct(),
    ];

    public static AttributeTarget Read(YamlMap rule, SubjectTable subjects, YamlBinder binder)
    {
        CmsSchema schema = subjects.Facts.Schema;
        AttributeDefinition[] attributes = ReadNames(rule["attribute"], schema, binder);
        var within = (AttributeDefinition?)binder.Find(rule["within"], "attribute", schema.Attributes.ByName);
        bool isConsistency = rule["same-in-scope"] is not null;
        AttributeDefinition?[] compared = isConsistency ? [.. attributes] : [within];
        if (Array.Find(compared, attribute => attribute?.MultiValued == true) is { } many)
        {
            binder.Add(rule.At, $"'{many.Name}' may have several values, so there is no one value to compare with");
        }

        AsnType? value = SharedType(attributes);
        return new(attributes, subjects.Variables(OwnVariables(subjects, value, isConsistency ? value : within?.Type)))
        {
            IndexKeys = attributes,
            IsAboutPlace = (rule["allowed-in"] ?? rule["excludes"]) is not null,
            IsPaired = isConsistency || within is not null,
            Within = within,
            StopsAtEncryption = rule["stops-at"] is not null,
        };
    }

    /// <summary>Refuses <c>within</c> and <c>stops-at</c> on any rule that would ignore them.</summary>
    public static void CheckPairingKeys(YamlMap rule, YamlBinder binder)
    {
        bool stops = binder.OneOf(rule["stops-at"], "place to stop", ["encryption"]) is not null;
        if (rule["within"] is not null && (rule["assert"] is null || rule["attribute"] is null))
        {
            binder.Add(rule.KeyMark("within"), "'within' goes with 'attribute' and 'assert'");
        }
        else if (stops && rule["within"] is null && rule["same-in-scope"] is null)
        {
            binder.Add(rule.KeyMark("stops-at"), "'stops-at' goes with 'within' or 'same-in-scope'");
        }
    }

    private static IEnumerable<Member> OwnVariables(SubjectTable subjects, AsnType? value, AsnType? outer)
    {
        if (value is not null)
        {
            yield return TypeTarget.ValueVariable(subjects.Facts.Asn.Of(value));
        }

        if (outer is not null)
        {
            yield return Member.Variable(
                "outer", subjects.Facts.Asn.Of(outer),
                run => AsnDataTypes.Value(run, ((Evaluation)run).Outer!.Value!.Value));
        }

        foreach (Member variable in subjects.OfAttribute)
        {
            yield return variable;
        }
    }

    /// <summary>Several attributes have a <c>value</c> if they are all of one type.</summary>
    private static AsnType? SharedType(AttributeDefinition[] attributes)
    {
        if (attributes is [var only])
        {
            return only.Type;
        }

        AsnType[] types = [.. attributes.Select(attribute => attribute.Type.Base ?? attribute.Type).Distinct()];
        return types is [var shared] && attributes.All(attribute => attribute.Type.ReadsAs(shared)) ? shared : null;
    }

    private void Judge(Evaluation run, Rule rule)
    {
        foreach ((AttributeDefinition attribute, Occurrence first, _) in run.Subjects.Attributes)
        {
            Occurrence? occurrence = Array.IndexOf<object>(Attributes, attribute) >= 0 ? first : null;
            for (; occurrence is not null; occurrence = occurrence.NextAlike)
            {
                Judge(run, rule, occurrence);
            }
        }
    }

    public void Judge(Evaluation run, Rule rule, Occurrence occurrence)
    {
        if (IsAboutPlace)
        {
            run.Judge(rule, new RuleSubject(occurrence, occurrence.Layer, occurrence.Value));
        }
        else if (occurrence.Definition!.MultiValued)
        {
            foreach (Node value in occurrence.AllValues)
            {
                JudgeValue(run, rule, occurrence, value);
            }
        }
        else if (occurrence.Value is { } value)
        {
            JudgeValue(run, rule, occurrence, value);
        }
    }

    private void JudgeValue(Evaluation run, Rule rule, Occurrence occurrence, Node value)
    {
        if (value.ContainsMalformed
            || (Within is not null && (occurrence.IsOutOfScope || occurrence.IsOfCountersigner)))
        {
            return;
        }

        var subject = new RuleSubject(occurrence, occurrence.Layer, value);
        if (!IsPaired)
        {
            run.Judge(rule, subject);
            return;
        }

        // The first pair that fails is enough: the others around it agree with that one, or fail by themselves.
        for (Occurrence? outer = FirstAround(occurrence); outer is not null; outer = outer.Outer)
        {
            if (Fails(run, rule, subject, outer))
            {
                return;
            }
        }

        // A default is supplied only where its attribute is absent, so it is never around one of its own kind.
        if (Within is null || Within == occurrence.Definition)
        {
            return;
        }

        foreach (DefaultOccurrence given in occurrence.Layer.SignedDefaults)
        {
            if (given.Definition == Within && Fails(run, rule, subject, given))
            {
                return;
            }
        }
    }

    private bool Fails(Evaluation run, Rule rule, RuleSubject subject, Occurrence outer)
    {
        run.Step();
        Layer layer = subject.Layer!;
        bool isBeyondEncryption = StopsAtEncryption && outer.Layer != layer && outer.Encryptions != layer.Encryptions;
        return outer.Value is not null && !isBeyondEncryption
            && run.Judge(rule, subject with { Other = outer }) == Outcome.Failed;
    }

    private Occurrence? FirstAround(Occurrence occurrence) => Within switch
    {
        null => occurrence.Outer,
        var other when other != occurrence.Definition =>
            (occurrence.Owner as Key)?.Find(other) ?? occurrence.Layer.Nearest(other),
        var same when occurrence.Owner is Key => occurrence.Layer.Nearest(same),
        var same => occurrence.Layer.Parent?.Nearest(same),
    };
}
