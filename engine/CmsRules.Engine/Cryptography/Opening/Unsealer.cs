using System.Security.Cryptography;
using CmsRules.Layers;

namespace CmsRules.Cryptography;

/// <summary>
/// Opens the layers that need one of the receiver's keys: encryption, MACs, and those left to an opener.
/// </summary>
internal sealed class Unsealer(Package package, KeyRing keys, bool skip, SignatureVerifier digests)
{
    private const string Plaintext = "plaintext";

    private readonly PlaintextShape _shape = new(package);

    private PackageBudget Budget => package.Budget;

    private ProofOfOrigin Proof => package.Schema.ProofOfOrigin;

    /// <summary>The name of the key of a layer that has no recipients, if it gives one.</summary>
    public static Node? KeyNameOf(Layer layer) =>
        layer[Role.KeyName] ?? layer.Find(layer.Schema[AttributeRole.KeyName])?.Value;

    public OpeningState Decrypt(Layer layer, Opening opening)
    {
        bool tagged = layer.Mechanism == Mechanism.AuthenticatedEncryption;
        if (AlgorithmIdentifier.Of(layer[Role.Cipher]) is not { } algorithm || layer.ContentOid is null
            || layer[Role.Ciphertext]?.ContainsMalformed == true || (tagged && layer.UndamagedPart(Role.Check) is null))
        {
            return OpeningState.NotChecked;
        }

        if (layer[Role.Ciphertext] is not { } ciphertext)
        {
            return layer.ContentTypeFields[0].Parent!.Value.IsMalformed
                ? OpeningState.NotChecked
                : OpeningState.NoCiphertext;
        }

        Cipher? cipher = Cipher.Of(algorithm);
        if (Cipher.Find(algorithm.Oid) is { } known && known.IsAead != tagged)
        {
            return OpeningState.WrongCipherKind;
        }

        // No key can make such a tag verify, and a rule says why (RFC 5084 §3).
        if (cipher is { IsAead: true } && layer[Role.Check]!.Value.Bytes.Length != cipher.TagLength)
        {
            return OpeningState.NotChecked;
        }

        if (skip)
        {
            return OpeningState.Skipped;
        }

        List<ContentKey> candidates = Candidates(layer, opening, cipher?.KeyLength ?? 0);
        if (cipher is null && !opening.NoKeyHelps)
        {
            opening.Reason = $"the cipher {package.Schema.NameOf(algorithm.Oid)} is not supported, or lacks parameters";
            opening.NoKeyHelps = true;
        }

        if (candidates.Count == 0)
        {
            return opening.State;
        }

        if (cipher is null)
        {
            return OpeningState.UnknownCipher;
        }

        opening.IsMalleable = cipher.Mode == CipherMode.Cbc;
        candidates = opening.IsMalleable ? ChosenBlindly(candidates) : candidates;
        return Decrypt(layer, opening, cipher, ciphertext.Content, candidates);
    }

    public OpeningState VerifyMac(Layer layer, Opening opening)
    {
        if (AlgorithmIdentifier.Of(layer[Role.Algorithm]) is not { } algorithm
            || layer.UndamagedPart(Role.Check) is not { } mac
            || !layer.HasContent)
        {
            return OpeningState.NotChecked;
        }

        Node? attributes = layer[Role.SignedPart];
        if (Digest.OfHmac(algorithm.Oid) is not { } hash)
        {
            return OpeningState.UnknownMac;
        }

        OpeningState digest = attributes is null ? OpeningState.Open : CompareDigest(layer);
        if (digest != OpeningState.Open)
        {
            return digest;
        }

        if (attributes is null && layer.IsContentStreamed)
        {
            throw Budget.NeedsContentInMemory("a MAC with no authenticated attributes");
        }

        List<ContentKey> candidates = Candidates(layer, opening, 0);
        OpeningState state = candidates.Count == 0 ? opening.State : OpeningState.DecryptionFailed;
        foreach (ContentKey candidate in candidates)
        {
            Budget.HashedBytes.Spend(attributes?.Encoded.Length ?? layer.Content!.Value.Length);
            byte[] substitute = RandomNumberGenerator.GetBytes(32);
            byte[]? key = CryptoErrors.Try(candidate.Recover);
            if (key is not null || candidate.HidesFailure)
            {
                state = OpeningState.BadMac;
            }

            byte[] used = key is { Length: >= ContentKey.MinLength } ? key : substitute;
            byte[] computed = hash.Hmac(used, attributes?.WithUniversalTag ?? layer.Content!.Value.Span);
            CryptographicOperations.ZeroMemory(key);
            if (CryptographicOperations.FixedTimeEquals(computed, mac.Bytes))
            {
                (opening.Key, layer.ProvesOrigin) = (candidate, candidate.ProvesOrigin);
                return OpeningState.Open;
            }
        }

        opening.IsMalleable = candidates.Exists(candidate => candidate.IsMalleable);
        return state;
    }

    public OpeningState AskOpeners(Layer layer, Opening opening)
    {
        var mechanisms = layer.Recipients.Select(recipient => AlgorithmIdentifier.Of(recipient[Role.Algorithm])?.Oid)
            .OfType<string>().Distinct().Take(3).Select(package.Schema.NameOf);
        opening.Reason = $"{layer.Name} with the mechanism {string.Join(", ", mechanisms)} needs an opener";
        opening.NoKeyHelps = true;
        if (layer.Node.ContainsMalformed)
        {
            return OpeningState.NotChecked;
        }

        if (skip || opening.IsNamedForOthers)
        {
            return skip ? OpeningState.Skipped : OpeningState.SetAside;
        }

        var part = new SealedPart(layer.Oid, layer.Path, layer.Node.Encoded.Memory);
        try
        {
            if (keys.Openers.Select(opener => opener.Open(part)).FirstOrDefault(it => it is not null) is not { } opened)
            {
                return OpeningState.Sealed;
            }

            layer.ContentOid = package.Schema.OidOf(opened.ContentType) ?? throw new FormatException();
            (layer.Content, layer.ProvesOrigin) = (Copy(opened.Content, Plaintext), opened.ProvesOrigin);
            layer.OpenedAttributes = opened.Attributes.IsEmpty ? null : Copy(opened.Attributes, "opened attributes");
            return OpeningState.Open;
        }
        catch (Exception problem) when (problem.IsRefusal())
        {
            return OpeningState.DecryptionFailed;
        }
    }

    private OpeningState Decrypt(
        Layer layer, Opening opening, Cipher cipher, Region ciphertext, List<ContentKey> candidates)
    {
        byte[]? associated = cipher.IsAead ? layer[Role.SignedPart]?.WithUniversalTag : null; // RFC 5083 §2.2
        byte[]? tag = cipher.IsAead ? layer[Role.Check]!.Value.Bytes.ToArray() : null;
        foreach (ContentKey candidate in candidates)
        {
            Budget.WorkingBytes.Spend(ciphertext.Length);

            // RFC 3218 §2.3.2: without a key, do the same work under a random one, and fail in the same way.
            byte[] substitute = RandomNumberGenerator.GetBytes(cipher.KeyLength);
            byte[]? key = CryptoErrors.Try(candidate.Recover);
            byte[]? plaintext = cipher.Decrypt(key ?? substitute, ciphertext.Memory, associated, tag);
            CryptographicOperations.ZeroMemory(key);
            Region? content = plaintext is null ? null : new Region(new Source(Budget.Own(plaintext), Plaintext));

            // Padding is a weak check, so the plaintext must also have the shape that its type demands.
            bool lacksHeader = false;
            if (content is { } unpadded && opening.IsMalleable)
            {
                content = _shape.ContentOf(unpadded, layer.ContentOid!, out lacksHeader);
            }

            if (content is null || key is null)
            {
                continue;
            }

            if (opening.Key is not null)
            {
                layer.Content = null;
                return OpeningState.AmbiguousKey;
            }

            (opening.Key, layer.Content, opening.LacksHeader) = (candidate, content, lacksHeader);
            layer.ProvesOrigin &= candidate.ProvesOrigin && cipher.TagLength >= Proof.MinTagBytes;

            // A wrong key passes the padding check once in 256 tries, so guessed keys must all be tried.
            if (candidate.Recipient is not null)
            {
                break;
            }
        }

        return opening.Key is null ? OpeningState.DecryptionFailed : OpeningState.Open;
    }

    /// <summary>
    /// Anyone can add a recipient with a content key of their own. Were that tried only after another key had given
    /// bad padding, the verdict would show the padding. So one key for CBC is chosen without a look at any plaintext.
    /// Several are left only among passwords and RSA keys with no certificate, where there is nothing else to go by.
    /// </summary>
    private static List<ContentKey> ChosenBlindly(List<ContentKey> candidates)
    {
        if (candidates is [_] or [{ Recipient: null }, ..])
        {
            return candidates;
        }

        List<ContentKey> sorted = [.. candidates.OrderBy(it => it.Recipient!.Node.Encoded.Memory, ByContent.Instance)];
        foreach (ContentKey candidate in sorted.Where(candidate => !candidate.IsUnchecked))
        {
            if (CryptoErrors.Try(candidate.Recover) is { } key)
            {
                return [candidate with { Recover = () => key }];
            }
        }

        List<ContentKey> guesses = sorted.FindAll(candidate => candidate.IsUnchecked);
        if (guesses.Find(guess => guess.Certificate is not null) is { } named)
        {
            return [named];
        }

        // With no key at all, one failed attempt still does the work that a wrong key would.
        return guesses.Count > 0 ? guesses : [sorted[0] with { Recover = () => null }];
    }

    /// <summary>The keys to try. If there are none, the opening's state says why.</summary>
    private List<ContentKey> Candidates(Layer layer, Opening opening, int keyLength)
    {
        if (opening.IsNamedForOthers)
        {
            opening.State = OpeningState.SetAside;
            return [];
        }

        if (layer.Recipients.Count == 0 && !layer.Node.ContainsMalformed)
        {
            Node? name = KeyNameOf(layer);
            opening.State = keys.HasKeys ? OpeningState.NoKey : OpeningState.Sealed;
            bool mayProve = Proof.Allows(KeySource.NamedKey, null);
            return
            [
                .. keys.SecretsNamed(name).DistinctBy(Convert.ToHexString).Select(key =>
                    new ContentKey(null, () => [.. key]) { ProvesOrigin = mayProve && keys.ProvesOrigin(key) }),
            ];
        }

        var matcher = new RecipientMatcher(keys, package, opening, keyLength);
        List<ContentKey> found = matcher.Match(layer);
        if (matcher.KeyFault is { } fault)
        {
            string cause = Printable.Escape($"{fault.GetType().Name}: {fault.Message.TrimEnd('.')}");
            opening.State = OpeningState.Sealed;
            opening.Reason = $"the private key is unavailable ({cause})";
            opening.KeyIsUnavailable = true;
            return [];
        }

        if (matcher.External is { } mechanism)
        {
            opening.Reason = $"the recipient's mechanism {mechanism} needs an opener";
        }

        opening.State = StateWithoutKey(layer, matcher);
        opening.Unsupported = matcher.UnsupportedRecipient;
        if (found.Count == 0 && opening.State == OpeningState.Sealed)
        {
            NoteIfNoKeyHelps(layer, opening, needsOpener: matcher.External is not null);
        }

        return found;
    }

    private OpeningState StateWithoutKey(Layer layer, RecipientMatcher matcher)
    {
        if (matcher.Unsupported is { } unsupported)
        {
            return unsupported;
        }

        if (matcher.External is not null || !keys.HasKeys)
        {
            return OpeningState.Sealed;
        }

        // The receiver's recipient may be among the bytes that could not be read.
        return layer.Node.ContainsMalformed ? OpeningState.NotChecked : OpeningState.NoRecipient;
    }

    private void NoteIfNoKeyHelps(Layer layer, Opening opening, bool needsOpener)
    {
        var lacks = layer.Recipients.ConvertAll(recipient => RecipientSupport.LackOf(recipient, package.Schema));
        opening.NoKeyHelps = lacks.Count > 0 && !lacks.Contains(null);
        if (opening.NoKeyHelps && !needsOpener)
        {
            opening.Reason = $"{lacks[0]!.What} is not supported";
        }
    }

    // RFC 5652 §9.3
    private OpeningState CompareDigest(Layer layer)
    {
        if (AlgorithmIdentifier.Of(layer[Role.DigestAlgorithm]) is not { } algorithm)
        {
            return OpeningState.NotChecked;
        }

        return Digest.Find(algorithm.Oid) is not { } digest
            ? OpeningState.UnknownDigest
            : digests.CompareDigest(layer, digest, null) switch
            {
                DigestState.Matches => OpeningState.Open,
                DigestState.Differs => OpeningState.BadDigest,
                _ => OpeningState.NotChecked,
            };
    }

    private Region Copy(ReadOnlyMemory<byte> bytes, string name)
    {
        byte[] copy = Budget.Allocate(bytes.Length);
        bytes.CopyTo(copy);
        return new Region(new Source(copy, name));
    }
}
