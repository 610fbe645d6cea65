using CmsRules.Cryptography;
using CmsRules.Expressions;
using CmsRules.Layers;
using CmsRules.Syntax;
using CmsRules.Trust;
using AttributeFact = CmsRules.Rules.Facts.Fact<CmsRules.Layers.Occurrence>;
using KeyFact = CmsRules.Rules.Facts.Fact<CmsRules.Layers.Key>;
using LayerFact = CmsRules.Rules.Facts.Fact<CmsRules.Layers.Layer>;
using PackageFact = CmsRules.Rules.Facts.Fact<CmsRules.Trust.Analysis>;

namespace CmsRules.Rules.Facts;

/// <summary>What expressions can ask about a package, its layers, keys, attributes and faults.</summary>
internal static class StructureFacts
{
    public static IEnumerable<Member> OfPackage(FactTypes types) =>
    [
        PackageFact.List("layers", types.Layer, "Every layer, outermost first.", (_, it) => it.Package.Layers),
        PackageFact.List("payloads", types.Layer, "The layers that wrap nothing further.",
            (run, it) => Inside(run, it.Package.Layers[0]).Payloads),
        PackageFact.List("keys", types.Key, "Every key.", (run, _) => run.Subjects.Keys),
        PackageFact.List("signers", types.Signer, "Every signer and countersigner.", (run, _) => run.Subjects.Signers),
        PackageFact.Flag("complete", "Every layer was read, so no content is hidden.",
            (run, it) => Inside(run, it.Package.Layers[0]).Complete),
        PackageFact.Flag("ignoresDetached", "Content was given apart, and no signature, MAC or digest is about it.",
            (_, it) => it.Protection.IgnoresDetached),
        PackageFact.Flag("requireCrl", "The caller demands CRLs.", (_, it) => it.Options.RequireCrl),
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
        LayerFact.List("inner", types.Layer, "The layers directly inside it.", (_, it) => it.Inner),
        LayerFact.List(
            "payloads", types.Layer, "The payloads inside it, or itself.", (run, it) => Inside(run, it).Payloads),
        LayerFact.Flag("complete", "It and every layer inside it were read.", (run, it) => Inside(run, it).Complete),
        LayerFact.Of(
            "attributes", types.AttributeMap<Layer>("attributes of a layer", (it, attribute) => it.Own(attribute)),
            "Its own attributes and its signers' signed ones, by name.", (_, it) => it),
        LayerFact.Of("enclosed", types.Map("attributes inside a layer", null, attribute => Enclosed(types, attribute)),
            "For each attribute, the list of its values in the layers and keys inside.", (_, it) => it),
        LayerFact.List("occurrences", types.Attribute, "Its own attributes, without its signers'.", OwnOccurrences),
        LayerFact.List("keys", types.Key, "Its own keys.", (_, it) => it.Keys),
        LayerFact.List("signers", types.Signer, "Its signers.", (_, it) => it.Signers),
        LayerFact.List("recipients", types.Recipient, "Its recipients.", (_, it) => it.Recipients),
        .. ProtectionFacts.OfLayer(types),
        .. MistakeFacts.OfLayer(),
    ];

    public static IEnumerable<Member> OfKey(FactTypes types) =>
    [
        KeyFact.Of("attributes",
            types.AttributeMap<Key>(
                "attributes in force", (it, attribute) => it.InForce(attribute), attribute => attribute.Inherited),
            "The attributes in force, by name: its own, the authenticated ones around it, and defaults.",
            (_, it) => it),
        KeyFact.Of("own", types.AttributeMap<Key>("attributes of a key", (it, attribute) => it.Find(attribute)),
            "Its own attributes, by name.", (_, it) => it),
        KeyFact.List("occurrences", types.Attribute, "Its own attributes.", OwnOccurrences),
        KeyFact.Part("material", DataType.Secret, "Its bytes, of which only the size can be asked.", it => it.Material),
        KeyFact.Symbol("wrapping", "Whether it is a black key, and whether the receiver can unwrap it.",
            (run, it) => run.Analysis.Protection.TryUnwrap(it)),
        KeyFact.Of("layer", types.Layer, "Its key package.", (_, it) => it.Layer),
    ];

    public static IEnumerable<Member> OfAttribute(FactTypes types) =>
    [
        AttributeFact.Of(
            "name", types.AttributeName, "Its name, or `unknown`.", (_, it) => it.Definition?.Name ?? "unknown"),
        AttributeFact.Of("oid", DataType.Oid, "Its type.", (_, it) => it.Oid),
        AttributeFact.Symbol("location", "Where it stands.", (_, it) => it.Location),
        AttributeFact.Of("count", DataType.Int, "The number of its values.", (_, it) => Values.Box(
            it is DefaultOccurrence ? 1
                : it.Values is { IsMalformed: false } values ? values.Children.Count
                : throw new UnreadableException())),
        AttributeFact.Flag("multiValued", "It is unknown, or defined to allow several values.",
            (_, it) => it.Definition?.MultiValued ?? true),
        AttributeFact.Flag("inherited", "It speaks about the keys in its scope, and not only about its layer.",
            (_, it) => it.Definition?.Inherited ?? false),
        AttributeFact.Flag("repeated", "Its type stood earlier in the same set.", (_, it) => it.IsRepeated),
        AttributeFact.Flag("der", "It is encoded as DER.", (_, it) => it is DefaultOccurrence || it.Node.IsDer),
        AttributeFact.Flag("authenticated", "Keys in its scope take it on.", (_, it) => it.IsAuthenticated),
        AttributeFact.Maybe(
            "outer", types.Attribute, "The nearest occurrence of it that encloses this one.", (_, it) => it.Outer),
        AttributeFact.Maybe("signer", types.Signer, "The signer that carries it.", (_, it) => it.Holder as Signer),
        AttributeFact.Maybe("key", types.Key, "The key that carries it.", (_, it) => it.Holder as Key),
    ];

    public static IEnumerable<Member> OfFault(FactTypes types) =>
    [
        Fact<Fault>.Of("message", DataType.String, "What the decoder says.", (_, it) => it.Message),
        Fact<Fault>.Of("field", FieldNames(types.Schema), "The field, table entry or content type that has the fault.",
            (_, it) => it.Node?.Field.Name ?? ""),
        Fact<Fault>.Of(
            "found", DataType.String, "The tag that stands there, as in `OCTET STRING` or `constructed [1]`.",
            (_, it) => it.Found),
        Fact<Fault>.Flag("wholeContent", "The fault is in the outermost value of some layer's content.",
            (run, it) => run.Layer is { Parent: not null } layer && it.Node == layer.Node),
    ];

    private static DataType FieldNames(Schema schema) => DataType.SymbolOf("field", schema.AllTypes
        .SelectMany(type => type.Fields).Select(field => field.Name).Concat(schema.OidNames).Distinct());

    private static IReadOnlyList<object> OwnOccurrences(Evaluation run, Holder holder) => holder.First switch
    {
        null => [],
        { Next: null } only => (object[])[only],
        var first when holder is not Key => Remember(run, first, holder, static own => own.Occurrences.ToArray()),
        _ => holder.Occurrences.ToArray(),
    };

    private static Member Enclosed(FactTypes types, AttributeDefinition attribute) =>
        LayerFact.List(attribute.Name, types.Asn.Of(attribute.Type), "", (run, layer) =>
        {
            List<object> values = [];
            List<Layer> layers = layer.WithAllInside();
            foreach (Holder holder in layers.SelectMany(inner => inner == layer ? inner.Keys : inner.Holders))
            {
                for (Occurrence? found = holder.First; found is not null; found = found.Next)
                {
                    run.Step();
                    if (found.Definition == attribute && !found.IsAside)
                    {
                        values.AddRange(found.AllValues.Select(value => AsnDataTypes.Value(run, value)));
                    }
                }
            }

            var defaults = layers.Skip(1).SelectMany(inner => inner.Defaults);
            values.AddRange(
                defaults.Where(given => given.Definition == attribute)
                    .Select(given => AsnDataTypes.Value(run, given.Value!.Value)));
            return values;
        });

    private static Contents Inside(Evaluation run, Layer layer) => Remember(run, layer, (run, layer), static state =>
    {
        List<Layer> layers = state.layer.WithAllInside();
        Protection protection = state.run.Analysis.Protection;
        bool complete = layers.TrueForAll(inner => !inner.Node.IsDamaged
            && (inner.IsLeaf || inner.Inner.Count > 0
                || (protection[inner].State == OpeningState.NoContent && !inner.Authenticates)));
        return new Contents(layers.FindAll(inner => inner.IsLeaf), complete);
    });

    private static T Remember<TState, T>(Evaluation run, object owner, TState state, Func<TState, T> compute)
        where T : class =>
        (T)(run.Remembered.GetValueOrDefault(owner) ?? (run.Remembered[owner] = compute(state)));

    private static object? Mismatches(Evaluation run, Analysis analysis)
    {
        List<string> mismatches = [];
        foreach (string id in analysis.Receiver.Templates.Select(template => template.Text))
        {
            if (run.Rules.ById.GetValueOrDefault(id)?.Check is Template template)
            {
                if (run.Apart(() => template.Match(run, analysis.Package.Layers[0])) is not { } mismatch)
                {
                    return null;
                }

                mismatches.Add($"{id} at {mismatch}");
            }
        }

        return analysis.Receiver.Templates.IsEmpty ? null : mismatches;
    }

    private sealed record Contents(List<Layer> Payloads, bool Complete);
}
