using CmsRules.Layers;

namespace CmsRules.Cryptography;

/// <summary>Verifies signers as RFC 5652 §5.6 and §11.4 describe, over the bytes as they were sent.</summary>
internal sealed class SignatureVerifier(Package package, ContentHashes hashes, Func<Layer, CertificatePool> poolOf)
{
    /// <summary>The hash that a signer uses; null if its algorithms cannot be used.</summary>
    public static Digest? DigestOf(Signer signer) => HasDamagedAlgorithm(signer) ? null : SchemeOf(signer).Digest;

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

        (SignatureScheme? scheme, Digest? digest, check.State) = SchemeOf(signer);
        if (scheme is null)
        {
            return check;
        }

        Node? signed = signer[Role.SignedPart];
        if (signed is not null && (content is not null || isStreamed))
        {
            check.Digest = CompareDigest(signer, digest!, content);
        }

        package.Budget.Signatures.Spend();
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
    /// Compares an owner's message digest attribute with the hash of some content; if none is given, of its layer's.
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

    /// <summary>How a signer's signature is to be verified, or else the state that says why it cannot be.</summary>
    private static (SignatureScheme? Scheme, Digest? Digest, SignatureState State) SchemeOf(Signer signer)
    {
        if (AlgorithmIdentifier.Of(signer[Role.Algorithm]) is not { } algorithm)
        {
            return (null, null, SignatureState.NoAlgorithm);
        }

        KeyFamily family = Algorithms.SignatureFamily(algorithm.Oid);
        if (family == KeyFamily.Other)
        {
            return (null, null, SignatureState.UnknownAlgorithm);
        }

        AlgorithmIdentifier? stated = AlgorithmIdentifier.Of(signer[Role.DigestAlgorithm]);
        if (stated is { } given && !Digest.IsHash(given))
        {
            // Ed448 allows one hash, so any other is a mismatch whether or not we have it (RFC 8419 §3.1).
            bool isEd448 = family == KeyFamily.Ed448;
            return (null, null, isEd448 ? SignatureState.MismatchedDigest : SignatureState.UnknownDigest);
        }

        // A signer with no digest algorithm of its own uses the one that goes with its signature algorithm.
        string? implied = Algorithms.DigestOf(algorithm);
        if (Digest.Find(stated?.Oid ?? implied ?? algorithm.Known!.Hash?.Oid) is not { } digest)
        {
            return (null, null, SignatureState.UnknownDigest);
        }

        if (Algorithms.Scheme(algorithm, digest.Oid) is not { } scheme)
        {
            return (null, null, SignatureState.UnsupportedParameters);
        }

        return implied is null || implied == digest.Oid
            ? (scheme, digest, SignatureState.NotChecked)
            : (null, null, SignatureState.MismatchedDigest);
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

            // The first key's first step was paid for with the signer.
            package.Budget.Signatures.Spend(credential == named[0] ? key.Effort - 1 : key.Effort);
            package.Budget.HashedBytes.Spend(message.Length);
            if (key.InheritsParameters)
            {
                check.State = SignatureState.NoCertificate;
            }
            else if (key.Verify(scheme, message, signature, isHash))
            {
                check.State = SignatureState.Valid;
                check.Credentials.Add(credential);
            }
            else
            {
                check.State = SignatureState.Invalid;
            }
        }
    }
}
