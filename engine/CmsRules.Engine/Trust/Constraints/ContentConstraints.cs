namespace CmsRules.Trust;

/// <summary>The values that constraints permit for one attribute, in the order of their certificate.</summary>
internal sealed class PermittedValues
{
    private readonly HashSet<Node> _set = new(SameValue.Comparer);

    public PermittedValues(IEnumerable<Node> values) => All = [.. values.Where(_set.Add)];

    public List<Node> All { get; }

    public bool Contains(Node value) => _set.Contains(value);
}

/// <summary>
/// What a key may do with one content type: originate it or only relay it, and with which attribute values.
/// </summary>
internal sealed record Permission(bool CanSource, Dictionary<string, PermittedValues> Values)
{
    public static readonly Permission Unconstrained = new(true, []);

    /// <summary>What both permit; null if that leaves some attribute with no value.</summary>
    public Permission? Intersect(Node constraint)
    {
        Dictionary<string, PermittedValues> values = new(Values);
        foreach (Node attribute in constraint["attrConstraints"]?.Children ?? default)
        {
            string type = attribute.Part("attrType").Oid;
            var own = new PermittedValues(attribute.Part("attrValues").Children.ToList().Select(it => it.First ?? it));
            values[type] = values.TryGetValue(type, out PermittedValues? held)
                ? new PermittedValues(held.All.Where(own.Contains))
                : own;
        }

        return values.Values.Any(permitted => permitted.All.Count == 0)
            ? null
            : new Permission(CanSource && constraint.Part("canSource").Integer.IsZero, values);
    }
}

/// <summary>The content constraints of a key, as RFC 6010 §3 derives them along its certification path.</summary>
internal sealed class ContentConstraints
{
    private const string AnyContentType = "1.2.840.113549.1.9.16.1.0";
    private const int BytesPerStep = 2048;

    private readonly HashSet<string> _excluded = [];
    private Dictionary<string, Permission> _permitted = new() { [AnyContentType] = Permission.Unconstrained };

    public bool PermitsAnyContent => _permitted.ContainsKey(AnyContentType);

    /// <summary>The path with its constraints, or as invalid if an extension cannot be read.</summary>
    public static CertificationPath Derive(CertificationPath path, TrustStore store, CertificateGraph graph)
    {
        Receiver receiver = store.Receiver;
        var constraints = new ContentConstraints();
        var extensions = path.Certificates.Reverse()
            .Select(certificate => ($"the certificate of {certificate}",
                certificate.Extensions.OctetsOf(Anchor.ContentConstraintsOid)))
            .Prepend(($"the trust anchor {path.Anchor!.Credential}", path.Anchor.ContentConstraints));
        foreach ((string owner, byte[]? extension) in extensions)
        {
            graph.Step((extension?.Length ?? 0) / BytesPerStep);
            if (extension is null)
            {
                constraints._permitted = receiver.AbsenceEqualsUnconstrained ? constraints._permitted : [];
            }
            else if (Decoder.TryDecode(extension, store.Schema.Root("CMSContentConstraints")) is not { } list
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

    /// <summary>RFC 6010 §2: anyContentType stands unconstrained, and no attribute is constrained twice.</summary>
    private static bool IsWellFormed(Node constraint)
    {
        List<Node> attributes = constraint["attrConstraints"]?.Children.ToList() ?? [];
        return constraint.Part("contentType").Oid == AnyContentType
            ? attributes.Count == 0 && constraint.Part("canSource").Integer.IsZero
            : attributes.DistinctBy(attribute => attribute.Part("attrType").Oid).Count() == attributes.Count;
    }

    // RFC 6010 §3.3. Returns false for what §2 forbids, such as a content type that is listed twice.
    private bool Narrow(Node extension, bool inhibitAny)
    {
        Dictionary<string, Permission> next = [];
        HashSet<string> listed = [];
        foreach (Node constraint in extension.Children)
        {
            string type = constraint.Part("contentType").Oid;
            if (!listed.Add(type) || !IsWellFormed(constraint))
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
