using System.Numerics;
using CmsRules.Authoring.Import.Translation;
using CmsRules.Authoring.Storage;

namespace CmsRules.Authoring.Import.Output;

/// <summary>Lists the keys of a type or field, in the order in which they are written.</summary>
internal static class TypeWriter
{
    /// <summary>The type in one line, without its comments.</summary>
    public static string Flow(TypeEntry type) => Flow(Value(type));

    public static string Flow(OutputValue value) => value switch
    {
        { Entries: { } entries } => YamlText.Braces(entries.Select(entry => $"{entry.Key}: {Flow(entry.Value)}")),
        { Items: { } items } => $"[{string.Join(", ", items)}]",
        _ => value.Text!,
    };

    public static OutputValue Value(TypeEntry type)
    {
        List<OutputEntry> keys = [new(type.Form, Body(type))];
        void Add(string key, OutputValue? value)
        {
            if (value is not null)
            {
                keys.Add(new OutputEntry(key, value));
            }
        }

        Add("by", OutputValue.Of(type.By));
        Add("names", type.Form == "enumerated" ? null : Names(type));
        Add("size", Range(type.Size));
        Add("range", Range(type.Range));
        Add("values", type.Values is null ? null : new OutputValue { Items = type.Values });
        Add("extensible", OutputValue.Flag(type.Extensible));
        Add("secret", OutputValue.Flag(type.Secret));
        Add("tag", OutputValue.Of(type.Tag));
        Add("explicit", OutputValue.Flag(type.Explicit));
        Add("implicit", OutputValue.Flag(type.Implicit));
        Add("optional", OutputValue.Flag(type.Optional));
        Add("default", OutputValue.Of(type.Default));
        Add("except", type.Except.Length == 0 ? null : new OutputValue { Items = type.Except });
        if (keys is [{ Key: "type" } only])
        {
            return only.Value;
        }

        // A long list of fields reads better after the few keys about it.
        bool isLong = type.Fields is not null || type is { Form: "enumerated", Names.Count: > 8 };
        return new OutputValue { Entries = isLong ? [.. keys[1..], keys[0]] : keys };
    }

    private static OutputValue Body(TypeEntry type) => type switch
    {
        { Fields: { } fields } => new OutputValue
        {
            IsBlock = fields.Count > 0,
            Entries = fields.ConvertAll(field =>
                new OutputEntry(field.Name, Value(field.Type)) { Comments = field.Comments, Source = field.Source }),
        },
        { Inner: { } inner } => Value(inner),
        _ => OutputValue.Of(type.Name) ?? Names(type)!,
    };

    private static OutputValue? Names(TypeEntry type) => type.Names is null
        ? null
        : new OutputValue
        {
            Entries = [.. type.Names.Select(name => new OutputEntry(name.Key, OutputValue.Of($"{name.Value}")!))],
        };

    private static OutputValue? Range(Bounds? range) =>
        range is null ? null : OutputValue.Of(string.Join(" | ", range.Parts().Select(Part)));

    private static string Part(Bounds part) =>
        part.Low is { } low && low == part.High ? $"{low}" : $"{Bound(part.Low, "MIN")}..{Bound(part.High, "MAX")}";

    private static string Bound(BigInteger? bound, string unbounded) => bound is null ? unbounded : $"{bound}";
}
