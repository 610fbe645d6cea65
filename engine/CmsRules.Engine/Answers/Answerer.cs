using System.Security.Cryptography;
using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Pipeline;
using CmsRules.Reports;
using CmsRules.Trust;
using CmsRules.Writing;
using Org.BouncyCastle.Security;

namespace CmsRules.Answers;

/// <summary>Writes the receipts or the error for one report (RFC 7191, with the algorithms of RFC 7192).</summary>
internal sealed class Answerer(Report report)
{
    private static readonly string Aes256Cbc = KnownAlgorithm.OidOf("aes256-cbc");

    private readonly Analysis _analysis = report.Analysis;
    private readonly Composer _composer = new(report.Analysis.Package.Schema, new YamlBinder(), new SecureRandom());
    private readonly Audiences _audiences = new(report.Analysis.Receiver.Names.Contains, onlyInView: false);
    private readonly List<string> _warnings = [];

    private Receiver Receiver => _analysis.Receiver;

    private Package Package => _analysis.Package;

    public AnswerSet Answer()
    {
        var guard = new OracleGuard(report);
        List<Answer> messages = [];
        if (report.Verdict == Verdict.Rejected && guard.MustHideCause())
        {
            messages = Error("decryptFailure", guard.ReferenceOutside());
        }
        else if (!IsAnswer())
        {
            messages = report.Verdict == Verdict.Rejected ? Error(report.Error!, FaultyReference(guard)) : Receipts();
        }

        _composer.Binder.ThrowIfAny();
        return new AnswerSet(messages, [.. _warnings.Distinct().Select(Printable.Escape)]);
    }

    /// <summary>Two parties that answered each other's answers would never stop.</summary>
    private bool IsAnswer() => Package.Layers.FindAll(layer => layer.IsLeaf) is [_, ..] payloads
        && payloads.TrueForAll(payload => payload.Mechanism is Mechanism.Receipt or Mechanism.Error);

    /// <summary>
    /// An identifier that was sent encrypted goes into an error only if its own sender is at fault. Otherwise anyone
    /// could have it read out, by spoiling what stands around the ciphertext.
    /// </summary>
    private Reference? FaultyReference(OracleGuard guard)
    {
        ReceiptRequest? request = FaultyPackage();
        bool mayBeHidden = request?.Occurrence.Layer.Encryptions != 0 && Package.Layers.Exists(it => it.Encrypts);
        return mayBeHidden && !guard.IsCovered(report.Findings[0])
            ? guard.ReferenceOutside()
            : Reference.ForError(request, Receiver);
    }

    /// <summary>The identifier around the root cause; else the only one that there is inside it.</summary>
    private ReceiptRequest? FaultyPackage()
    {
        if ((report.Findings[0].Layer ?? Package.Layers.FirstOrDefault()) is not { } faulty)
        {
            return null;
        }

        if (ReceiptRequest.For(faulty, Package.Schema) is { } around)
        {
            return around;
        }

        HashSet<Layer> inside = [.. faulty.WithAllInside()];
        var identifiers = ReceiptRequest.In(Package).Where(request => inside.Contains(request.Occurrence.Layer))
            .DistinctBy(request => Convert.ToHexString(request.PackageId));
        return identifiers.ToList() is [var only] ? only : null;
    }

    private List<Answer> Receipts()
    {
        // Two signers of one layer may carry the same request, which is one request.
        List<ReceiptRequest> requests =
        [
            .. ReceiptRequest.In(Package)
                .Where(request => request.AsksForReceipts && request.Occurrence.IsAuthenticated)
                .Where(request => !Report.IsWithin(request.Occurrence.Layer, report.SetAside))
                .Where(request => Receiver.Names.IsEmpty || (request.From?.Exists(Receiver.Names.Contains) ?? true))
                .DistinctBy(request => (request.Occurrence.Layer, Convert.ToHexString(request.Value.Bytes))),
        ];
        string? obstacle = ObstacleToReceipts();
        if (obstacle is not null && requests.Count > 0)
        {
            _warnings.Add($"A receipt was asked for, but none was written: {obstacle}.");
        }

        // RFC 7906 §9: a receipt says that all in the identifier's scope was processed.
        HashSet<Layer> partly = [.. report.SetAside.SelectMany(member => member.Enclosing)];
        int withheld = requests.RemoveAll(request => partly.Contains(request.Occurrence.Layer));
        if (withheld > 0 && obstacle is null)
        {
            _warnings.Add("A receipt was asked for, but none was written: a member that it covers was set aside.");
        }

        return obstacle is null ? requests.ConvertAll(Receipt) : [];
    }

    private string? ObstacleToReceipts()
    {
        if (report.Verdict != Verdict.Accepted)
        {
            return "the verdict is incomplete";
        }

        if (_analysis.Options.Skip != Checks.None)
        {
            return "a check was skipped";
        }

        if (Receiver.Names.IsEmpty)
        {
            return "the receiver has no name";
        }

        return Receiver.Signing is null ? "the receiver has no signing key" : null;
    }

    private Answer Receipt(ReceiptRequest request)
    {
        var about = Reference.To(request, Receiver, _audiences);
        var receipt = new YamlMap
        { ["receiptOf"] = new YamlMap { ["pkgID"] = about.PackageId }, ["receivedBy"] = OwnName(about) };
        Content content = Signed(_composer.Encode(Package.Schema.ContentType(Mechanism.Receipt), receipt));
        content = request.Encrypt ? Encrypted(content, request) : content;
        return new Answer(
            AnswerKind.Receipt, _composer.ContentInfo(content),
            request.To.ConvertAll(name => Printable.Escape($"{name}")));
    }

    private List<Answer> Error(string cause, Reference? about)
    {
        if (Receiver.Names.IsEmpty)
        {
            _warnings.Add("No error was written: the receiver has no name.");
            return [];
        }

        ErrorCode code = Package.Schema.Errors[Receiver.GenericErrors ? "other" : cause];
        var error = new YamlMap
        {
            ["errorOf"] = about is null ? null : new YamlMap { ["pkgID"] = about.PackageId },
            ["errorBy"] = OwnName(about),
            ["errorCode"] =
                code.Oid is null ? new YamlMap { ["enum"] = code.Name } : new YamlMap { ["oid"] = code.Oid },
        };
        Content content = _composer.Encode(Package.Schema.ContentType(Mechanism.Error), error);
        content = Receiver.Signing is null ? content : Signed(content);
        return [new Answer(AnswerKind.Error, _composer.ContentInfo(content), [])];
    }

    private YamlMap OwnName(Reference? about)
    {
        EntityName name = about?.NameAsked ?? Receiver.Names[0];
        return new YamlMap { ["sirenType"] = name.Type, ["sirenValue"] = name.Value };
    }

    private Content Signed(Content content)
    {
        var signing = new Signing(_composer, Receiver.Signing!) { VerifyWith = OwnPublicKey() };
        var attributes = new YamlMap
        { [Package.Schema[AttributeRole.SigningTime].Name] = _analysis.Now.ToUnixTimeSeconds() };
        YamlMap signedData = Signing.SignedData(
            content, [signing.SignerInfo(content.Oid, content.Bytes, attributes)], Chain(signing.Certificate));
        return _composer.Encode(Package.Schema.ContentType(Mechanism.Signature), signedData);
    }

    /// <summary>With its issuer's DSA parameters, if it has none of its own.</summary>
    private PublicKey OwnPublicKey()
    {
        Certificate own = Receiver.Signing!.Certificate!;
        bool LendsParameters(Credential issuer) => issuer.Subject.Equals(own.Issuer) && !issuer.Key.InheritsParameters;
        return own.Key.InheritsParameters && _analysis.Certificates.Known.FirstOrDefault(LendsParameters) is { } lender
            ? own.Key.WithParametersOf(lender.Key)
            : own.Key;
    }

    /// <summary>A certificate and those of its issuers that the receiver was given.</summary>
    private List<Certificate> Chain(Certificate first)
    {
        List<Certificate> chain = [first];
        bool IssuedLast(Certificate candidate) => !candidate.IsSelfIssued && !chain.Contains(candidate)
            && chain[^1].Issuer.Equals(candidate.Subject);
        while (Receiver.Certificates.FirstOrDefault(IssuedLast) is { } issuer)
        {
            chain.Add(issuer);
        }

        return chain;
    }

    private Content Encrypted(Content content, ReceiptRequest request)
    {
        byte[] key = _composer.RandomBytes(32);
        var sealing = new Sealing(_composer, key);
        List<YamlMap> recipients = [];
        foreach (EntityName name in request.To)
        {
            if (CertificateFor(name, request.Occurrence.Layer) is { } certificate
                && CryptoErrors.Try(() => sealing.To(certificate, new RecipientChoices())) is { } recipient)
            {
                recipients.Add(recipient);
            }
            else
            {
                _warnings.Add(
                    $"The receipt is not encrypted to {name}: no certificate for encrypting to that name, with a valid "
                    + "path, is at hand.");
            }
        }

        var envelope = new YamlMap
        {
            ["version"] = Sealing.EnvelopedDataVersion(recipients, hasAttributes: false),
            ["recipientInfos"] = new YamlList(recipients),
            ["encryptedContentInfo"] = sealing.Encrypt(Sealing.WithFreshParameters(_composer, Aes256Cbc), content).Info,
        };
        CryptographicOperations.ZeroMemory(key);
        return recipients.Count == 0
            ? content
            : _composer.Encode((ContentType)Package.Schema.ContentTypes.ByName["enveloped-data"], envelope);
    }

    /// <summary>One that has a valid path, whether the receiver was given it or the package carries it.</summary>
    private Certificate? CertificateFor(EntityName name, Layer layer)
    {
        try
        {
            foreach (Layer inner in layer.WithAllInside())
            {
                var known = _analysis.Certificates.Known.OfType<Certificate>()
                    .Concat(_analysis.Protection.PoolOf(inner).Carried);
                if (known.FirstOrDefault(it => name.IsCertifiedBy(it) && CanEncryptTo(it, inner)) is { } found)
                {
                    return found;
                }
            }

            return null;
        }
        catch (LimitException)
        {
            return null;
        }
    }

    private bool CanEncryptTo(Certificate certificate, Layer layer)
    {
        if (!Sealing.CanEncryptTo(certificate) || certificate.Key.Managed is null)
        {
            return false;
        }

        // Anyone can put an anchor's key into a certificate of their own, which then has that anchor as its path.
        CertificationPath path = _analysis.Trust.PathOf(certificate, layer);
        return path is { State: TrustState.Trusted, Subject: Certificate vouched }
            && vouched.HasBodyOf(certificate)
            && !path.HasBrokenSignature
            && !(_analysis.Options.RequireCrl && path.WithoutCrl is not null);
    }
}
