using CmsRules.Layers;

namespace CmsRules.Cryptography;

/// <summary>What comparing a signer's signing certificate attributes with its certificate showed.</summary>
internal enum SigningCertificateState
{
    /// <summary>It has no such attribute, or no certificate to compare with.</summary>
    NotChecked,
    Matches,
    Differs,
    UnknownDigest,
}

/// <summary>Holds a signer to the certificate that it names in a signed attribute (RFC 5035 §3, §5).</summary>
internal static class SigningCertificates
{
    /// <summary>Keeps only the named certificate among those of the signer's key, if it is there.</summary>
    public static SigningCertificateState Narrow(Signer signer, List<Credential> credentials, CmsSchema schema)
    {
        var state = SigningCertificateState.NotChecked;
        foreach ((AttributeRole role, Digest standard) in (ReadOnlySpan<(AttributeRole, Digest)>)
            [(AttributeRole.SigningCertificate, Digest.Sha1), (AttributeRole.SigningCertificateV2, Digest.Sha256)])
        {
            if (credentials.Count == 0 || Find(signer, schema[role]) is not { } claimed)
            {
                continue;
            }

            // It is decoded here, as a rule file may have its own definition of the attribute.
            if (Decoder.TryDecode(claimed.Encoded.Span.ToArray(), schema[role].Field!)?.Part("certs").First
                is not { } id)
            {
                return claimed.ContainsMalformed ? state : SigningCertificateState.Differs;
            }

            Digest? digest = id["hashAlgorithm"] is { } named ? Digest.Find(named.Part("algorithm").Oid) : standard;
            if (digest is null)
            {
                return SigningCertificateState.UnknownDigest;
            }

            if (!credentials.Exists(credential => IsNamed(credential, id, digest)))
            {
                return SigningCertificateState.Differs;
            }

            credentials.RemoveAll(credential => !IsNamed(credential, id, digest));
            state = SigningCertificateState.Matches;
        }

        return state;
    }

    private static Node? Find(Signer signer, AttributeDefinition attribute)
    {
        for (Occurrence? occurrence = signer.First; occurrence is not null; occurrence = occurrence.Next)
        {
            if (occurrence.Location == Location.Signed && occurrence.Oid == attribute.Oids[0])
            {
                return occurrence.Value;
            }
        }

        return null;
    }

    private static bool IsNamed(Credential credential, Node id, Digest digest)
    {
        if (credential is not Certificate certificate
            || !id.Part("certHash").Bytes.SequenceEqual(digest.Hash(certificate.Encoded)))
        {
            return false;
        }

        return id["issuerSerial"] is not { } named
            || (named.Part("issuer").Children.ToList() is [var only] && only["directoryName"] is { } issuer
                && new KeyName(null, issuer.Encoded, named.Part("serialNumber").Content).Names(certificate));
    }
}
