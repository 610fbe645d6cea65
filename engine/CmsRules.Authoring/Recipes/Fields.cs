namespace CmsRules.Authoring.Recipes;

/// <summary>
/// A recipe may give any ASN.1 field of a layer, signer or recipient, which then replaces the computed one.
/// </summary>
internal static class Fields
{
    /// <summary>
    /// Checks that each key of a mapping is a field of the type, or one of a builder's own words, such as
    /// <c>signers</c>. Gives an empty mapping if the value is no mapping.
    /// </summary>
    public static YamlMap Read(YamlValue value, AsnType type, string[] words, YamlBinder binder)
    {
        var map = value as YamlMap;
        YamlValue untagged = map is null ? value : new YamlMap { At = map.At, Entries = map.Entries };
        if (binder.Map(untagged, [.. words, .. type.Fields.Select(field => field.Name)]) is null)
        {
            return new YamlMap { At = value.At };
        }

        return map!;
    }

    /// <summary>
    /// The computed value with the recipe's fields laid over it, apart from those that were used in computing it.
    /// </summary>
    public static YamlMap Overlay(YamlMap computed, YamlMap given, AsnType type, params string[] used)
    {
        var result = new YamlMap { At = given.At, Tag = given.Tag, Entries = [.. computed.Entries] };
        foreach ((Scalar key, YamlValue value) in given.Entries)
        {
            if (type.Field(key.Text) is { } field && !used.Contains(key.Text))
            {
                result[key.Text] = Merge(computed[key.Text], value, field.Type);
            }
        }

        return result;
    }

    /// <summary>The same bytes with one bit changed.</summary>
    public static Binary Corrupt(YamlValue? value)
    {
        byte[] bytes = (value as Binary)?.Bytes is [_, ..] given ? [.. given] : [0];
        bytes[^1] ^= 1;
        return new Binary(bytes);
    }

    /// <summary>The parts that the recipe's <c>break</c> asks to have wrong, such as the signature.</summary>
    public static HashSet<string> PartsToBreak(YamlMap map, string[] parts, YamlBinder binder) =>
        [.. binder.List(map["break"]).Select(part => binder.OneOf(part, "part to break", parts)).OfType<string>()];

    private static YamlValue Merge(YamlValue? computed, YamlValue given, AsnType type)
    {
        if (type.Kind != Kind.Sequence || computed is not YamlMap inner || given is not YamlMap fields)
        {
            return given;
        }

        // Unknown keys are kept, so that the encoder reports them.
        YamlMap merged = Overlay(inner, fields, type);
        merged.Entries.AddRange(fields.Entries.Where(entry => type.Field(entry.Key.Text) is null));
        return merged;
    }
}
