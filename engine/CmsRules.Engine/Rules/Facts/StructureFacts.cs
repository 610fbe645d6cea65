using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Rules.Templates;
using AttributeFact = CmsRules.Rules.Facts.Fact<CmsRules.Layers.Occurrence>;
using LayerFact = CmsRules.Rules.Facts.Fact<CmsRules.Layers.Layer>;
using PackageFact = CmsRules.Rules.Facts.Fact<CmsRules.Pipeline.Analysis>;

namespace CmsRules.Rules.Facts;

/// <summary>What expressions can ask about a package, its layers, attributes and faults.</summary>
internal static class StructureFacts
{
    public static IEnumerable<Member> OfPackage(FactTypes types) =>
    [
        PackageFact.List("layers", types.Layer, "Every layer, outermost first.",
            (run, it) => Visibility.Inside(run, it.Package.Layers[0], it.Package.Layers)),
        PackageFact.List("payloads", types.Layer, "The layers that wrap nothing further.",
            (run, it) => Payloads(run, it.Package.Layers[0])),
        PackageFact.List("keys", types.Key, "Every key.",
            (run, it) => Visibility.Inside(run, it.Package.Layers[0], run.Subjects.Keys)),
        PackageFact.List("signers", types.Signer, "Every signer and countersigner.",
            (run, it) => Visibility.Inside(run, it.Package.Layers[0], run.Subjects.Signers)),
        PackageFact.Flag("complete", "Every layer was read, so no content is hidden.",
            (run, it) => Inside(run, it.Package.Layers[0]).Complete),
        PackageFact.Flag("mayBeAnswer",
            "Some content is hidden, and the content types in view leave it possible that it is a receipt or an error.",
            (run, it) => Inside(run, it.Package.Layers[0]).MayBeAnswer),
        PackageFact.Flag("ignoresDetached", "Content was given apart, and no signature, MAC or digest is about it.",
            IgnoresDetached),
        PackageFact.Flag("requireCrl", "The caller demands CRLs.", (_, it) => it.Options.RequireCrl),
        PackageFact.List("purposes", DataType.Oid, "The extended key usages that the receiver lists for signers.",
            (_, it) => it.Receiver.Purposes),
        PackageFact.Maybe("mismatches", DataType.ListOf(DataType.String),
            "Present if the receiver lists templates and the package fits none: how it departs from each.", Mismatches),
    ];

    public static IEnumerable<Member> OfLayer(FactTypes types) =>
    [
        LayerFact.Of("type", types.ContentName, "The name of its content type.", (_, it) => it.Name),
        LayerFact.Of("form", types.ContentName, "Its type; for an encrypted key package, the type that it wraps.",
            (_, it) => it.Form?.Name ?? it.Name),
        LayerFact.Of("oid", DataType.Oid, "The OID of its content type.", (_, it) => it.Oid),
        LayerFact.Symbol("mechanism", "How it is opened.", (_, it) => it.Mechanism),
        LayerFact.Maybe("parent", types.Layer, "The layer directly around it.", (_, it) => it.Parent),
        LayerFact.List(
            "enclosing", types.Layer, "The layers around it, innermost first.", (_, it) => [.. it.Enclosing]),
        LayerFact.List("inner", types.Layer, "The layers directly inside it.",
            (run, it) => Visibility.Hides(run, it) ? new PartialList([]) : it.Inner),
        LayerFact.List("payloads", types.Layer, "The payloads inside it, or itself.", Payloads),
        LayerFact.Flag("complete", "It and every layer inside it were read.", (run, it) => Inside(run, it).Complete),
        LayerFact.Flag("enclosesEncryption", "A layer inside it, of those in view, encrypts.",
            (run, it) => Inside(run, it).HasEncryption),
        LayerFact.Of("encryptions", DataType.Int, "How many layers of encryption lie around it.",
            (_, it) => Values.Box(it.Encryptions)),
        LayerFact.Of("attributes",
            types.AttributeMap<Layer>(
                "attributes of a layer", (it, attribute) => it.OwnOrDefault(attribute), found => found.Joined()),
            "Its own attributes and its signers' signed ones, by name.", (_, it) => it),
        LayerFact.List("attributeNames", types.AttributeName, "The names of those that it has and that are known.",
            (_, it) => Array.ConvertAll(it.KnownAttributes, attribute => attribute.Name)),
        LayerFact.Of("origins",
            types.Map("occurrences of a layer", null, attribute =>
                LayerFact.Maybe(attribute.Name, types.Attribute, "", (_, it) => Origin(it, attribute))),
            "For each of those, by name, the `attribute` that gives it.", (_, it) => it),
        LayerFact.Of("enclosed", types.Map("attributes inside a layer", null, attribute => Enclosed(types, attribute)),
            "For each attribute, the list of its values in the layers and keys inside.", (_, it) => it),
        LayerFact.List("occurrences", types.Attribute, "Its own attributes, without its signers'.", OwnOccurrences),
        LayerFact.List("keys", types.Key, "Its own keys.", (_, it) => it.Keys),
        LayerFact.List("signers", types.Signer, "Its signers.", (_, it) => it.Signers),
        LayerFact.List("recipients", types.Recipient, "Its recipients.", (_, it) => it.Recipients),
        .. ProtectionFacts.OfLayer(types),
        .. MistakeFacts.OfLayer(types),
    ];

    public static IEnumerable<Member> OfAttribute(FactTypes types) =>
    [
        AttributeFact.Of(
            "name", types.AttributeName, "Its name, or `unknown`.", (_, it) => it.Definition?.Name ?? "unknown"),
        AttributeFact.Of("oid", DataType.Oid, "Its type.", (_, it) => it.Oid),
        AttributeFact.Symbol("location", "Where it stands.", (_, it) => it.Location),
        AttributeFact.Symbol("countsAs", "The same, but for a default the location that it stands in for.",
            (_, it) => it.CountsAs),
        AttributeFact.Of("count", DataType.Int, "The number of its values.", (_, it) => Values.Box(CountOf(it))),
        AttributeFact.Flag("multiValued", "It is unknown, or defined to allow several values.",
            (_, it) => it.Definition?.MultiValued ?? true),
        AttributeFact.Flag("inherited", "It speaks about the keys in its scope, and not only about its layer.",
            (_, it) => it.Definition?.Inherited ?? false),
        AttributeFact.Flag("repeated", "Its type stood earlier in the same set.", (_, it) => it.IsRepeated),
        AttributeFact.Flag("der", "It is encoded as DER.", (_, it) => it is DefaultOccurrence || it.Node.IsDer),
        AttributeFact.Flag("authenticated", "Keys in its scope take it on.", (_, it) => it.IsAuthenticated),
        AttributeFact.Flag("restated",
            "It adds nothing: there are keys in its scope, and each has this value from an authenticated attribute.",
            (run, it) => Restatement.Holds(it, run.Steps)),
        AttributeFact.Flag("ofCountersigner", "A countersigner carries it, so it speaks of no key.",
            (_, it) => it.IsOfCountersigner),
        AttributeFact.Of("encryptions", DataType.Int, "How many layers of encryption lie around what it speaks of.",
            (_, it) => Values.Box(it.Encryptions)),
        AttributeFact.Maybe("outer", types.Attribute, "The nearest occurrence of it that encloses this one.",
            (_, it) => it.Enclosing),
        AttributeFact.Maybe("duplicateOf", types.Attribute,
            "If it is a key's, and an earlier key has this attribute with the same value: the attribute of that key.",
            DuplicateOf),
        AttributeFact.Maybe("signer", types.Signer, "The signer that carries it.", (_, it) => it.Owner as Signer),
        AttributeFact.Maybe("key", types.Key, "The key that carries it.", (_, it) => it.Owner as Key),
    ];

    public static IEnumerable<Member> OfFault(FactTypes types) =>
    [
        .. FaultTarget.Facts(types.Schema),
        Fact<Fault>.Flag("wholeContent", "The fault is in the outermost value of some layer's content.",
            (run, it) => run.Layer is { Parent: not null } layer && it.Node == layer.Node),
    ];

    // The signature that is about it may stand in a layer that is sealed.
    private static bool IgnoresDetached(Evaluation run, Analysis analysis)
    {
        bool ignores = analysis.Protection.IgnoresDetached;
        return ignores && run.PartlyHidden.Count > 0 ? throw new UnknownException() : ignores;
    }

    public static IReadOnlyList<object> OwnOccurrences(Evaluation run, AttributeOwner owner) => owner.First switch
    {
        null => [],
        { Next: null } only => (object[])[only],
        var first when owner is not Key => Remember(run, first, owner, static own => own.Occurrences.ToArray()),
        _ => owner.Occurrences.ToArray(),
    };

    private static int CountOf(Occurrence occurrence) => occurrence switch
    {
        DefaultOccurrence => 1,
        { Values: { IsMalformed: false } values } => values.Children.Count,
        _ => throw new UnreadableException(),
    };

    // One that seems absent may be among the bytes that could not be read.
    private static Occurrence? Origin(Layer layer, AttributeDefinition attribute) =>
        layer.OwnOrDefault(attribute) ?? (layer.Node.ContainsMalformed ? throw new UnreadableException() : null);

    // The list is kept, so that a search in it for each key stays linear overall.
    private static Member Enclosed(FactTypes types, AttributeDefinition attribute) =>
        LayerFact.List(attribute.Name, types.Asn.Of(attribute.Type), "", (run, layer) =>
            Remember(run, (layer, attribute), (run, layer, attribute), static state =>
                ValuesInside(state.run, state.layer, state.attribute)));

    private static IReadOnlyList<object> ValuesInside(Evaluation run, Layer layer, AttributeDefinition attribute)
    {
        var ofKeys = layer.Keys.SelectMany(key => key.Occurrences);
        var ofLayers = layer.WithAllInside().Skip(1).SelectMany(inner => inner.AllOccurrences);
        List<object> values = [];
        foreach (Occurrence found in ofKeys.Concat(ofLayers))
        {
            run.Step();
            if (found.Definition == attribute && !found.IsOutOfScope && !found.IsOfCountersigner)
            {
                values.AddRange(found.AllValues.Select(value => AsnDataTypes.Value(run, value)));
            }
        }

        return Visibility.Inside(run, layer, values);
    }

    private static IReadOnlyList<object> Payloads(Evaluation run, Layer layer) =>
        Visibility.Inside(run, layer, Inside(run, layer).Payloads);

    private static Occurrence? DuplicateOf(Evaluation run, Occurrence occurrence) =>
        occurrence is { Owner: Key, Definition: { } attribute }
            ? Remember(run, attribute, run.Subjects.FirstOf(attribute), Duplicates.Among).GetValueOrDefault(occurrence)
            : null;

    private static Contents Inside(Evaluation run, Layer layer) => Remember(run, layer, (run, layer), static state =>
    {
        List<Layer> layers = state.layer.WithAllInside();
        Protection protection = state.run.Analysis.Protection;
        bool complete = layers.TrueForAll(inner => !inner.Node.ContainsMalformed
            && (inner.IsLeaf || inner.Inner.Count > 0
                || (protection[inner].State == OpeningState.NoContent && !inner.Authenticates)));
        bool mayBeAnswer = !complete && layers.TrueForAll(inner => MayLeadToAnswer(inner, state.run.Schema));
        bool hasEncryption = layers.Exists(inner => inner.Encrypts && inner != state.layer);
        return new Contents(layers.FindAll(inner => inner.IsLeaf), complete, mayBeAnswer, hasEncryption);
    });

    /// <summary>Even a sealed layer declares the type of its content.</summary>
    private static bool MayLeadToAnswer(Layer layer, CmsSchema schema) => MayLeadToAnswer(layer.Type)
        && (layer.ContentOid is not { } oid
            || MayLeadToAnswer((ContentType?)schema.ContentTypes.ByOid.GetValueOrDefault(oid)));

    private static bool MayLeadToAnswer(ContentType? type) => type?.Mechanism switch
    {
        // The one CHOICE of content types is the encrypted key package.
        null or Mechanism.Octets or Mechanism.Choice => false,
        Mechanism.None => Array.Exists(type.Field!.Type.Fields, field => field.Attributes == Location.Content),
        _ => true,
    };

    /// <summary>Computes a value once for a run. The state is passed in, so that no call allocates a closure.</summary>
    private static T Remember<TState, T>(Evaluation run, object owner, TState state, Func<TState, T> compute)
        where T : class
    {
        if (!run.Remembered.TryGetValue(owner, out object? known))
        {
            known = run.Remembered[owner] = compute(state);
        }

        return (T)known;
    }

    /// <summary>Templates have expressions of their own, which run here in the middle of another.</summary>
    private static object? Mismatches(Evaluation run, Analysis analysis)
    {
        if (analysis.Receiver.Templates.IsEmpty)
        {
            return null;
        }

        if (run.IsMatchingTemplates)
        {
            throw new EvaluationException("a template cannot ask whether the package fits the templates");
        }

        List<object> interrupted = run.Locals;
        (run.Locals, run.IsMatchingTemplates) = ([], true);
        try
        {
            return MismatchesOfEach(run, analysis.Receiver.Templates.Select(template => template.Text));
        }
        finally
        {
            (run.Locals, run.IsMatchingTemplates) = (interrupted, false);
        }
    }

    private static List<string>? MismatchesOfEach(Evaluation run, IEnumerable<string> ids)
    {
        List<string> mismatches = [];
        foreach (string id in ids)
        {
            if (run.Rules.ById.GetValueOrDefault(id)?.Check is Template template)
            {
                if (template.Match(run, run.Analysis.Package.Layers[0]) is not { } mismatch)
                {
                    return null;
                }

                mismatches.Add($"{id} at {mismatch}");
            }
        }

        return mismatches;
    }

    private sealed record Contents(List<Layer> Payloads, bool Complete, bool MayBeAnswer, bool HasEncryption);
}
