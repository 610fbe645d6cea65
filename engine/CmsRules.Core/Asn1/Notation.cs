namespace CmsRules.Core.Asn1;

/// <summary>A host's way to read an opaque SEQUENCE as text, which a type asks for with <c>as</c>.</summary>
/// <param name="Noun">What such a value is, as in "a distinguished name".</param>
/// <param name="Read">The value of a node. It does not throw for malformed bytes.</param>
/// <param name="Parse">The value that some text spells, or null.</param>
/// <param name="Encode">The encoding of some text. It throws <see cref="LoadException"/> if there is none.</param>
internal sealed record Notation(
    string Noun, Func<Node, StructuredText> Read, Func<string, StructuredText?> Parse, Func<string, byte[]> Encode);

/// <summary>A value that is shown as text, but has several spellings.</summary>
internal abstract class StructuredText
{
    public bool IsMalformed { get; protected init; }

    /// <summary>Whether it is the same as another of its kind, or as what some text spells.</summary>
    public abstract bool Matches(object other);
}
