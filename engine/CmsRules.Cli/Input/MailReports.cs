using CmsRules.Cryptography;
using CmsRules.Layers;
using CmsRules.Rules;

namespace CmsRules.Cli.Input;

/// <summary>Checks the packages in a MIME message, and says what else it holds in the report of the first.</summary>
/// <remarks>
/// A mail with a key package attached may be signed itself, or have a part with only certificates. Those are CMS too,
/// and would fail a rule that demands keys. If that rule says <c>spares-mail</c>, they are passed over instead: they
/// give the keys no authority, and anyone could have removed them.
/// </remarks>
internal sealed class MailReports(Func<Unwrapped, Report> check, Rulebook book)
{
    public const string PassedOver = "input.part-passed-over";
    public const string KeyNotChecked = "input.key-not-checked";

    private const int MaxSignedMails = 8;

    private readonly List<(Report Report, string Part, bool IsCompanion)> _checked = [];
    private readonly List<string> _partsWithKeys = [];
    private readonly List<string> _opaqueParts = [];
    private readonly MailLimit _signedMails = new();

    /// <param name="parts">What a message holds, with at least one package.</param>
    public List<Report> Check(List<Unwrapped> parts)
    {
        Add(parts, depth: 0);
        bool hasPackage = _checked.Exists(entry => !entry.IsCompanion);
        List<Report> reports = [];
        List<Remark> remarks = [.. _partsWithKeys.Select(KeyRemark), .. _opaqueParts.Select(OpaqueRemark)];
        foreach ((Report report, string part, bool isCompanion) in _checked)
        {
            if (isCompanion && hasPackage)
            {
                remarks.Add(CompanionRemark(report, part));
                report.Dispose();
            }
            else
            {
                reports.Add(report);
            }
        }

        Amend(reports[0], remarks);
        return reports;
    }

    private void Add(List<Unwrapped> parts, int depth)
    {
        foreach (Unwrapped part in parts)
        {
            if (part.Kind == PartKind.Key)
            {
                _partsWithKeys.Add(part.Part!);
                continue;
            }

            if (part.Kind == PartKind.Opaque)
            {
                _opaqueParts.Add(part.Part!);
                continue;
            }

            Report report = check(part);
            List<Unwrapped>? inside = IsOnlyLackingKeys(report) ? Inside(report, part, depth) : null;
            _checked.Add((report, part.Part!, IsCompanion: inside is not null));
            Add(inside ?? [], depth + 1);
        }
    }

    /// <summary>Whether it is signed data, or only certificates, where a key package is demanded.</summary>
    private static bool IsOnlyLackingKeys(Report report)
    {
        Package package = report.Analysis.Package;
        return report.Findings.Any(finding => finding is { Source.SparesMail: true, Severity: Severity.Error })
            && !package.HasFatalFault
            && package.Layers is [{ Mechanism: Mechanism.Signature }, .. var inner]
            && inner is [] or [{ Mechanism: Mechanism.Octets }];
    }

    /// <summary>
    /// The packages and keys in a mail that stands inside its signature (RFC 8551 §3.5.2). Null if its content cannot
    /// be searched, in which case its own report stands.
    /// </summary>
    private List<Unwrapped>? Inside(Report report, Unwrapped part, int depth)
    {
        if (part.Detached is not null || report.Analysis.Package.Layers is not [_, var data])
        {
            return [];
        }

        byte[] content = data.Node.Bytes.ToArray();
        string name = $"the signed content of {part.Part}";
        if (InputForms.AsMail(content) is not { } mail)
        {
            // A CMS message that was signed as data is the sender's mistake, and must not pass for a mail.
            List<Unwrapped> found = MailPart.Search(content, name);
            return found.TrueForAll(inner => inner.Kind != PartKind.Package) ? found : null;
        }

        try
        {
            List<Unwrapped> found = SecureMail.Read(mail, _signedMails, $" in {name}");
            bool fits = depth < MaxSignedMails && _checked.Count + found.Count <= InputForms.MaxPackages;
            return fits ? found : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static Remark KeyRemark(string part) => new(
        MailRemark.BareKey,
        $"There seems to be a key in {part}, which is no CMS message and was not checked. Save the part and check "
        + "it on its own; for PKCS #8, with --as private-key.");

    private static Remark OpaqueRemark(string part) =>
        new(MailRemark.OpaquePart, $"Nothing in {part} was checked, as it is an archive or OpenPGP.");

    private static Remark CompanionRemark(Report report, string part)
    {
        List<Signer> signers = report.Analysis.Package.Layers[0].Signers;
        if (signers.Count == 0)
        {
            return new Remark(
                MailRemark.SparedPart,
                $"There is no key package in {part}, and no signer. Its certificates and CRLs were not used.");
        }

        bool isBroken = signers.Exists(signer =>
            report.Analysis.Protection[signer] is { State: SignatureState.Invalid } or { Digest: DigestState.Differs });
        string signature = isBroken ? "does not verify" : "was not judged";
        return new Remark(
            isBroken ? MailRemark.BrokenSignature : MailRemark.SparedPart,
            $"The mail signature in {part} {signature}. It has no bearing on the keys; --profile cms checks it.");
    }

    private void Amend(Report report, List<Remark> remarks)
    {
        var input = new Region(report.Analysis.Package.Input);
        RuleFailure FailureOf(Remark remark) => new(
            ((CmsLanguage)book.Language).Remarks[remark.Kind],
            new RuleSubject(new Fault(FaultKind.OtherFormat, null, input, remark.Message)));

        var builder = new ReportBuilder(new Evaluation(report.Analysis, book.Rules), book.Overrides);
        List<Finding> findings = builder.Findings(remarks.ConvertAll(FailureOf));
        Unchecked? gap = null;
        if (_partsWithKeys.Count > 0)
        {
            string parts = Printable.Count(_partsWithKeys.Count, "part");
            gap = new Unchecked("input", "input", $"the message has {parts} with keys outside CMS");
        }

        report.Amend(findings, builder.Omitted, gap);
    }

    private sealed record Remark(MailRemark Kind, string Message);
}
