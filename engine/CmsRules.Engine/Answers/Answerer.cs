using System.Security.Cryptography;
using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Rules;
using CmsRules.Syntax;
using CmsRules.Text;
using CmsRules.Trust;
using CmsRules.Writing;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Security;

namespace CmsRules.Answers;

/// <summary>Writes the receipts or the error for one report (RFC 7191, with the algorithms of RFC 7192).</summary>
internal sealed class Answerer(Report report)
{
    private const string Aes256Cbc = "2.16.840.1.101.3.4.1.42";

    private readonly Analysis _analysis = report.Analysis;
    private readonly Composer _composer = new(report.Analysis.Package.Schema, new Reading(), new SecureRandom());
    private readonly List<string> _warnings = [];

    private Receiver Receiver => _analysis.Receiver;

    private Package Package => _analysis.Package;

    public AnswerSet Answer()
    {
        // Two parties that answered each other's answers would never stop.
        bool isAnswer = Package.Layers.FindAll(layer => layer.IsLeaf) is [_, ..] payloads
            && payloads.TrueForAll(payload => payload.Mechanism is Mechanism.Receipt or Mechanism.Error);
        List<Answer> messages = isAnswer ? [] : report.Verdict == Verdict.Rejected ? Error() : Receipts();
        _composer.Reading.ThrowIfAny();
        return new AnswerSet(messages, [.. _warnings.Distinct().Select(Printable.Escape)]);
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
        string? obstacle = report.Verdict != Verdict.Accepted ? "the verdict is incomplete"
            : _analysis.Options.Skip != Checks.None ? "a check was skipped"
            : Receiver.Names.IsEmpty ? "the receiver has no name"
            : Receiver.Signing is null ? "the receiver has no signing key"
            : null;
        if (obstacle is not null && requests.Count > 0)
        {
            _warnings.Add($"A receipt was asked for, but none was written: {obstacle}.");
        }

        return obstacle is null ? requests.ConvertAll(Receipt) : [];
    }

    private Answer Receipt(ReceiptRequest request)
    {
        var receipt = new YamlMap
        { ["receiptOf"] = new YamlMap { ["pkgID"] = request.PackageId }, ["receivedBy"] = OwnName() };
        Content content = Signed(_composer.Encode(Package.Schema.ContentType(Mechanism.Receipt), receipt));
        content = request.Encrypt ? Encrypted(content, request) : content;
        return new Answer(
            AnswerKind.Receipt, _composer.ContentInfo(content),
            request.To.ConvertAll(name => Printable.Escape($"{name}")));
    }

    private List<Answer> Error()
    {
        if (Receiver.Names.IsEmpty)
        {
            _warnings.Add("No error was written: the receiver has no name.");
            return [];
        }

        bool exposed = Package.Layers.Exists(CouldBeOracle)
            || (Package.Layers.Count == 0 && _analysis.Protection.TriedMalleable);
        ErrorCode code = Package.Schema.Errors[Receiver.GenericErrors ? "other"
            : exposed ? "decryptFailure" : report.Error!];
        ReceiptRequest? identifier = ReceiptRequest.In(Package)
            .FirstOrDefault(request => !exposed || request.Occurrence.Layer.Encryptions == 0);
        var error = new YamlMap
        {
            ["errorOf"] = identifier is null ? null : new YamlMap { ["pkgID"] = identifier.PackageId },
            ["errorBy"] = OwnName(),
            ["errorCode"] =
                code.Oid is null ? new YamlMap { ["enum"] = code.Name } : new YamlMap { ["oid"] = code.Oid },
        };
        Content content = _composer.Encode(Package.Schema.ContentType(Mechanism.Error), error);
        content = Receiver.Signing is null ? content : Signed(content);
        return [new Answer(AnswerKind.Error, _composer.ContentInfo(content), [])];
    }

    /// <summary>
    /// Whether anyone could have changed a CBC ciphertext that was decrypted, and could learn from the code what it
    /// decrypted to. Not so if a trusted signature covers the ciphertext, or if its plaintext is sound and wholly
    /// vouched for: then no change was made that matters.
    /// </summary>
    private bool CouldBeOracle(Layer layer) => _analysis.Protection[layer].IsMalleable
        && !layer.Enclosing.Any(IsProven)
        && !(layer.Inner is [var plaintext] && IsProven(plaintext)
            && !report.Findings.Any(finding => IsInFrame(finding, plaintext)));

    /// <summary>Whether an error concerns the encoding of a layer outside the content that it vouches for.</summary>
    private static bool IsInFrame(Finding finding, Layer layer) =>
        finding is { Severity: Severity.Error, Stage: Stage.Syntax } && finding.Place.Node is { } node
        && RootOf(node) == layer.Node
        && !layer.Signers.Exists(signer =>
            signer[Role.SignedPart] is { } signed && signed.Start <= node.Start && node.End <= signed.End);

    private static Node RootOf(Node node) => node.Parent is { } parent ? RootOf(parent) : node;

    private bool IsProven(Layer layer) => layer.ProvesOrigin && _analysis.Protection[layer].State == OpeningState.Open
        && !layer.Node.IsDamaged
        && layer.Signers.TrueForAll(signer =>
            _analysis.Protection[signer].Holds(signer) && _analysis.Trust[signer].State == TrustState.Trusted);

    private YamlMap OwnName() => new()
    { ["sirenType"] = Receiver.Names[0].Type, ["sirenValue"] = Receiver.Names[0].Value };

    private Content Signed(Content content)
    {
        var signing = new Signing(_composer, Receiver.Signing!);
        var attributes = new YamlMap
        { [Package.Schema[AttributeRole.SigningTime].Name] = _analysis.Now.ToUnixTimeSeconds() };
        YamlMap signedData = Signing.SignedData(
            content, [signing.SignerInfo(content.Oid, content.Bytes, attributes)], Chain(signing.Certificate));
        return _composer.Encode(Package.Schema.ContentType(Mechanism.Signature), signedData);
    }

    /// <summary>A certificate and those of its issuers that the receiver was given.</summary>
    private List<Certificate> Chain(Certificate first)
    {
        List<Certificate> chain = [first];
        bool IssuedLast(Certificate candidate) => !candidate.IsSelfIssued && !chain.Contains(candidate)
            && chain[^1].Parsed.IssuerDN.Equivalent(candidate.Subject, true);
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
            if (CertificateFor(name, request.Occurrence.Layer) is { } certificate)
            {
                recipients.Add(sealing.To(certificate, new RecipientChoices()));
            }
            else
            {
                _warnings.Add(
                    $"The receipt is not encrypted to {name}: no certificate for encrypting to that name is at hand.");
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

    /// <summary>One that the receiver was given, or a carried one that is trusted: no signature covers those.</summary>
    private Certificate? CertificateFor(EntityName name, Layer layer)
    {
        X509Name? subject = name.Type == Receiver.DnNameType
            ? Refusals.Try(() => X509Name.GetInstance(name.Value))
            : null;
        bool Fits(Certificate certificate) => subject?.Equivalent(certificate.Subject, true) == true
            && Sealing.CanEncryptTo(certificate)
            && certificate.NotBefore <= _analysis.Now.UtcDateTime && _analysis.Now.UtcDateTime <= certificate.NotAfter
            && certificate.Key.Managed is not null;
        try
        {
            return Receiver.Certificates.FirstOrDefault(Fits) ?? layer.WithAllInside()
                .SelectMany(inner => _analysis.Protection.PoolOf(inner).Carried.Where(Fits)
                    .Where(carried => _analysis.Trust.PathOf(carried, inner).State == TrustState.Trusted))
                .FirstOrDefault();
        }
        catch (LimitException)
        {
            return null;
        }
    }
}
