using System.Formats.Asn1;
using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>One entry of a CRL.</summary>
/// <param name="Issuers">
/// The keys of the names that an indirect CRL gives for its issuer; null for the CRL's own.
/// </param>
/// <param name="Entry">What it says.</param>
internal sealed record CrlEntry(HashSet<string>? Issuers, RevocationEntry Entry);

/// <summary>
/// The entries of a CRL, indexed by serial number over the raw bytes. Each takes eight bytes here, and is decoded only
/// when it is found.
/// </summary>
internal sealed class CrlEntries
{
    // The last arcs of reasonCode, holdInstructionCode, invalidityDate and certificateIssuer, all under 2.5.29.
    private const byte ReasonCode = 21, HoldInstruction = 23, InvalidityDate = 24, CertificateIssuer = 29;

    private readonly ReadOnlyMemory<byte> _bytes;

    // The hash of a serial number in the upper half, and the offset of its entry in the lower; sorted.
    private readonly List<long> _index = [];

    // The offsets of the entries that name an issuer, which holds for those after them too (RFC 5280 §5.3.3).
    private readonly List<int> _issuerChanges = [];

    /// <param name="contents">The content octets of revokedCertificates.</param>
    /// <param name="budget">If a package carries the CRL, what each entry is charged to, as one node.</param>
    public CrlEntries(ReadOnlyMemory<byte> contents, Budget? budget)
    {
        _bytes = contents;
        for (ReadOnlySpan<byte> rest = contents.Span; !rest.IsEmpty;)
        {
            int offset = contents.Length - rest.Length;
            if (!TryTake(ref rest, out _, out ReadOnlySpan<byte> entry))
            {
                Problem = "its list of entries is cut short";
                break;
            }

            budget?.Nodes.Spend();
            if (!TryAdd(entry, offset, budget))
            {
                Problem ??= "one of its entries is malformed";
            }
        }

        _index.Sort();
    }

    /// <summary>Why the list cannot show that a certificate is not revoked, or null.</summary>
    public string? Problem { get; private set; }

    /// <summary>The entries for a serial number, given as the content octets of its INTEGER.</summary>
    public List<CrlEntry> Find(ReadOnlySpan<byte> serial)
    {
        List<CrlEntry> found = [];
        Dictionary<int, HashSet<string>?> issuers = [];
        long key = KeyOf(serial, 0);
        for (int position = FirstPosition(key); HasHash(position, key); position++)
        {
            int offset = (int)_index[position];
            ReadOnlySpan<byte> rest = _bytes.Span[offset..];
            if (TryTake(ref rest, out _, out ReadOnlySpan<byte> entry)
                && TryTake(ref entry, out _, out ReadOnlySpan<byte> listed)
                && RevocationInfo.Shortest(listed).SequenceEqual(RevocationInfo.Shortest(serial)))
            {
                found.Add(Decode(offset, issuers));
            }
        }

        return found;
    }

    public bool MayHave(ReadOnlySpan<byte> serial)
    {
        long key = KeyOf(serial, 0);
        return HasHash(FirstPosition(key), key);
    }

    private int FirstPosition(long key)
    {
        int position = _index.BinarySearch(key);
        return position < 0 ? ~position : position;
    }

    private bool HasHash(int position, long key) => position < _index.Count && _index[position] >> 32 == key >> 32;

    private bool TryAdd(ReadOnlySpan<byte> entry, int offset, Budget? budget)
    {
        if (!TryTake(ref entry, out Asn1Tag tag, out ReadOnlySpan<byte> serial) || tag != Asn1Tag.Integer)
        {
            return false;
        }

        _index.Add(KeyOf(serial, offset));
        ReadOnlySpan<byte> extensions = [];
        if (!TryTake(ref entry, out _, out _) || (!entry.IsEmpty && !TryTake(ref entry, out _, out extensions)))
        {
            return false;
        }

        while (!extensions.IsEmpty)
        {
            if (!TryTake(ref extensions, out _, out ReadOnlySpan<byte> extension)
                || !TryNote(extension, offset, budget))
            {
                return false;
            }
        }

        return entry.IsEmpty;
    }

    private bool TryNote(ReadOnlySpan<byte> extension, int offset, Budget? budget)
    {
        if (!TryTake(ref extension, out _, out ReadOnlySpan<byte> oid)
            || !TryTake(ref extension, out Asn1Tag second, out ReadOnlySpan<byte> flag))
        {
            return false;
        }

        if (oid is [0x55, 0x1D, CertificateIssuer])
        {
            // An entry that has it twice is malformed, and is not decoded once for each.
            if (_issuerChanges is [.., var last] && last == offset)
            {
                return false;
            }

            _issuerChanges.Add(offset);
            return IssuersAt(offset, budget) is not null;
        }

        bool critical = second == Asn1Tag.Boolean && flag is not [0];
        if (critical && oid is not [0x55, 0x1D, ReasonCode or HoldInstruction or InvalidityDate])
        {
            Problem ??=
                $"an entry has the critical extension {Oids.Show(Oids.Decode(oid) ?? "?")}, which is not supported";
        }

        return true;
    }

    private CrlEntry Decode(int offset, Dictionary<int, HashSet<string>?> issuers)
    {
        int found = _issuerChanges.BinarySearch(offset);
        int change = found >= 0 ? found : ~found - 1;
        if (!issuers.TryGetValue(change, out HashSet<string>? issuer))
        {
            issuers[change] = issuer = change < 0 ? null : IssuersAt(_issuerChanges[change]);
        }

        Node? entry = NodeAt(offset);
        Node? reason = new ExtensionList(entry?["crlEntryExtensions"])["reasonCode"];
        DateTime? date = PkixTypes.TimeOf(entry?["revocationDate"]);
        return new CrlEntry(issuer, new RevocationEntry(date, reason?.Type.NameOf(reason.Value.Integer)));
    }

    private HashSet<string>? IssuersAt(int offset, Budget? budget = null) =>
        new ExtensionList(NodeAt(offset, budget)?["crlEntryExtensions"])["certificateIssuer"] is { } names
            ? [.. GeneralNames.KeysOf(names)]
            : null;

    private Node? NodeAt(int offset, Budget? budget = null)
    {
        AsnDecoder.ReadEncodedValue(_bytes.Span[offset..], AsnEncodingRules.BER, out _, out _, out int length);
        return PkixTypes.Decode(_bytes.Slice(offset, length).ToArray(), "RevokedCertificate", budget);
    }

    private static bool TryTake(scoped ref ReadOnlySpan<byte> rest, out Asn1Tag tag, out ReadOnlySpan<byte> content)
    {
        bool read = Tlv.TryRead(rest, out tag, out Range within, out int consumed);
        content = rest[within];
        rest = rest[consumed..];
        return read;
    }

    private static long KeyOf(ReadOnlySpan<byte> serial, int offset)
    {
        var hash = new HashCode();
        hash.AddBytes(RevocationInfo.Shortest(serial));
        return ((long)hash.ToHashCode() << 32) | (uint)offset;
    }
}
