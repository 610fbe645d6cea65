using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace CmsRules.Tests.Command;

internal sealed class InputTests : IDisposable
{
    private static readonly byte[] Good = Repository.CaseBytes("rfc7906/01-one-key");
    private static readonly byte[] Bad = Repository.CaseBytes("rfc7906/12-key-use-differs");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void A_binary_file_is_not_searched_for_a_second_package()
    {
        // Its first bytes read as the mail header "0:".
        byte[] unsigned = Packages.Build($"{{ data: {new string('a', 86)} }}");
        string mail =
            $"\nContent-Type: application/pkcs7-mime\nContent-Transfer-Encoding: base64\n\n"
            + $"{Convert.ToBase64String(Good)}\n";
        byte[] file = [.. unsigned, .. Encoding.ASCII.GetBytes(mail)];
        Assert.That(file[..2], Is.EqualTo("0:"u8.ToArray()));
        Assert.That(
            Cli.Input.CheckedFile.Of("input", file, Packages.Standard, new PackageOptions()).Error,
            Is.EqualTo("decodeFailure"));
    }

    [Test]
    public void Every_form_gives_the_verdict_of_the_clean_file(
        [Values(
            "pem", "pkcs7", "indented", "beside a certificate", "base64", "unpadded", "hex", "c array", "smime",
            "attachment")]
        string form,
        [Values("plain", "crlf", "bom", "utf-16", "utf-16be without bom")] string saving)
    {
        foreach ((byte[] package, int code) in new[] { (Good, 0), (Bad, 1) })
        {
            string lines = Convert.ToBase64String(package, Base64FormattingOptions.InsertLineBreaks)
                .ReplaceLineEndings("\n");
            string part =
                $"Content-Type: application/pkcs7-mime; smime-type=signed-data\nContent-Transfer-Encoding: base64\n\n"
                + $"{lines}\n";
            string text = form switch
            {
                "pem" => Party.Armor("CMS", package),
                "pkcs7" => $"Subject: née\n\nsee below\n{Party.Armor("PKCS7", package)}regards\n",
                "indented" => "  " + Party.Armor("CMS", package).Replace("\n", " \n\t", StringComparison.Ordinal),
                "beside a certificate" => Party.Armor("CERTIFICATE", Repository.ContextBytes("root.cer"))
                    + Party.Armor("CMS", package),
                "base64" => lines,
                "unpadded" => Convert.ToBase64String(package).TrimEnd('='),
                "hex" => BitConverter.ToString(package).Replace('-', ':') + "\n",
                "c array" => string.Join(", ", package.Select(value => $"0x{value:x2}")),
                "smime" => $"MIME-Version: 1.0\n{part}",
                _ =>
                    $"From: a@example.com\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\nhello\n--b\n"
                    + $"{part}--b--\n",
            };
            byte[] file = saving switch
            {
                "plain" => Encoding.UTF8.GetBytes(text),
                "crlf" => Encoding.Latin1.GetBytes(text.ReplaceLineEndings("\r\n")),
                "bom" => [0xEF, 0xBB, 0xBF, .. Encoding.UTF8.GetBytes(text)],
                "utf-16" => [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n"))],
                _ => Encoding.BigEndianUnicode.GetBytes(text),
            };
            var checkedFile = Cli.Input.CheckedFile.Of("input.der", file, Packages.Standard, new PackageOptions());
            Assert.That(
                (checkedFile.ExitCode, checkedFile.Error),
                Is.EqualTo((code, code == 0 ? null : "attributeComparisonFailure")));
        }
    }

    [Test]
    public void A_file_of_several_blocks_is_as_good_as_its_worst()
    {
        Ran ran = Ran.Check(
            _scratch.Write("two.pem", Party.Armor("CMS", Bad) + Party.Armor("CMS", Good)), "--format", "json");
        Assert.That((ran.Code, ran.Output.Count(letter => letter == '\n')), Is.EqualTo((1, 1)));
        Assert.That(ran.Output, Does.Contain("\"block[1]/signed-data/").And.Not.Contain("\"usable\":true"));
    }

    [Test]
    public void Binary_that_holds_a_PEM_block_is_not_taken_for_that_block()
    {
        string inner = Convert.ToHexString(Encoding.ASCII.GetBytes("\n" + Party.Armor("CMS", Good)));
        Assert.That(
            Ran.Check(_scratch.Write("a.der", Packages.Build($"{{ data: {inner} }}"))).Output,
            Does.Contain("There is no key package"));
    }

    [TestCase("certificate as pem", "an X.509 certificate")]
    [TestCase("pkcs12", "a PKCS #12 key store")]
    [TestCase("pkcs8", "--as private-key")]
    [TestCase("bare package", "--as symmetric-key-package")]
    [TestCase("pskc", "a PSKC key container in XML")]
    [TestCase("pem cut short", "has no END line")]
    [TestCase("pem spoiled", "is not valid base64")]
    [TestCase("empty", "it is empty")]
    [TestCase("powershell", "widened to UTF-16")]
    [TestCase("latin-1 to utf-8", "re-encoded as UTF-8")]
    [TestCase("ascii", "question marks")]
    [TestCase("line ends", "each byte 0A became")]
    public void Something_else_is_named_for_what_it_is(string kind, string words)
    {
        byte[] file = kind switch
        {
            "certificate as pem" => Encoding.ASCII.GetBytes(
                Party.Armor("CERTIFICATE", Repository.ContextBytes("root.cer"))),
            "pkcs12" => X509Certificate2.CreateFromPemFile(Repository.Context("source.pem"))
                .Export(X509ContentType.Pkcs12, "x"),
            "pkcs8" => Repository.ContextBytes("source.pem"),
            "bare package" => Packages.Encode("SymmetricKeyPackage", "[{ sKey: aa }]"),
            "pskc" => "<?xml version=\"1.0\"?>\n<KeyContainer Version=\"1.0\"/>"u8.ToArray(),
            "pem cut short" => Encoding.ASCII.GetBytes(Party.Armor("CMS", Good)[..200]),
            "pem spoiled" => Encoding.ASCII.GetBytes(Party.Armor("CMS", Good).Insert(100, "*")),
            "empty" => [],
            "powershell" => [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Encoding.Latin1.GetString(Good))],
            "latin-1 to utf-8" => Encoding.UTF8.GetBytes(Encoding.Latin1.GetString(Good)),
            "ascii" => Encoding.ASCII.GetBytes(Encoding.Latin1.GetString(Good)),
            _ => Encoding.Latin1.GetBytes(
                Encoding.Latin1.GetString(Good).Replace("\n", "\r\n", StringComparison.Ordinal)),
        };
        Ran ran = Ran.WithInput(file, "check", "-");
        Assert.That(ran.Code, Is.EqualTo(1));
        Assert.That(ran.Output, Does.Contain(words));
    }

    [Test]
    [OutsideProgram]
    public void A_folder_walk_survives_loops_dead_links_and_pipes()
    {
        _scratch.Write("in/b/good.der", Good);
        _scratch.Write("in/a.der", Bad);
        _scratch.Shell("ln -s .. in/b/up; ln -s nowhere in/dead; ln -s self in/self; mkfifo in/pipe");
        Ran ran = Ran.Check(_scratch["in"]);
        Assert.That(ran.Code, Is.EqualTo(2));
        Assert.That(ran.Output, Does.EndWith("1 accepted, 2 rejected, 0 incomplete, 2 unreadable\n"));
        Assert.That(ran.Errors, Does.Contain("dead: cannot be read"));
    }

    [Test]
    [OutsideProgram]
    public void A_closed_pipe_ends_the_run_in_silence()
    {
        Enumerable.Range(0, 1000).ToList().ForEach(number => _scratch.Write($"in/{number}.der", Bad));
        Ran ran = _scratch.Shell("cmsrules check in --skip trust | head -n 1; echo ${PIPESTATUS[0]}");
        Assert.That(
            (ran.Output, ran.Errors), Is.EqualTo(("in/0.der: rejected (attributeComparisonFailure)\n141\n", "")));
    }

    [Test]
    [OutsideProgram]
    public void An_interrupted_run_leaves_the_old_report_and_nothing_else()
    {
        _scratch.Write("out/report.json", "old");
        Ran ran = _scratch.Shell($"""
            mkfifo input
            env --default-signal=INT dotnet '{Scratch.Command}' check input --output out/report.json &
            exec 3>input; kill -INT $!; wait $!; echo $?
            """);
        Assert.That(ran.Output, Is.EqualTo("130\n"));
        Assert.That(
            (_scratch.Names("out").Single(), File.ReadAllText(_scratch["out/report.json"])),
            Is.EqualTo(("report.json", "old")));
    }
}
