namespace CmsRules.Cryptography;

/// <summary>One extension. Its value is the OCTET STRING, which has the decoded value as its child.</summary>
internal sealed record Extension(string Oid, bool IsCritical, Node Octets)
{
    /// <summary>Its name in the type table, or else its OID.</summary>
    public string Name => Octets.First?.Field.Name ?? Oids.Show(Oid);

    /// <summary>Its type is known, and its octets are not exactly one value of that type.</summary>
    public bool IsMalformed => Octets.ContainsMalformed
        || (Octets.First is { Field.Explicit: false } value && value.Encoded.Length != Octets.Bytes.Length);
}

/// <summary>The extensions of a certificate, a CRL, an entry of a CRL, or a trust anchor.</summary>
internal sealed class ExtensionList
{
    private readonly List<Extension> _all = [];

    public ExtensionList(Node? list)
    {
        IsReadable = list is not { IsMalformed: true };
        foreach (Node item in list?.Children ?? default)
        {
            if (item["extnID"] is { ContainsMalformed: false } id
                && item["critical"] is { ContainsMalformed: false } critical
                && item["extnValue"] is { IsMalformed: false } octets && !item.IsMalformed)
            {
                _all.Add(new Extension(id.Oid, critical.Boolean, octets));
            }
            else
            {
                IsReadable = false;
            }
        }
    }

    /// <summary>Each has an identifier and octets, whatever those hold.</summary>
    public bool IsReadable { get; }

    public IReadOnlyList<Extension> All => _all;

    public bool IsDer => _all.TrueForAll(extension => extension.Octets.First?.IsDer ?? true);

    /// <summary>The decoded value of the extension with this name; null if it is absent or malformed.</summary>
    public Node? this[string name] =>
        _all.Find(extension => extension.Name == name) is { IsMalformed: false } found ? found.Octets.First : null;

    public byte[]? OctetsOf(string oid) => _all.Find(extension => extension.Oid == oid)?.Octets.Bytes.ToArray();

    /// <summary>
    /// Why their owner cannot be relied on, or null (RFC 5280 §4.2, §5.2).
    /// </summary>
    /// <param name="processed">
    /// The names or OIDs of those that decide something, so that they must be well formed.
    /// </param>
    /// <param name="recognised">Those of the others that may be critical.</param>
    public string? Problem(string[] processed, string[] recognised)
    {
        HashSet<string> seen = [];
        foreach (Extension extension in _all)
        {
            bool decides = processed.Contains(extension.Name);
            if (!seen.Add(extension.Oid))
            {
                return $"it has the extension {extension.Name} twice";
            }

            if (extension.IsCritical && !decides && !recognised.Contains(extension.Name))
            {
                return $"it has the critical extension {extension.Name}, which is not supported";
            }

            if (extension.IsMalformed && (decides || extension.IsCritical))
            {
                return $"its extension {extension.Name} is malformed";
            }
        }

        return IsReadable ? null : "its extensions are malformed";
    }
}
