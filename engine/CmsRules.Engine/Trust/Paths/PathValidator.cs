using CmsRules.Cryptography;

namespace CmsRules.Trust;

/// <summary>Validates one path by RFC 5280 §6.1, from the anchor down. Revocation is checked apart.</summary>
/// <param name="path">The path, whose signatures have been verified.</param>
/// <param name="graph">What the work is charged to.</param>
/// <param name="time">The validation time; null to leave dates aside.</param>
/// <param name="endsWithIssuer">It is the upper part of a path, so that its last certificate must issue too.</param>
internal sealed class PathValidator(
    CertificationPath path, CertificateGraph graph, ValidityWindow? time, bool endsWithIssuer)
{
    private const int ComparisonsPerStep = 1000, BytesPerStep = 32 * 1024;

    private static readonly string[] Processed =
    [
        "basicConstraints", "keyUsage", "extKeyUsage", "subjectAltName", "nameConstraints", "certificatePolicies",
        "policyMappings", "policyConstraints", "inhibitAnyPolicy", "cRLDistributionPoints",
        Anchor.ContentConstraintsOid,
    ];

    private static readonly string[] Recognised =
        ["subjectKeyIdentifier", "authorityKeyIdentifier", "issuerAltName", "freshestCRL", OcspResponse.NoCheckOid];

    private readonly Anchor _anchor = path.Anchor!;
    private readonly List<(NameConstraints Constraints, string Owner)> _nameConstraints = [];

    // How many more authorities may follow, and the words for who said so.
    private (int Left, string Limit) _length = (int.MaxValue, "");

    /// <summary>How many more authorities may follow, once <see cref="Problem"/> has found none.</summary>
    public int AuthoritiesLeft => _length.Left;

    public PolicyProcessor Policies { get; } = new(path.Anchor!);

    /// <summary>
    /// Whether an extension that decides something is malformed, twice there, or unknown and critical.
    /// </summary>
    public static string? ExtensionProblem(Certificate certificate) =>
        certificate.Extensions.Problem(Processed, Recognised);

    public static bool Knows(Extension extension) =>
        Processed.Contains(extension.Name) || Recognised.Contains(extension.Name);

    public static Instant Shown(DateTime time) => Instant.Of(new DateTimeOffset(time.Ticks, TimeSpan.Zero));

    /// <summary>Which certificate fails and why, or null.</summary>
    public string? Problem()
    {
        if (!_anchor.CanIssue)
        {
            return $"the trust anchor {_anchor.Credential} is no certification authority";
        }

        Constrain($"the trust anchor {_anchor.Credential}", _anchor.PathLength, _anchor.NameConstraints);
        for (int at = path.Certificates.Count - 1; at >= 0; at--)
        {
            Certificate certificate = path.Certificates[at];
            graph.Step(certificate.Encoded.Length / BytesPerStep);
            if ((Invalidity(at) ?? DateProblem(certificate) ?? NameProblem(at)) is { } problem)
            {
                return $"the certificate of {certificate} {problem}";
            }

            if (Issues(at) && !certificate.IsSelfIssued)
            {
                _length.Left--;
            }

            if (_length.Left < 0)
            {
                return _length.Limit;
            }

            Constrain(
                $"the authority {certificate}", certificate.PathLength, certificate.Extensions["nameConstraints"]);
        }

        return null;
    }

    private void Constrain(string owner, int? pathLength, Node? nameConstraints)
    {
        if (pathLength < _length.Left)
        {
            _length = (pathLength.Value, $"{owner} allows only {pathLength} authorities below it");
        }

        if (nameConstraints is { } constraints)
        {
            _nameConstraints.Add((new NameConstraints(constraints), owner));
        }
    }

    private string? Invalidity(int at)
    {
        Certificate certificate = path.Certificates[at];
        string? cause = certificate.Signature.Problem
            ?? FormProblem(certificate)
            ?? ExtensionProblem(certificate)
            ?? (Issues(at) ? IssuingProblem(certificate) : null)
            ?? Policies.Add(certificate, isLast: !Issues(at));
        return cause is null ? null : $"is not valid: {cause}";
    }

    private bool Issues(int at) => at > 0 || endsWithIssuer;

    private static string? FormProblem(Certificate certificate) => certificate switch
    {
        { Version: 0 } => "its version is not known",
        { Version: < 3, Extensions.All.Count: > 0 } => "it has extensions, which only version 3 may have",
        { Subject.IsMalformed: true } or { Issuer.IsMalformed: true } => "its subject or issuer is no name",
        _ => null,
    };

    private static string? IssuingProblem(Certificate certificate)
    {
        if (!certificate.IsAuthority)
        {
            return "it is no certification authority, but has issued a certificate";
        }

        return certificate.Allows("keyCertSign") ? null : "its key usage does not allow it to sign certificates";
    }

    private string? DateProblem(Certificate certificate)
    {
        if (time is null)
        {
            return null;
        }

        if (time.IsBefore(certificate.NotBefore))
        {
            return $"is not valid before {Shown(certificate.NotBefore)}";
        }

        return time.IsAfter(certificate.NotAfter) ? $"expired at {Shown(certificate.NotAfter)}" : null;
    }

    private string? NameProblem(int at)
    {
        // §6.1.3 (b): an authority's certificate for its own new key is not held to them.
        Certificate certificate = path.Certificates[at];
        if (Issues(at) && certificate.IsSelfIssued)
        {
            return null;
        }

        foreach ((NameConstraints constraints, string owner) in _nameConstraints)
        {
            graph.Step(constraints.ComparisonsFor(certificate) / ComparisonsPerStep);
            if (!constraints.Permit(certificate))
            {
                return $"has a name that {owner} does not permit";
            }
        }

        return null;
    }
}
