namespace CmsRules;

/// <summary>Something that was not checked.</summary>
public sealed class Unchecked
{
    internal Unchecked(string what, string path, string? reason) =>
        (What, Path, Reason, Skipped) = (what, Printable.Escape(path), reason ?? "skipped", reason is null);

    /// <summary>
    /// <c>trust</c>, <c>receiver</c>, <c>decryption</c>, <c>mac</c> or <c>signature</c>. For a bare value that is no
    /// package, also <c>layers</c>, and <c>rules</c> if none of the caller's own had anything to judge in it.
    /// </summary>
    public string What { get; }

    /// <summary>The part of the package that it concerns.</summary>
    public string Path { get; }

    /// <summary>Why it was not checked.</summary>
    public string Reason { get; }

    /// <summary>The caller left it out by name, so it does not make the verdict incomplete.</summary>
    public bool Skipped { get; }

    /// <summary>A mechanism is lacking, so it would be wrong to ask for a key.</summary>
    internal bool NoKeyHelps { get; init; }

    /// <summary>The key was given, but could not be used.</summary>
    internal bool KeyIsUnavailable { get; init; }

    /// <summary>What, where and why, on one line.</summary>
    public override string ToString() => $"{What} at {Path}: {Reason}";
}
