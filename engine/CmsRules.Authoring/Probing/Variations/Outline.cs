using CmsRules.Authoring.Recipes;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>A layer of a recipe.</summary>
/// <param name="Whole">Where <c>content-type: body</c> stands.</param>
/// <param name="Type">That content type.</param>
/// <param name="Form">The same, but for an encrypted key package the type that it wraps.</param>
/// <param name="Body">The fields of that form.</param>
internal sealed record RecipeLayer(Spot Whole, ContentType Type, ContentType Form, Spot Body)
{
    public List<RecipeLayer> Inner { get; } = [];

    public bool HasKeys { get; set; }

    public bool Encrypts => Form.Mechanism is Mechanism.Encryption or Mechanism.AuthenticatedEncryption;

    public IEnumerable<RecipeLayer> Payloads => Inner.Count == 0 ? [this] : Inner.SelectMany(layer => layer.Payloads);
}

/// <summary>A place where attributes can stand, whether or not any do.</summary>
internal sealed record AttributeSet(Spot Spot, Location Location, string Words)
{
    /// <summary>The case with an attribute set to a value, or removed. An empty set is left out.</summary>
    public YamlMap With(string name, YamlValue? value)
    {
        YamlMap changed = Spot[name].With(value);
        return Spot.In(changed).Value is YamlMap { Entries: [] } ? Spot.With(null) : changed;
    }
}

/// <summary>Where the layers, signers, keys and attributes of a case's recipe stand.</summary>
internal sealed class Outline
{
    private readonly CmsSchema _schema;

    public Outline(YamlMap recipe, CmsSchema schema)
    {
        (Case, _schema) = (recipe, schema);
        AddLayer(new Spot(recipe)["package"], null);
    }

    public YamlMap Case { get; }

    /// <summary>Outermost first.</summary>
    public List<RecipeLayer> Layers { get; } = [];

    public List<Spot> Signers { get; } = [];

    public List<Spot> Recipients { get; } = [];

    public List<Spot> KeyLists { get; } = [];

    public List<Spot> Materials { get; } = [];

    public List<AttributeSet> AttributeSets { get; } = [];

    /// <summary>Layers of one type are told apart by their numbers, from the second on.</summary>
    public string NameOf(RecipeLayer layer)
    {
        int earlier = Layers.TakeWhile(other => other != layer).Count(other => other.Type == layer.Type);
        return earlier == 0 ? layer.Type.Name : $"{layer.Type.Name}[{earlier}]";
    }

    /// <summary>The same case without the short forms of signers, recipients and attributes.</summary>
    public static YamlMap SpellOut(YamlMap recipe, CmsSchema schema)
    {
        var outline = new Outline(recipe, schema);
        foreach (Spot signer in outline.Signers.Where(spot => spot.Value is Scalar { Tag: null }))
        {
            recipe = signer.In(recipe).With(new YamlMap { ["key"] = signer.Value });
        }

        foreach (Spot recipient in outline.Recipients.Where(spot => spot.Value is Scalar { Tag: null }))
        {
            recipe = recipient.In(recipe).With(new YamlMap { ["certificate"] = recipient.Value });
        }

        foreach (Spot set in outline.AttributeSets.Select(each => each.Spot))
        {
            if (AsOneMap(set.Value) is { } merged)
            {
                recipe = set.In(recipe).With(merged);
            }
        }

        return recipe;
    }

    /// <summary>A list of attributes as a mapping; null if it is no such list, or has one of them twice.</summary>
    private static YamlMap? AsOneMap(YamlValue? set)
    {
        if (set is not YamlList { Tag: null } list || !list.Items.TrueForAll(item => item is YamlMap { Tag: null }))
        {
            return null;
        }

        var merged = new YamlMap { Entries = [.. list.Items.Cast<YamlMap>().SelectMany(item => item.Entries)] };
        return merged.Entries.CountBy(entry => entry.Key.Text).Any(name => name.Value > 1) ? null : merged;
    }

    private void AddLayer(Spot whole, RecipeLayer? parent)
    {
        if (whole.Value is not YamlMap { Entries: [(var name, { Tag: null } given)], Tag: null }
            || _schema.BareType(name.Text) is not { } type)
        {
            return;
        }

        var layer = new RecipeLayer(whole, type, type, whole[name.Text]);
        if (type.Mechanism == Mechanism.Choice && given is YamlMap { Entries: [var (chosen, _)] }
            && LayerBuilder.FormOf(type.Field!.Type.Field(chosen.Text), _schema) is { } form)
        {
            layer = new RecipeLayer(whole, type, form, layer.Body[chosen.Text]);
        }

        Layers.Add(layer);
        parent?.Inner.Add(layer);
        if (layer.Form.Mechanism is Mechanism.Signature or Mechanism.Digest or Mechanism.Compression or Mechanism.Mac
            || layer.Encrypts)
        {
            AddProtection(layer);
        }
        else
        {
            AddParts(layer.Body, layer.Form.Field!, layer);
        }
    }

    private void AddProtection(RecipeLayer layer)
    {
        AddAttributeFields(layer.Body, layer.Form.Field!.Type);
        foreach (Spot signer in layer.Body["signers"].Items)
        {
            Signers.Add(signer);
            AddAttributeFields(signer, _schema.Types["SignerInfo"]);
        }

        Recipients.AddRange(layer.Body["recipients"].Items);
        AddLayer(layer.Body["content"], layer);
    }

    private void AddAttributeFields(Spot owner, AsnType type)
    {
        foreach (Field field in type.Fields.Where(field => field.Attributes is not null))
        {
            AddAttributeSet(owner[field.Name], field.Attributes!.Value);
        }
    }

    /// <summary>Sets in one kind of location are told apart by their numbers, from the second on.</summary>
    private void AddAttributeSet(Spot spot, Location location)
    {
        int earlier = AttributeSets.Count(set => set.Location == location);
        string words = earlier == 0 ? Spelling.Of(location) : $"{Spelling.Of(location)}[{earlier}]";
        AttributeSets.Add(new AttributeSet(spot, location, words));
    }

    private void AddParts(Spot spot, Field field, RecipeLayer layer)
    {
        if (field.Attributes is { } location)
        {
            AddAttributeSet(spot, location);
        }
        else if (field.Role == Role.Material)
        {
            Materials.Add(spot);
        }
        else if (field.Type.Is(_schema.Envelope.Type))
        {
            AddLayer(spot, layer);
        }
        else if (spot.Value is { Tag: null } && field.Type.Element is { } element)
        {
            if (element.Role == Role.Key)
            {
                KeyLists.Add(spot);
                layer.HasKeys = true;
            }

            spot.Items.ForEach(item => AddParts(item, element, layer));
        }
        else if (spot.Value is YamlMap { Tag: null } map)
        {
            var parts = field.Type.Fields.Where(part => field.Type.Kind != Kind.Choice || map[part.Name] is not null);
            foreach (Field part in parts)
            {
                AddParts(spot[part.Name], part, layer);
            }
        }
    }
}
