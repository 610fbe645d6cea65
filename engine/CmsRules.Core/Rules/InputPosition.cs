namespace CmsRules.Core.Rules;

/// <summary>Where something stands in an input. A finding shows it as a <see cref="Place"/>.</summary>
internal sealed record InputPosition(string Path, Region Bytes, Node? Node)
{
    /// <summary>Some bytes that are no decoded value.</summary>
    public static InputPosition Of(Region bytes) => new("input", bytes, null);

    /// <summary>A value, by the fields that lead to it.</summary>
    public static InputPosition Of(Node value) => new(PathOf(value), value.Encoded, value);

    /// <summary>The last step of a value's path: the name of its field, or its index in a list.</summary>
    public static string StepTo(Node value) => value.Field.Name.Length > 0
        ? $"/{value.Field.Name}"
        : $"[{value.Parent!.Value.Children.ToList().IndexOf(value)}]";

    private static string PathOf(Node value) =>
        value.Parent is { } parent ? PathOf(parent) + StepTo(value) : value.Field.Name;
}
