using CmsRules.Layers;

namespace CmsRules.Cryptography;

/// <summary>The certificates that the receiver gave, and a cache of those that packages carry.</summary>
internal sealed class CertificateStore(IReadOnlyList<Certificate> given, IReadOnlyList<Credential> anchors)
{
    private const int CachedBytes = 2 * 1024 * 1024;

    private readonly CarriedCache<Certificate> _parsed =
        new(CachedBytes, (encoded, budget) => Certificate.TryParse(encoded, null, budget));
    private readonly BoundedCache<Certificate, object> _values = new(CachedBytes);

    /// <summary>The anchors' keys, as an anchor may sign a package itself (RFC 6010 §3.1); then the rest.</summary>
    public Credential[] Known { get; } = [.. anchors, .. given];

    public Certificate? Parse(ReadOnlyMemory<byte> encoded, PackageBudget budget) => _parsed.Parse(encoded, budget);

    /// <summary>
    /// A certificate as a node of the rule set's own types, which know the extensions that policies add.
    /// </summary>
    public object ValueOf(Certificate certificate, CmsSchema schema) => _values.Find(certificate) ?? _values.Add(
        certificate,
        Decoder.DecodeWhole(certificate.Encoded, schema.Root("X509Certificate")) ?? throw TooLarge(),
        certificate.Encoded.Length);

    private static LimitException TooLarge() => new Budget().Nodes.Exceeded();

    /// <summary>The values in a layer's certificates or CRLs, of whatever format.</summary>
    public static List<Region> Carried(Layer layer, Role role, PackageBudget budget)
    {
        List<Region> values = [];
        if (layer[role] is not { IsMalformed: false } set)
        {
            return values;
        }

        // A SET's contents, or an OCTET STRING that holds such values or a SET of them.
        for (Region rest = set.Content; Header.Read(rest, budget, 0, out Header value) is null;)
        {
            bool wrapper = rest.Span[0] == 0x31 && set.Type.Kind == Kind.OctetString;
            if (!wrapper)
            {
                budget.Nodes.Spend();
                values.Add(rest with { End = value.End });
            }

            rest = rest with { Start = wrapper ? value.ContentStart : value.End };
        }

        return values;
    }
}
