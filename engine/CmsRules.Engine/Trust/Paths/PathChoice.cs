using CmsRules.Cryptography;
using CmsRules.Layers;

namespace CmsRules.Trust;

/// <summary>
/// Chooses among the paths of a key. One that is valid and authorises is enough (RFC 6010 §4.2.2), unless any path
/// showed one of its certificates to be revoked. The rules then judge the one that was chosen.
/// </summary>
internal static class PathChoice
{
    private static readonly TrustState[] BestFirst =
        [TrustState.Trusted, TrustState.Revoked, TrustState.Invalid, TrustState.NoPath];

    public static CertificationPath Best(List<CertificationPath> paths, Func<CertificationPath, bool> authorises)
    {
        if (paths.Count < 2)
        {
            return paths.FirstOrDefault(CertificationPath.None);
        }

        List<RevokedCertificate> revoked = [.. paths.SelectMany(path => path.Revoked)];
        CertificationPath Judged(CertificationPath path) =>
            revoked.FindAll(known => path.Credentials.Any(known.Is)) is [_, ..] own ? path.RevokedBy(own) : path;
        return paths.Select(Judged).MinBy(path => (
            Array.IndexOf(BestFirst, path.State),
            path.State == TrustState.Trusted && !authorises(path),
            path.WithoutCrl is not null,
            path.HasWeakSignature))!;
    }

    /// <summary>Whether a path lets a signer sign all that is inside its layer.</summary>
    public static bool Authorises(CertificationPath path, Signer signer, Receiver receiver, CmsSchema schema)
    {
        Credential own = path.Subject!;
        bool maySign = (own.Allows("digitalSignature") || own.Allows("nonRepudiation"))
            && HasPurpose((own as Certificate)?.ExtendedKeyUsage, receiver)
            && !path.Certificates.Any(certificate => certificate.Signature.IsBroken);
        return maySign && (signer.Countersigned is not null || signer.Layer.WithAllInside()
            .TrueForAll(layer => !layer.IsLeaf || Permits(path.Constraints!, signer, layer, schema)));
    }

    private static bool HasPurpose(List<string>? purposes, Receiver receiver) => receiver.Purposes.IsEmpty
        ? purposes?.Exists(TrustSettings.SigningContent.Contains) ?? true
        : purposes?.Exists(receiver.Purposes.Contains) ?? false;

    private static bool Permits(ContentConstraints constraints, Signer signer, Layer payload, CmsSchema schema)
    {
        bool innermost = payload.Enclosing.FirstOrDefault(layer => layer.ProvesOrigin) == signer.Layer;
        if (constraints.For(payload.Oid) is not { } permission || (innermost && !permission.CanSource))
        {
            return false;
        }

        foreach ((string oid, List<Node> permitted) in permission.Values)
        {
            object attribute = (object?)schema.Attributes.ByOid.GetValueOrDefault(oid) ?? oid;
            List<Occurrence> stated =
            [
                .. payload.Enclosing.Prepend(payload).SelectMany(layer => layer.Signers.Prepend<AttributeOwner>(layer))
                    .Concat(payload.Keys).SelectMany(owner => owner.Occurrences)
                    .Where(occurrence => occurrence.IsAuthenticated && occurrence.Identity.Equals(attribute)),
            ];
            bool ambiguous = permitted.Count > 1 && stated.TrueForAll(occurrence => occurrence.Owner is Key)
                && stated.Count < payload.Keys.Count;
            if (ambiguous
                || !stated.TrueForAll(occurrence => new Constraint(signer, occurrence, permitted).IsSatisfied))
            {
                return false;
            }
        }

        return true;
    }
}
