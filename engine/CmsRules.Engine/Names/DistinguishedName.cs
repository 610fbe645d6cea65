using System.Formats.Asn1;

namespace CmsRules.Names;

/// <summary>
/// An X.501 name. Two are equal if they match as RFC 5280 §7.1 has it. Paths, CRLs, name constraints, addressees and
/// rules all compare names here. A malformed one has no parts, and equals only the same bytes.
/// </summary>
internal sealed class DistinguishedName : StructuredText, IEquatable<DistinguishedName>
{
    private readonly NamePart[][] _rdns;
    private string? _text;

    /// <summary>
    /// A name of relative distinguished names in the order of their encoding, the most general first.
    /// </summary>
    public DistinguishedName(NamePart[][] rdns) => _rdns = rdns;

    /// <summary>What <c>as: name</c> asks for.</summary>
    public static Notation Notation { get; } = new(
        "a distinguished name", node => Read(node.WithUniversalTag), NameText.TryParse,
        text => NameEncoder.Encode(text));

    /// <summary>The bytes as sent; empty for a name that was not decoded.</summary>
    public byte[] Encoded { get; private init; } = [];

    public bool IsEmpty => _rdns.Length == 0 && !IsMalformed;

    public IEnumerable<NamePart> Parts => _rdns.SelectMany(rdn => rdn);

    /// <summary>Equal for two names that match.</summary>
    public string Key => field ??= IsMalformed ? Convert.ToHexString(Encoded) : string.Concat(_rdns.Select(KeyOf));

    /// <summary>Reads a Name. Bytes that are none give a malformed name, not an exception.</summary>
    public static DistinguishedName Read(ReadOnlySpan<byte> encoded)
    {
        byte[] bytes = encoded.ToArray();
        try
        {
            var reader = new AsnReader(bytes, AsnEncodingRules.BER);
            AsnReader sequence = reader.ReadSequence();
            reader.ThrowIfNotEmpty();
            List<NamePart[]> rdns = [];
            while (sequence.HasData)
            {
                rdns.Add(ReadRdn(sequence.ReadSetOf()));
            }

            return new DistinguishedName([.. rdns]) { Encoded = bytes };
        }
        catch (AsnContentException)
        {
            return new DistinguishedName([]) { Encoded = bytes, IsMalformed = true };
        }
    }

    /// <summary>This name with the parts of another after it.</summary>
    public DistinguishedName Append(DistinguishedName below) => new([.. _rdns, .. below._rdns]);

    /// <summary>Whether it begins with all parts of the other.</summary>
    public bool IsWithin(DistinguishedName subtree) =>
        !IsMalformed && !subtree.IsMalformed && Key.StartsWith(subtree.Key, StringComparison.Ordinal);

    /// <summary>The same, taking a part that cannot be prepared for one that matches.</summary>
    public bool MayBeWithin(DistinguishedName subtree) => IsMalformed || subtree.IsMalformed
        || (_rdns.Length >= subtree._rdns.Length && _rdns.Zip(subtree._rdns).All(MayMatch));

    public bool Equals(DistinguishedName? other) => other is not null && Key == other.Key;

    public override bool Equals(object? obj) => Equals(obj as DistinguishedName);

    public override int GetHashCode() => Key.GetHashCode(StringComparison.Ordinal);

    /// <summary>The name as text, most specific part first.</summary>
    public override string ToString() => _text ??= NameText.Format(_rdns, IsMalformed);

    public override bool Matches(object other)
    {
        if (other is string text && text == ToString())
        {
            return true;
        }

        if ((other as DistinguishedName ?? NameText.TryParse((string)other)) is not { } written)
        {
            return false;
        }

        // A rule that denies one name must not let through another that may look the same.
        if (!Equals(written) && MayBeWithin(written) && written.MayBeWithin(this))
        {
            throw new EvaluationException($"'{this}' and '{written}' have characters that RFC 4518 cannot compare");
        }

        return Equals(written);
    }

    private static NamePart[] ReadRdn(AsnReader set)
    {
        List<NamePart> parts = [];
        do
        {
            AsnReader attribute = set.ReadSequence();
            parts.Add(NamePart.Read(attribute.ReadObjectIdentifier(), attribute.ReadEncodedValue().Span));
            attribute.ThrowIfNotEmpty();
        }
        while (set.HasData);
        return [.. parts];
    }

    private static string KeyOf(NamePart[] rdn) =>
        $"{string.Concat(rdn.Select(part => part.Key).Order(StringComparer.Ordinal))},";

    /// <summary>A part that cannot be prepared may look like any value, but only of its own type.</summary>
    private static bool MayMatch((NamePart[] One, NamePart[] Other) rdns)
    {
        HashSet<string> inDoubt = [.. rdns.One.Concat(rdns.Other).Where(it => !it.IsPrepared).Select(it => it.Type)];
        IEnumerable<string> KeysOf(NamePart[] rdn) =>
            rdn.Select(part => inDoubt.Contains(part.Type) ? part.Type : part.Key).Order(StringComparer.Ordinal);
        return KeysOf(rdns.One).SequenceEqual(KeysOf(rdns.Other));
    }
}
