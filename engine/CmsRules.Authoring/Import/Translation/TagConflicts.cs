using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>
/// A field whose type is not known becomes ANY, which matches every tag. If it is optional, or follows an optional
/// field, the decoder could then give it a neighbour's value. ASN.1 demands that such fields have different tags
/// (X.680 §25.6, §27.3, §29.2), so this class lists those neighbours under the field's <c>except</c>.
/// </summary>
internal sealed class TagConflicts(Resolver resolver, WarningLog log)
{
    private enum Takes
    {
        ItsOwnTags,

        /// <summary>An extensible CHOICE: it has tags of its own, and takes any other for an extension.</summary>
        Extensions,
        AnyTag,
    }

    public void Resolve(StructureType structure, List<FieldEntry> fields, List<Scope> scopes)
    {
        List<Takes> takes =
        [
            .. fields.Zip(scopes, (field, scope) =>
                field.Type.Tag is null ? TagsOf(field.Source!.Type, scope, depth: 0) : Takes.ItsOwnTags),
        ];
        if (structure.IsChoice)
        {
            MergeUnknownAlternatives(fields, takes);
        }

        for (int at = 0; at < fields.Count; at++)
        {
            if (takes[at] != Takes.ItsOwnTags)
            {
                resolver.Step(structure.At, fields.Count);
                var competitors = Competitors(structure, fields, at).Where(other => takes[other] != Takes.AnyTag);
                TypeEntry type = fields[at].Type with { Except = [.. competitors.Select(other => fields[other].Name)] };
                fields[at] = fields[at] with { Type = type };
            }
        }
    }

    /// <summary>The other fields that a decoder might take a value in this field's place for.</summary>
    private static IEnumerable<int> Competitors(StructureType structure, List<FieldEntry> fields, int field)
    {
        bool MayBeAbsent(int at) =>
            structure.At.Text != "SEQUENCE" || fields[at].Type.Optional || fields[at].Type.Default is not null;
        int first = field, last = field;
        while (first > 0 && MayBeAbsent(first - 1))
        {
            first--;
        }

        while (last + 1 < fields.Count && MayBeAbsent(last))
        {
            last++;
        }

        return Enumerable.Range(first, last - first + 1).Where(at => at != field);
    }

    private void MergeUnknownAlternatives(List<FieldEntry> fields, List<Takes> takes)
    {
        int[] unknown = [.. Enumerable.Range(0, fields.Count).Where(at => takes[at] == Takes.AnyTag)];
        if (unknown.Length < 2)
        {
            return;
        }

        FieldEntry[] merged = Array.ConvertAll(unknown, at => fields[at]);
        string name = string.Join("-or-", merged.Take(4).Select(field => field.Name));
        (_, string[] comments) = log.Collect(() => log.Warn(
            merged[0].Source!.At, $"{merged.Length} alternatives cannot be told apart, so they are one, '{name}'"));
        fields[unknown[0]] = new FieldEntry(
            name, TypeEntry.Named("ANY"), [.. merged.SelectMany(field => field.Comments), .. comments], null);
        foreach (int at in unknown.Skip(1).Reverse())
        {
            fields.RemoveAt(at);
            takes.RemoveAt(at);
        }
    }

    private Takes TagsOf(TypeSyntax type, Scope scope, int depth)
    {
        resolver.Step(type.At);
        (type, scope) = resolver.Underlying(type, scope, throughTags: false);
        if (type is StructureType { IsChoice: true } choice && depth < ImportLimits.Depth && !scope.IsCircular)
        {
            Takes own = choice.Extensible ? Takes.Extensions : Takes.ItsOwnTags;
            return choice.HasAutomaticTags
                ? own
                : choice.Components.Select(each => TagsOf(each.Type, scope, depth + 1)).Append(own).Max();
        }

        return type switch
        {
            PrimitiveType { Name: "ANY" } or UnknownType { StandIn: "ANY" } or ClassFieldType => Takes.AnyTag,
            TaggedType { Class: "UNIVERSAL" } => Takes.AnyTag,
            BuiltInType { Type: { Kind: Kind.Choice, Extensible: true } } => Takes.Extensions,
            _ => Takes.ItsOwnTags,
        };
    }
}
