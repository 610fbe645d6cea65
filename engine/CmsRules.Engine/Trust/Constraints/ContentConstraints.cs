namespace CmsRules.Trust;

/// <summary>
/// What a key may do with one content type: originate it or only relay it, and with which attribute values.
/// </summary>
internal sealed record Permission(bool CanSource, Dictionary<string, List<Node>> Values)
{
    public static readonly Permission Unconstrained = new(true, []);

    /// <summary>What both permit; null if that leaves some attribute with no value.</summary>
    public Permission? Intersect(Node constraint)
    {
        Dictionary<string, List<Node>> values = new(Values);
        foreach (Node attribute in constraint["attrConstraints"]?.Children ?? default)
        {
            string type = attribute.Part("attrType").Oid;
            List<Node> offered = attribute.Part("attrValues").Children.ToList().ConvertAll(open => open.First ?? open);
            values[type] = values.TryGetValue(type, out List<Node>? held)
                ? held.FindAll(value => offered.Exists(other => SameValue.Equal(value, other)))
                : offered;
        }

        return values.Values.Any(set => set.Count == 0)
            ? null
            : new Permission(CanSource && constraint.Part("canSource").Integer.IsZero, values);
    }
}

/// <summary>The content constraints of a key, as RFC 6010 §3 derives them along its certification path.</summary>
internal sealed class ContentConstraints
{
    private const string AnyContentType = "1.2.840.113549.1.9.16.1.0";

    private readonly HashSet<string> _excluded = [];
    private Dictionary<string, Permission> _permitted = new() { [AnyContentType] = Permission.Unconstrained };

    public bool PermitsAnyContent => _permitted.ContainsKey(AnyContentType);

    public bool IsUnconstrained => _excluded.Count == 0 && _permitted.Count == 1
        && _permitted.GetValueOrDefault(AnyContentType) is { CanSource: true, Values.Count: 0 };

    /// <summary>The path with its constraints, or as invalid if an extension cannot be read.</summary>
    public static CertificationPath Derive(CertificationPath path, CmsSchema schema, Receiver receiver)
    {
        var constraints = new ContentConstraints();
        var extensions = path.Certificates.Reverse()
            .Select(certificate => ($"the certificate of {certificate}",
                certificate.Extensions.OctetsOf(Anchor.ContentConstraintsOid)))
            .Prepend(($"the trust anchor {path.Anchor!.Credential}", path.Anchor.ContentConstraints));
        foreach ((string owner, byte[]? extension) in extensions)
        {
            if (extension is null)
            {
                constraints._permitted = receiver.AbsenceEqualsUnconstrained ? constraints._permitted : [];
            }
            else if (Decoder.TryDecode(extension, schema.Root("CMSContentConstraints")) is not { } list
                || !constraints.Narrow(list, receiver.InhibitAnyContentType))
            {
                return new CertificationPath(TrustState.Invalid, $"the content constraints of {owner} are malformed");
            }
        }

        return path with { Constraints = constraints };
    }

    /// <summary>RFC 6010 §3.5; null if the content type is not permitted.</summary>
    public Permission? For(string contentType) => _excluded.Contains(contentType)
        ? null
        : _permitted.GetValueOrDefault(contentType) ?? _permitted.GetValueOrDefault(AnyContentType);

    // RFC 6010 §3.3. Returns false if a content type is listed twice, which §2 forbids.
    private bool Narrow(Node extension, bool inhibitAny)
    {
        Dictionary<string, Permission> next = [];
        HashSet<string> listed = [];
        foreach (Node constraint in extension.Children)
        {
            string type = constraint.Part("contentType").Oid;
            if (!listed.Add(type))
            {
                return false;
            }

            if ((type == AnyContentType && inhibitAny) || For(type) is not { } held)
            {
                continue;
            }

            if (held.Intersect(constraint) is { } narrowed)
            {
                next[type] = narrowed;
            }
            else
            {
                _excluded.Add(type);
            }
        }

        _excluded.UnionWith(_permitted.Keys.Where(type => type != AnyContentType && !next.ContainsKey(type)));
        _permitted = next;
        return true;
    }
}
