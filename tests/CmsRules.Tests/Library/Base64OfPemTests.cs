using System.Text;
using CmsRules.Cli.Input;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

internal sealed class Base64OfPemTests
{
    private static readonly string Pem = Party.Armor("CMS", Build(Signed(Keys())));

    [Test]
    public void A_package_is_read([Values("", "\n", "\uFEFF", "Bag Attributes\n")] string before, [Values] bool inLines)
    {
        var options = inLines ? Base64FormattingOptions.InsertLineBreaks : Base64FormattingOptions.None;
        string text = Convert.ToBase64String(Encoding.UTF8.GetBytes(before + Pem), options);
        Assert.That(Verdicts(text + "\n"), Is.All.EqualTo(Verdict.Accepted));
    }

    [Test]
    public void Keys_certificates_and_CRLs_are_read()
    {
        static byte[] Of(string pem) => Encoding.ASCII.GetBytes(Base64(pem));
        Receiver receiver = Receiver.Empty
            .WithAnchors(Of(Party.Armor("CERTIFICATE", Repository.ContextBytes("root.cer"))))
            .WithCrls(Of(File.ReadAllText(Repository.Context("crls.pem"))))
            .WithCertificates(Of(File.ReadAllText(Repository.Context("source.pem"))))
            .WithPrivateKey(Of(File.ReadAllText(Repository.Context("device-rsa.pem"))));
        using Report report = new Validator(RuleSet.Rfc7906, receiver).Validate(Build(Enveloped(Signed(Keys()))));
        Assert.That((report.Verdict, report.Findings.Count), Is.EqualTo((Verdict.Accepted, 0)));
    }

    [Test]
    public void Nothing_deeper_is_searched()
    {
        byte[] pem = Encoding.ASCII.GetBytes(Pem);
        string[] texts =
        [
            Base64(Base64(Pem)), Party.Armor("CMS", pem), Base64(Party.Armor("CMS", pem)),
            Convert.ToBase64String(Tlv.Of(0x30, pem)), Base64($"Content-Type: text/plain\n\n{Pem}"),
        ];
        Assert.That(texts.SelectMany(Verdicts).ToList(), Is.All.EqualTo(Verdict.Rejected));
    }

    private static string Base64(string text) => Convert.ToBase64String(Encoding.UTF8.GetBytes(text));

    /// <summary>Those of the library and of the command.</summary>
    private static Verdict[] Verdicts(string text) =>
    [
        Standard.Validate(Encoding.ASCII.GetBytes(text)).Verdict,
        CheckedFile.Of("input", Encoding.ASCII.GetBytes(text), Standard, new PackageOptions()).Verdict,
    ];
}
