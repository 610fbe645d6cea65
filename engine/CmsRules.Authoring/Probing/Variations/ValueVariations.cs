using System.Numerics;
using CmsRules.Authoring.Recipes;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>A value with one change somewhere inside it. The value is null if the change is to leave it out.</summary>
internal sealed record ChangedValue(Change Change, YamlValue? Value);

/// <summary>Varies a value by its ASN.1 type: optional parts, alternatives, elements and leaves.</summary>
/// <param name="interests">What the rule speaks of. Fields that it does not name are left alone.</param>
/// <param name="leaves">The values for types without parts.</param>
/// <param name="known">By the name of a field, a value that the receiver would take there.</param>
internal sealed class ValueVariations(Interests interests, LeafValues leaves, Dictionary<string, YamlValue> known)
{
    // Types may contain themselves.
    private const int MaxDepth = 7;
    private const int MaxElements = 130;
    private const int MaxSampleElements = 100;

    public YamlValue Sample(Field field) => Sample(field, depth: 0, room: MaxSampleElements);

    /// <summary>The variations of a value. If there is none yet, values that could stand there.</summary>
    public IEnumerable<ChangedValue> Of(Field field, YamlValue? current, params Scalar[] beside) =>
        Vary(field, current, beside, new Depth(0, IsSecret: false));

    /// <summary>Lists within lists multiply, so <paramref name="room"/> is how many elements are left.</summary>
    private YamlValue Sample(Field field, int depth, int room)
    {
        AsnType type = field.Type;
        if (known.TryGetValue(field.Name, out YamlValue? value) && type.Fields.Length == 0)
        {
            return value;
        }

        switch (type.Kind)
        {
            case var _ when depth > 2 * MaxDepth:
                return "null";
            case Kind.Sequence or Kind.Set:
                var map = new YamlMap();
                foreach (Field part in type.Fields.Where(part => !part.Optional))
                {
                    map[part.Name] = Sample(Chosen(part, map), depth + 1, room);
                }

                return map;
            case Kind.Choice:
                Field first = Array.Find(type.Fields, each => !LeadsBackTo(type, each)) ?? type.Fields[0];
                return new YamlMap { [first.Name] = Sample(first, depth + 1, room) };
            case Kind.SequenceOf or Kind.SetOf:
                int count = (int)BigInteger.Clamp(type.Size?.Low ?? 1, 1, room);
                return Spot.Resized([Sample(type.Element!, depth + 1, room / count)], count);
            case Kind.Open when type.Table is null:
                return Sample(type.Fields[0], depth + 1, room);
            default:
                return leaves.Sample(type);
        }
    }

    /// <summary>A sample that always takes such an alternative would never end.</summary>
    private static bool LeadsBackTo(AsnType choice, Field alternative) =>
        Schema.TypesWithin([alternative.Type], inner => inner.Table is null).Any(inner => inner.Is(choice));

    private IEnumerable<ChangedValue> Vary(Field field, YamlValue? current, Scalar[] beside, Depth depth)
    {
        AsnType type = field.Type;
        depth = depth.Inside(field);
        if (depth.Levels > MaxDepth || field.Attributes is not null)
        {
            return [];
        }

        // A value that is given by a tag, such as !raw, cannot be taken apart. It is replaced as a whole.
        bool isNew = current is null or { Tag: not null };
        YamlValue value = isNew ? Sample(field) : current!;
        IEnumerable<ChangedValue> whole = isNew ? [Shown(value, depth)] : [];
        return type.Kind switch
        {
            Kind.Open when type.Table is null => Vary(type.Fields[0], current, beside, depth),
            Kind.Choice => Alternatives(type, isNew ? null : current as YamlMap, beside, depth),
            Kind.Sequence or Kind.Set => whole.Concat(Components(type, AsMap(type, value), depth)),
            Kind.SequenceOf or Kind.SetOf => whole.Concat(Elements(type, value, depth)),
            _ => Leaf(type, value, beside, whole, depth),
        };
    }

    private IEnumerable<ChangedValue> Leaf(
        AsnType type, YamlValue value, Scalar[] beside, IEnumerable<ChangedValue> whole, Depth depth)
    {
        var others = leaves.Of(type, value, beside).Select(leaf => Shown(leaf.Value, depth, leaf.Rank));
        var resized = leaves.Resized(type, value)
            .Select(each => new ChangedValue(Change.Count("resized", each.Size), each.Value));
        return others.Concat(whole).DistinctBy(changed => RecipeText.Line(changed.Value!)).Concat(resized);
    }

    private IEnumerable<ChangedValue> Alternatives(AsnType type, YamlMap? current, Scalar[] beside, Depth depth) =>
        from alternative in type.Fields
        let own = current?[alternative.Name]
        from changed in own is null && IsOfNoInterest(alternative)
            ? [Shown(Sample(alternative), depth.Inside(alternative))]
            : Vary(alternative, own, beside, depth)
        select new ChangedValue(
            changed.Change.Within(alternative.Name), new YamlMap { [alternative.Name] = changed.Value });

    /// <summary>A structure of which the rule names nothing. One sample of it shows all that there is to see.</summary>
    private bool IsOfNoInterest(Field field)
    {
        var inside = Schema.TypesWithin([field.Type], type => type.Table is null).SelectMany(type => type.Fields);
        return field.Type.Children.Any() && !interests.IsAboutPartOf(field.Type)
            && !interests.Mentions(inside.Append(field).Select(part => part.Name));
    }

    private IEnumerable<ChangedValue> Components(AsnType type, YamlMap map, Depth depth)
    {
        bool namesNone = !interests.Mentions(type.Fields.Select(part => part.Name));
        foreach (Field part in type.Fields.Where(part => part.Attributes is null))
        {
            Field field = Chosen(part, map);
            YamlValue? current = map[part.Name];
            Scalar[] beside = ValuesBeside(part, type, map, depth);
            bool isWanted = namesNone || interests.Mentions(part.Name) || interests.IsAboutPartOf(field.Type);
            IEnumerable<ChangedValue> changes = isWanted switch
            {
                false => [],
                true when current is null && IsOfNoInterest(field) => [Shown(Sample(field), depth.Inside(field))],
                true => Vary(field, current, beside, depth),
            };
            if (part.Optional && (isWanted || current is not null))
            {
                changes = changes.Append(new ChangedValue(Change.Absence(""), null));
            }

            foreach (ChangedValue changed in changes)
            {
                yield return new ChangedValue(changed.Change.Within(part.Name), With(type, map, part, changed.Value));
            }
        }
    }

    /// <summary>Values are made from those beside them and then shown, so a secret must not be among those.</summary>
    private static Scalar[] ValuesBeside(Field part, AsnType type, YamlMap map, Depth depth)
    {
        bool IsSecret(string name) => type.Field(name) is { } field
            && Schema.TypesWithin([Chosen(field, map).Type], inner => inner.Table is null).Any(inner => inner.Secret);

        var others = map.Entries.Where(entry => entry.Key.Text != part.Name && entry.Value is Scalar);
        bool isHidden = depth.IsSecret || part.Type.Secret;
        return [.. others.Where(entry => isHidden || !IsSecret(entry.Key.Text)).Select(entry => (Scalar)entry.Value)];
    }

    /// <summary>The structure with one field changed. A field whose type that one selects is made anew.</summary>
    private YamlMap With(AsnType type, YamlMap map, Field part, YamlValue? value)
    {
        YamlMap copy = map.Copy();
        copy[part.Name] = value;
        foreach (Field open in type.Fields.Where(other => other.Type.By == part.Name))
        {
            Field chosen = Chosen(open, copy);
            copy[open.Name] = open.Optional && chosen == open ? null : Sample(chosen);
        }

        return copy;
    }

    private IEnumerable<ChangedValue> Elements(AsnType type, YamlValue value, Depth depth)
    {
        List<YamlValue> items = value is YamlList list ? list.Items : [value];
        foreach (int at in new[] { 0, items.Count - 1 }.Distinct().Where(_ => items.Count > 0))
        {
            foreach (ChangedValue changed in Vary(type.Element!, items[at], [], depth))
            {
                var changedItems = items.Select((item, index) => index == at ? changed.Value! : item);
                yield return new ChangedValue(changed.Change.Within($"[{at}]"), new YamlList(changedItems));
            }
        }

        List<YamlValue> models = items.Count > 0 ? items : [Sample(type.Element!)];
        var counts = leaves.Lengths(type).Where(count => count <= MaxElements)
            .Union([items.Count - 1, items.Count + 1]);
        foreach (int count in counts.Where(count => count >= 0 && count != items.Count))
        {
            yield return new ChangedValue(Change.Count("size", count), Spot.Resized(models, count));
        }
    }

    /// <summary>For an open type, the field that an OID beside it selects. For any other, the field itself.</summary>
    private static Field Chosen(Field field, YamlMap around)
    {
        if (field.Type is not { Table: { } table, By: { } by } || around[by] is not Scalar name)
        {
            return field;
        }

        Entry? entry = table.ByName.GetValueOrDefault(name.Text) ?? table.ByOid.GetValueOrDefault(name.Text);
        return entry?.Field ?? field;
    }

    /// <summary>A lone value stands for the one field that is required.</summary>
    private static YamlMap AsMap(AsnType type, YamlValue value)
    {
        if (value is YamlMap map)
        {
            return map;
        }

        Field? required = Array.Find(type.Fields, field => !field.Optional);
        return required is null ? new YamlMap() : new YamlMap { [required.Name] = value };
    }

    private static ChangedValue Shown(YamlValue value, Depth depth, BigInteger? rank = null)
    {
        if (depth.IsSecret)
        {
            return new ChangedValue(new Change("", "(hidden)"), value);
        }

        string text = RecipeText.Line(value);
        string words = text.Length > 60 ? $"{text[..40]}… ({text.Length} characters)" : text;
        return new ChangedValue(new Change("", words) { Rank = rank }, value);
    }

    /// <summary>How far inside the value a part is, and whether it or anything around it is a secret.</summary>
    private readonly record struct Depth(int Levels, bool IsSecret)
    {
        public Depth Inside(Field field) =>
            new(Levels + 1, IsSecret || field.Type.Secret || field.Role == Role.Material);
    }
}
