using CmsRules.Layers;

namespace CmsRules.Cryptography;

/// <summary>Verifies signers as RFC 5652 §5.6 and §11.4 describe, over the bytes as they were sent.</summary>
internal sealed class SignatureVerifier(Package package, ContentHashes hashes, Func<Layer, CertificatePool> poolOf)
{
    /// <summary>The hash that a signer uses; null if its algorithms cannot be used.</summary>
    public static Digest? DigestOf(Signer signer) =>
        HasDamagedAlgorithm(signer) || Scheme(signer, new SignatureCheck(), out Digest? digest) is null ? null : digest;

    public SignatureCheck Verify(Signer signer)
    {
        var check = new SignatureCheck();
        Region? content = signer.Countersigned is { } target
            ? target.UndamagedPart(Role.Check)?.Content
            : signer.UndamagedPart(Role.SignedContent)?.Content ?? signer.Layer.Content;
        bool isStreamed = content is null && signer.Countersigned is null && signer.Layer.IsContentStreamed;
        if (signer.Node.IsMalformed || signer.UndamagedPart(Role.SignerId) is not { } id
            || signer.UndamagedPart(Role.Check) is not { } signature || HasDamagedAlgorithm(signer))
        {
            return check;
        }

        if (Scheme(signer, check, out Digest? digest) is not { } scheme)
        {
            return check;
        }

        Node? signed = signer[Role.SignedPart];
        if (signed is not null && (content is not null || isStreamed))
        {
            check.Digest = CompareDigest(signer, digest!, content);
        }

        SpendSignatures(1);
        List<Credential> named = poolOf(signer.Layer).Named(id);
        if (named.Count == 0)
        {
            check.State = SignatureState.NoCertificate;
        }
        else if (signed is not null || content is not null)
        {
            Verify(
                signer, check, named, scheme, signed?.WithUniversalTag ?? content!.Value.Span, signature.Bytes);
        }
        else if (isStreamed)
        {
            if (Algorithms.TakesWholeMessage(scheme.Family))
            {
                throw package.Budget.NeedsContentInMemory(
                    $"{package.Schema.NameOf(scheme.Algorithm)} with no signed attributes");
            }

            Verify(signer, check, named, scheme, hashes.Of(signer.Layer, digest!), signature.Bytes, isHash: true);
        }

        check.SigningCertificate = SigningCertificates.Narrow(signer, check.Credentials, package.Schema);
        if (check.Credentials.Count == 0 && named.Count > 0)
        {
            check.Credentials.Add(named[0]);
        }

        return check;
    }

    /// <summary>
    /// Compares a holder's message digest attribute with the hash of some content; if none is given, of its layer's.
    /// </summary>
    public DigestState CompareDigest(AttributeOwner owner, Digest digest, Region? content)
    {
        if (owner.Find(package.Schema[AttributeRole.MessageDigest])?.Value is not { ContainsMalformed: false } claimed)
        {
            return DigestState.NotChecked;
        }

        byte[] hash = content is { } bytes ? hashes.Of(bytes, digest) : hashes.Of(owner.Layer, digest);
        return claimed.Bytes.SequenceEqual(hash) ? DigestState.Matches : DigestState.Differs;
    }

    private static bool HasDamagedAlgorithm(Signer signer) =>
        signer[Role.Algorithm]?.ContainsMalformed == true || signer[Role.DigestAlgorithm]?.ContainsMalformed == true;

    private void SpendSignatures(int count) =>
        package.Budget.Signatures.Spend(count);

    private static SignatureScheme? Scheme(Signer signer, SignatureCheck check, out Digest? digest)
    {
        digest = null;
        if (AlgorithmIdentifier.Of(signer[Role.Algorithm]) is not { } algorithm)
        {
            check.State = SignatureState.NoAlgorithm;
            return null;
        }

        // A signer with no digest algorithm of its own uses the signature's, or the one of RFC 8419 §3.1.
        string? implied = Algorithms.DigestOf(algorithm);
        KeyFamily family = Algorithms.SignatureFamily(algorithm.Oid);
        AlgorithmIdentifier? stated = AlgorithmIdentifier.Of(signer[Role.DigestAlgorithm]);
        Digest customary = family == KeyFamily.Ed448 ? Digest.Shake256 : Digest.Sha512;
        digest = Digest.Find(stated?.Oid ?? implied ?? (Algorithms.TakesWholeMessage(family) ? customary.Oid : null));
        bool oddHash = stated is { } given && !Digest.IsHash(given);
        SignatureScheme? scheme = digest is null ? null : Algorithms.Scheme(algorithm, digest.Oid);
        check.State = family == KeyFamily.Other ? SignatureState.UnknownAlgorithm
            : oddHash && family == KeyFamily.Ed448 ? SignatureState.MismatchedDigest
            : oddHash || digest is null ? SignatureState.UnknownDigest
            : scheme is null ? SignatureState.UnsupportedParameters
            : implied is not null && implied != digest.Oid ? SignatureState.MismatchedDigest
            : SignatureState.NotChecked;
        return check.State == SignatureState.NotChecked ? scheme : null;
    }

    private void Verify(
        Signer signer, SignatureCheck check, List<Credential> named, SignatureScheme scheme,
        ReadOnlySpan<byte> message, ReadOnlySpan<byte> signature, bool isHash = false)
    {
        check.State = SignatureState.Invalid;
        foreach (Credential credential in named)
        {
            PublicKey key = credential.Key;
            if (check.Credentials.Count > 0)
            {
                // The same key may be certified again; the trust stage picks among its certificates.
                if (key.Equals(check.Credentials[0].Key))
                {
                    check.Credentials.Add(credential);
                }

                continue;
            }

            check.ParameterSource = key.InheritsParameters ? poolOf(signer.Layer).ParameterSource(credential) : null;
            key = check.ParameterSource is { } source ? key.WithParametersOf(source.Key) : key;
            key.CheckSize(package.Budget);
            SpendSignatures(key.Effort - (credential == named[0] ? 1 : 0));
            package.Budget.HashedBytes.Spend(message.Length);
            check.State = key.InheritsParameters ? SignatureState.NoCertificate
                : key.Verify(scheme, message, signature, isHash) ? SignatureState.Valid
                : SignatureState.Invalid;
            if (check.State == SignatureState.Valid)
            {
                check.Credentials.Add(credential);
            }
        }
    }
}
