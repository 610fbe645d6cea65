using System.Diagnostics;

namespace CmsRules;

/// <summary>One thing that a rule found. Its texts hold no control characters, whatever the package does.</summary>
public sealed class Finding
{
    internal Finding(string rule, string cite, string message, Place place) =>
        (Rule, Cite, Message, Place) = (rule, Printable.Escape(cite), Printable.Escape(message), place);

    /// <summary>The id of the rule.</summary>
    public string Rule { get; }

    /// <summary>How much it matters, after any override.</summary>
    public Severity Severity { get; internal init; }

    /// <summary>For an error, its code from RFC 7191 §5 or RFC 7906 §29.</summary>
    public string? Error { get; internal init; }

    /// <summary>The clause that the rule comes from.</summary>
    public string Cite { get; }

    /// <summary>What was found, and what was wanted.</summary>
    public string Message { get; }

    /// <summary>Where it was found.</summary>
    public Place Place { get; }

    /// <summary>Other places that have to do with it.</summary>
    public IReadOnlyList<Place> Related { get; internal init; } = [];

    /// <summary>If a policy changed its severity, the reason that the policy gives.</summary>
    public string? OverrideReason { get; internal init; }

    /// <summary>The severity that the rule itself gives it.</summary>
    public Severity OriginalSeverity { get; internal init; }

    /// <summary>The rule itself; null for a finding that the host makes without one.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal Rule? Source { get; init; }

    /// <summary>The part of the input that its subject belongs to.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal object? Container { get; init; }

    /// <summary>The finding on one line.</summary>
    public override string ToString() => $"{Spelling.Of(Severity)} {Rule} at {Place.Path}: {Message}";
}

/// <summary>A place in a package.</summary>
public sealed class Place
{
    internal Place(InputPosition position) =>
        (Path, Bytes, Node) = (Printable.Escape(position.Path), position.Bytes.Locate(), position.Node);

    /// <summary>The layers and parts that lead to it, as in <c>symmetric-key-package/key[0]/key-use</c>.</summary>
    public string Path { get; }

    /// <summary>Its first byte, counted from the start of the input or of <see cref="Within"/>.</summary>
    public int Offset => Bytes.Start;

    /// <summary>The number of its bytes.</summary>
    public int Length => Bytes.Length;

    /// <summary>Null for the input itself; else what the offset counts from, such as <c>plaintext</c>.</summary>
    public string? Within => Bytes.Source.Name;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal Region Bytes { get; }

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal Node? Node { get; }
}
