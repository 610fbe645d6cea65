using System.Security.Cryptography;
using System.Text;

namespace CmsRules.Tests.Command;

/// <summary>MIME messages that hold more than a key package.</summary>
internal sealed class MailTests : IDisposable
{
    private static readonly byte[] Good = Repository.CaseBytes("rfc7906/01-one-key");
    private static readonly byte[] Bad = Repository.CaseBytes("rfc7906/12-key-use-differs");
    private static readonly byte[] CertsOnly =
        Packages.Build("{ signed-data: { signers: [], content: { data: '' }, encapContentInfo: "
            + "{ eContent: !omit '' }, certificates: [!file root.cer] } }");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void A_certs_only_part_does_not_change_the_verdict()
    {
        Ran good = Check(Mixed(Cms(CertsOnly), Cms(Good)));
        Assert.That(good.Output, Does.Contain("accepted, 1 key usable").And.Contain("no key package in part 1"));
        Assert.That(Check(Mixed(Cms(CertsOnly), Cms(Bad))).Output, Does.Contain("(attributeComparisonFailure)"));
        Assert.That(Check(Mixed(Cms(CertsOnly), Cms(CertsOnly))).Code, Is.EqualTo(1));
    }

    [Test]
    [OutsideProgram]
    public void Nor_does_the_signature_of_the_mail([Values("", "-nodetach")] string form)
    {
        Ran good = Check(Signed(Mixed("\nhello\n", Cms(Good)), form));
        Assert.That(good.Output, Does.Contain("accepted, 1 key usable").And.Contain("was not judged"));
        Assert.That(good.Output, Does.Not.Contain("labelled"));
        Assert.That(Check(Signed(Mixed(Cms(Bad)), form)).Output, Does.Contain("(attributeComparisonFailure)"));
        Assert.That(Check(Signed(Mixed("\nhello\n"), form)).Output, Does.Contain("There is no key package here"));
    }

    [Test]
    [OutsideProgram]
    public void A_broken_mail_signature_is_a_warning_but_rejects_where_any_CMS_is_checked()
    {
        string sound = Signed(Mixed("\nhello\n", Cms(Good)), "");
        string changed = sound.Replace("hello", "jello", StringComparison.Ordinal);
        Assert.That(Check(changed).Output, Does.Contain("accepted").And.Contain("does not verify"));
        Assert.That(Check(changed, "--profile", "cms", "--skip", "trust").Output, Does.Contain("(badMessageDigest)"));
        Assert.That(
            Check(sound, "--profile", "cms", "--skip", "trust").Output,
            Does.Contain("accepted").And.Not.Contain("labelled"));
    }

    [TestCase("severity: warning", "accepted, 1 key usable")]
    [TestCase("severity: error, error: other", "rejected (other)")]
    public void A_policy_can_override_a_remark(string change, string verdict)
    {
        string policy = _scratch.Write("policy.yaml", $$"""
            { version: 1, pack: site, overrides: [{ rule: input.part-passed-over, reason: Be strict., {{change}} }] }
            """);
        Assert.That(
            Check(Mixed(Cms(CertsOnly), Cms(Good)), "--rules", policy).Output,
            Does.Contain(verdict).And.Contain("overridden from notice: Be strict."));
    }

    [TestCase(9_000, 1, 1, "accepted")]
    [TestCase(10_001, 1, 1, "more than 10000 MIME parts")]
    [TestCase(1, 1, 140_000, "bytes in the headers of one MIME part")]
    [TestCase(30, 10_000, 1, "lines of MIME headers")]
    [TestCase(90, 1, 100_000, "bytes of MIME headers")]
    public void Parts_and_headers_are_limited(int parts, int headers, int length, string output)
    {
        string part = string.Concat(Enumerable.Repeat($"X: {new string('a', length)}\n", headers)) + "\nhello\n";
        Assert.That(Check(Mixed([Cms(Good), .. Enumerable.Repeat(part, parts)])).Output, Does.Contain(output));
    }

    [Test]
    public void A_package_that_was_signed_as_data_does_not_pass_for_a_mail() => Assert.That(
        Check(Mixed(Cms(Good), Cms(Repository.CaseBytes("rfc7906/01-key-package-as-data")))).Code, Is.EqualTo(1));

    [Test]
    public void A_key_outside_CMS_leaves_the_message_incomplete(
        [Values("pkcs8", "der", "pem", "quoted", "bare package", "pskc", "epilogue", "saved mail")] string form,
        [Values("rfc7906", "cms")] string profile)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        string part = form switch
        {
            "pkcs8" => Part("application/pkcs8", [1, 2, 3]),
            "der" => Part("application/octet-stream", key.ExportECPrivateKey()),
            "pem" => $"\nHere it is:\n{key.ExportPkcs8PrivateKeyPem()}\n",
            "quoted" => "\n> " + Party.Armor("CMS", Bad).Replace("\n", "\n> ", StringComparison.Ordinal),
            "bare package" => Part("application/x-keys", Packages.Encode("SymmetricKeyPackage", "[{ sKey: aa }]")),
            "pskc" => "Content-Type: text/xml\n\n<pskc:KeyContainer/>\n",
            "saved mail" => Part("application/octet-stream", Encoding.ASCII.GetBytes(Mixed(Cms(Bad)))),
            _ => "\nhello\n",
        };
        string mail = Mixed(Cms(Good), part) + (form == "epilogue" ? key.ExportECPrivateKeyPem() : "");
        Ran ran = Check(mail, "--profile", profile);
        Assert.That(ran.Output, Does.Contain(": incomplete\n").And.Contain("input.key-not-checked"));
        Assert.That(Check(mail, "--profile", profile, "--format", "json").Output, Does.Not.Contain("\"usable\":true"));
    }

    [Test]
    public void A_package_is_found_whatever_its_part_is_called([Values("der", "pem", "base64")] string form)
    {
        string part = form switch
        {
            "der" => Part("application/octet-stream; name=keys.der", Bad),
            "pem" => $"\nSee below.\n{Party.Armor("CMS", Bad)}",
            _ => $"Content-Type: application/cms\n\n{Convert.ToBase64String(Bad)}\n",
        };
        Assert.That(Check(Mixed(Cms(Good), part)).Output, Does.Contain("rejected (attributeComparisonFailure)"));
    }

    [Test]
    public void Text_pictures_and_certificates_get_no_remark_and_an_archive_gets_a_notice()
    {
        string mail = Mixed(
            "\nMany thanks\n", Part("image/png", [0x89, 0x50, 0x4E, 0x47, 0, 0]), Cms(Good),
            Part("application/pkix-cert", Repository.ContextBytes("root.cer")));
        Assert.That(Check(mail).Output, Does.EndWith(": accepted, 1 key usable\n"));
        Assert.That(
            Check(Mixed(Cms(Good), Part("application/zip", [0x50, 0x4B, 3, 4, 0]))).Output,
            Does.Contain("accepted").And.Contain("Nothing in part 2 (application/zip)"));
    }

    [Test]
    public void The_key_of_a_saved_EST_response_is_named([Values("", "HTTP/1.1 100 Continue\r\n\r\n")] string before)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        string pkcs8 = Part("application/pkcs8", key.ExportPkcs8PrivateKey());
        string response = $"{before}HTTP/1.1 200 OK\r\n{Mixed(pkcs8, Cms(CertsOnly))}";
        Assert.That(
            Check(response, "--profile", "cms").Output,
            Does.Contain("incomplete").And.Contain("part 1 (application/pkcs8)"));
        Assert.That(Check(response).Output, Does.Contain("rejected").And.Contain("part 1 (application/pkcs8)"));
        Assert.That(Check(pkcs8, "--profile", "cms", "--as", "private-key").Output, Does.Contain("1 key usable"));
    }

    [Test]
    public void Every_format_has_the_remark([Values("json", "sarif", "junit", "html")] string format) => Assert.That(
        Check(Mixed(Cms(Good), Part("application/pkcs12", [1])), "--format", format).Output,
        Does.Contain("part 2 (application/pkcs12)"));

    private Ran Check(string mail, params string[] options) =>
        Ran.Check([_scratch.Write("mail.eml", mail), .. options]);

    /// <summary>A mail from someone whom the receiver does not trust.</summary>
    private string Signed(string content, string form)
    {
        _scratch.Write("content.txt", content);
        string[] arguments = ["cms", "-sign", "-in", "content.txt", "-signer", Repository.Context("stranger.pem")];
        return _scratch.OpenSsl(form.Length == 0 ? arguments : [.. arguments, form]).Output;
    }

    private static string Cms(byte[] package) => Part("application/pkcs7-mime", package);

    private static string Part(string type, byte[] body) =>
        $"Content-Type: {type}\nContent-Transfer-Encoding: base64\n\n"
        + $"{Convert.ToBase64String(body, Base64FormattingOptions.InsertLineBreaks).ReplaceLineEndings("\n")}\n";

    private static string Mixed(params string[] parts) =>
        $"Content-Type: multipart/mixed; boundary=b\n\n{string.Concat(parts.Select(part => $"--b\n{part}\n"))}--b--\n";
}
