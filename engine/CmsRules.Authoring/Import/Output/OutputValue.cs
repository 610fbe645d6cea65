namespace CmsRules.Authoring.Import.Output;

/// <summary>A YAML value to be written: a scalar, a list of scalars, or a mapping with comments.</summary>
internal sealed class OutputValue
{
    public string? Text { get; init; }

    public string[]? Items { get; init; }

    public List<OutputEntry>? Entries { get; init; }

    /// <summary>Each entry gets a line of its own, even if all would fit in one.</summary>
    public bool IsBlock { get; init; }

    public bool NeedsLines => IsBlock || (Entries?.Exists(entry => entry.Value.NeedsLines) ?? false);

    public static OutputValue? Of(string? text) => text is null ? null : new OutputValue { Text = text };

    public static OutputValue? Flag(bool isSet) => Of(isSet ? "true" : null);
}

/// <summary>A key and its value.</summary>
internal sealed record OutputEntry(string Key, OutputValue Value)
{
    public string[] Comments { get; init; } = [];

    /// <summary>What it was made from: an assignment, a component, or the token of an object.</summary>
    public object? Source { get; init; }
}
