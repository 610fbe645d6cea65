using System.Globalization;
using System.Numerics;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>What was changed, in words such as <c>key-duration.days: 31</c> or <c>a second key</c>.</summary>
/// <param name="Label">What has the new value, or the whole of the words if there is no value.</param>
/// <param name="Value">The new value, never a secret one.</param>
internal sealed record Change(string Label, string? Value = null)
{
    /// <summary>The value as a number, by which those of one label are put in order.</summary>
    public BigInteger? Rank { get; init; }

    /// <summary>It is that the thing is left out.</summary>
    public bool IsAbsence { get; init; }

    public static Change Absence(string label) => new(label) { IsAbsence = true };

    public static Change Count(string label, int count) => new(label, $"{count}") { Rank = count };

    /// <summary>The sizes of RSA keys are numbers, so that they can be shown as a range.</summary>
    public static Change KeyType(string label, string type) => type.Split('-') is ["rsa", var bits]
        ? Count($"bits of RSA {label}", int.Parse(bits, CultureInfo.InvariantCulture))
        : new Change(label, type);

    /// <summary>The same change, seen from the value around it.</summary>
    public Change Within(string outer) =>
        this with { Label = Label is "" or ['[', ..] ? outer + Label : $"{outer}.{Label}" };

    public override string ToString() => this switch
    {
        { IsAbsence: true } => $"no {Label}",
        { Value: null } => Label,
        _ => $"{Label}: {Value}",
    };
}

/// <summary>A case with one change.</summary>
internal sealed record Variation(Change Change, YamlMap Case)
{
    public Variation(string words, YamlMap changed)
        : this(new Change(words), changed)
    {
    }

    /// <summary>If not, it is only a step on the way, and shown only if it makes a difference to the rule.</summary>
    public bool IsShown { get; init; } = true;
}
