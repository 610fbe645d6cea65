using System.Formats.Asn1;
using CmsRules.Layers;

namespace CmsRules.Cryptography;

/// <summary>
/// Tells by tags and lengths whether a plaintext can be content of its type. CMS encrypts the content's whole encoding.
/// PKCS #7 left out the tag and length of its SEQUENCE (RFC 2315 §10.3), and .NET's EnvelopedCms still does.
/// </summary>
internal sealed class PlaintextShape(Package package)
{
    // The bytes that an IV changes at will, without garbling any others.
    private const int FirstBlock = 16;

    // Types may be recursive. No built-in content type takes half as many steps down to its first primitive value.
    private const int MaxDepth = 12;

    /// <summary>The content that a plaintext stands for; null if it cannot be one of that type.</summary>
    public Region? ContentOf(Region plaintext, string oid, out bool lacksHeader)
    {
        lacksHeader = false;
        if (package.Schema.ContentTypes.ByOid.GetValueOrDefault(oid)
            is not ContentType { Mechanism: not Mechanism.Octets, Field: { } field })
        {
            return plaintext;
        }

        // A list of one member is one value even without its header. Where both readings fit, that of CMS wins.
        bool isOneValue = TryRead(plaintext, out Header first) && first.End == plaintext.End;
        if (isOneValue && BeginsAs(plaintext, field, 0))
        {
            return plaintext;
        }

        // Some senders give EnvelopedCms a whole ContentInfo. It is restored too, so that a rule can name the mistake.
        bool hasFields = BeginsAsInside(plaintext, field)
            || (!isOneValue && BeginsAsInside(plaintext, package.Schema.Envelope));
        if (hasFields && IsWholeValues(plaintext) && HasNoSlack(plaintext))
        {
            lacksHeader = true;
            return WithHeader(plaintext);
        }

        return isOneValue ? plaintext : null;
    }

    /// <summary>Whether some bytes begin as the contents of a field do, where that is a SEQUENCE.</summary>
    private bool BeginsAsInside(Region contents, Field field) =>
        Resolve(field, Asn1Tag.Sequence) is { Tag: null } sequence
        && sequence.Type.Kind is Kind.Sequence or Kind.SequenceOf
        && ContentsBeginAs(contents, sequence.Type, 0);

    /// <summary>Whether the tags fit, on the way from a value down to the first primitive one inside it.</summary>
    private bool BeginsAs(Region value, Field field, int depth)
    {
        if (!TryRead(value, out Header header) || Resolve(field, header.Tag) is not { } chosen)
        {
            return false;
        }

        if (chosen.Tag is not null || chosen.Type.Kind is not (Kind.Sequence or Kind.SequenceOf) || depth == MaxDepth)
        {
            return true;
        }

        Region contents = value with { Start = header.ContentStart, End = header.ContentEnd };
        return ContentsBeginAs(contents, chosen.Type, depth + 1);
    }

    private bool ContentsBeginAs(Region contents, AsnType type, int depth)
    {
        if (!TryRead(contents, out Header first))
        {
            return false;
        }

        Field? field = type.Children.FirstOrDefault(child => child.Accepts(first.Tag) || !child.Optional);
        return field is not null && BeginsAs(contents, field, depth);
    }

    private bool IsWholeValues(Region plaintext)
    {
        for (Region rest = plaintext; rest.Length > 0;)
        {
            if (!TryRead(rest, out Header value))
            {
                return false;
            }

            rest = rest with { Start = value.End };
        }

        return true;
    }

    /// <summary>
    /// Through the IV, anyone can take the header off a genuine plaintext, if they guess the length in it and can fill
    /// its place: with lengths that are longer than need be, or with an empty field. The verdict would confirm the
    /// guess, so the first block may have neither.
    /// </summary>
    private bool HasNoSlack(Region plaintext)
    {
        int end = Math.Min(plaintext.End, plaintext.Start + FirstBlock);
        for (int at = plaintext.Start; at < end;)
        {
            if (!TryRead(plaintext with { Start = at }, out Header value))
            {
                return false;
            }

            bool isShortest = value.IsIndefinite ? value.ContentEnd >= end : value.HasDerLength;
            if (!isShortest || (value.Tag.IsConstructed && value.ContentStart == value.ContentEnd))
            {
                return false;
            }

            at = value.Tag.IsConstructed ? value.ContentStart : value.End;
        }

        return true;
    }

    private Region WithHeader(Region plaintext)
    {
        byte[] header = [0x30, .. Tlv.Length(plaintext.Length)];
        byte[] whole = package.Budget.Allocate(header.Length + plaintext.Length);
        header.CopyTo(whole, 0);
        plaintext.Span.CopyTo(whole.AsSpan(header.Length));
        return new Region(new Source(whole, plaintext.Source.Name));
    }

    private bool TryRead(Region region, out Header header) =>
        Header.Read(region, package.Budget, 0, out header) is null;

    /// <summary>The field, or the alternative of its CHOICE, that takes a tag; null if none does.</summary>
    private static Field? Resolve(Field field, Asn1Tag tag)
    {
        if (!field.Accepts(tag))
        {
            return null;
        }

        return field is { Tag: null, Type.Kind: Kind.Choice } ? Field.Find(field.Type.Fields, tag) ?? field : field;
    }
}
