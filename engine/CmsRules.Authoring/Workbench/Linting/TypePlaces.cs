namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>One place where a rule about a type meets a value.</summary>
/// <param name="Root">The content type or attribute that it is in; null for the ContentInfo around a package.</param>
/// <param name="Path">The fields that lead to it, as in <c>signed-data.signerInfos[].sid</c>.</param>
internal sealed record TypePlace(Entry? Root, string Path);

/// <summary>Where the values of each type occur.</summary>
internal sealed class TypePlaces(CmsSchema schema)
{
    public static IEnumerable<Field> FieldsOf(AsnType type) =>
        type.Table?.Entries.Select(entry => entry.Field).OfType<Field>() ?? type.Children;

    /// <summary>Each field of a package that has the type, by the shortest way from its attribute or layer.</summary>
    public List<TypePlace> InPackages(AsnType type)
    {
        var roots = schema.ContentTypes.Entries.Concat(schema.Attributes.Entries);
        var around = PathsTo(type, schema.Envelope.Type, "content-info").Select(path => new TypePlace(null, path));
        return
        [
            .. around,
            .. roots.SelectMany(
                root => PathsTo(type, root.Field!.Type, root.Name), (root, path) => new TypePlace(root, path)),
        ];
    }

    /// <summary>The user's outermost types that are or hold this one. <c>--as</c> reaches it through them.</summary>
    public List<AsnType> Outermost(AsnType type)
    {
        List<AsnType> holders = schema.OwnTypes.FindAll(own => Holds(own, type));
        bool IsInside(AsnType inner, AsnType outer) => Holds(outer, inner) && !Holds(inner, outer);
        return holders.FindAll(holder => !holders.Exists(other => IsInside(holder, other)));
    }

    /// <summary>Whether a value is of a type or has one inside, leaving aside its attributes and content.</summary>
    public bool Holds(AsnType outer, AsnType type) =>
        Schema.TypesWithin([outer], IsEntered).Any(it => it.ReadsAs(type));

    /// <summary>A named type as <c>pack.Type</c>.</summary>
    public string FullName(AsnType type) => schema.UserTypes
        .Where(named => named.Value == type && named.Key != type.Name).Select(named => named.Key)
        .FirstOrDefault(type.Name);

    // Attributes and contents are listed under their own names.
    private bool IsEntered(AsnType type) =>
        !type.Secret && type.Table != schema.Attributes && type.Table != schema.ContentTypes;

    private IEnumerable<string> PathsTo(AsnType wanted, AsnType root, string name)
    {
        HashSet<AsnType> entered = [];
        Queue<(AsnType Type, string Path)> waiting = new([(root, name)]);
        while (waiting.TryDequeue(out var place))
        {
            if (place.Type.ReadsAs(wanted))
            {
                yield return place.Path;
            }
            else if (IsEntered(place.Type) && entered.Add(place.Type))
            {
                foreach (Field field in FieldsOf(place.Type))
                {
                    string step = field == place.Type.Element ? "[]" : $".{field.Name}";
                    waiting.Enqueue((field.Type, place.Path + step));
                }
            }
        }
    }
}
