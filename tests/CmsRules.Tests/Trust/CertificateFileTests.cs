using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Trusting;

internal sealed class CertificateFileTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public CertificateFileTests() =>
        _scratch.Write("root.pem", Party.Armor("CERTIFICATE", Repository.ContextBytes("root.cer")));

    public void Dispose() => _scratch.Dispose();

    [TestCase("x509 -in root.pem -addtrust emailProtection", null)]
    [TestCase("x509 -in root.pem -addreject serverAuth -setalias Root", null)]
    [TestCase("x509 -in root.pem -addreject emailProtection", "noTrustAnchor")]
    [TestCase("x509 -in root.pem -addreject anyExtendedKeyUsage", "noTrustAnchor")]
    [TestCase("x509 -in root.pem -addtrust serverAuth", "noTrustAnchor")]
    [TestCase("crl2pkcs7 -nocrl -certfile root.pem", null)]
    [TestCase("crl2pkcs7 -nocrl -certfile root.pem -outform DER", null)]
    [OutsideProgram]
    public void Anchors_as_OpenSSL_writes_them(string command, string error)
    {
        Assert.That(_scratch.OpenSsl([.. command.Split(' '), "-out", "anchors"]).Code, Is.Zero);
        Assert.That(ErrorUnder(File.ReadAllBytes(_scratch["anchors"])), Is.EqualTo(error));
    }

    [TestCase("")]
    [TestCase("Content-Type: application/pkcs7-mime\r\nContent-Transfer-Encoding: base64\r\n\r\n")]
    [TestCase("HTTP/1.1 200 OK\r\nContent-Type: application/pkcs7-mime\r\n\r\n")]
    [OutsideProgram]
    public void Anchors_as_EST_gives_them(string headers)
    {
        _scratch.OpenSsl("crl2pkcs7", "-nocrl", "-certfile", "root.pem", "-outform", "DER", "-out", "anchors");
        string body = Convert.ToBase64String(
            File.ReadAllBytes(_scratch["anchors"]), Base64FormattingOptions.InsertLineBreaks);
        Assert.That(ErrorUnder(System.Text.Encoding.ASCII.GetBytes(headers + body)), Is.Null);
    }

    [Test]
    public void A_signed_message_gives_no_anchors() => Assert.That(
        () => Receiver.Empty.WithAnchors(Build(Signed(Keys()))),
        Throws.TypeOf<LoadException>().With.Message.Contains("certs-only"));

    private static string ErrorUnder(byte[] anchors) =>
        new Validator(RuleSet.Rfc7906, Receiver.Empty.WithAnchors(anchors)).Validate(Build(Signed(Keys()))).Error;
}
