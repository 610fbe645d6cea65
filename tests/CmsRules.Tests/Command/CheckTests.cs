using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using CmsRules.Cli;
using CmsRules.Tests.Library;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Command;

internal sealed class CheckTests : IDisposable
{
    private static readonly string Accepted = Repository.Case("rfc7906/01-one-key");
    private static readonly string Rejected = Repository.Case("rfc7906/12-key-use-differs");
    private static readonly string Incomplete = Repository.Case("x894/content-mode");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void Over_several_inputs_the_worst_decides_and_all_are_reported()
    {
        Assert.That(Ran.Check(Accepted).Code, Is.Zero);
        Assert.That(Ran.Check(Accepted, Incomplete).Code, Is.EqualTo(3));
        Assert.That(Ran.Check(Incomplete, Rejected, Accepted).Code, Is.EqualTo(1));
        Ran ran = Ran.Check(Rejected, "missing.der", Accepted, "--format", "json");
        Assert.That((ran.Code, ran.Errors), Is.EqualTo((2, "missing.der: cannot be read: no such file\n")));
        Assert.That(
            Lines(ran).Select(line => (string)line["verdict"]),
            Is.EqualTo(new[] { "rejected", "incomplete", "accepted" }));
    }

    [TestCase("check", "Required argument missing")]
    [TestCase("chek a.der", "did you mean 'check'?")]
    [TestCase("check a.der --reciever r.yaml", "did you mean '--receiver'?")]
    [TestCase("check a.der --skip signatures", "unknown check to skip 'signatures'")]
    [TestCase("check a.der --at tomorrow", "--at needs a time")]
    [TestCase("check a.der --as signed", "did you mean 'signed-data'?")]
    [TestCase("check a.der --limit layer=3", "did you mean 'layers'?")]
    [TestCase("check a.der --jobs 0", "--jobs needs a number")]
    [TestCase("check a.der --format yaml", "yaml")]
    [TestCase("check a.der --template none", "unknown template 'none'")]
    [TestCase("check a.der --answer out", "--answer needs a --receiver")]
    [TestCase("check a.der --output /no/such/folder/report", "cannot be written")]
    public void A_wrong_call_gets_one_clear_line(string call, string words)
    {
        Ran ran = Ran.Cmsrules(call.Split(' '));
        Assert.That((ran.Code, ran.Output, ran.Errors.Count(letter => letter == '\n')), Is.EqualTo((2, "", 1)));
        Assert.That(ran.Errors, Does.Contain(words));
    }

    [Test]
    public void Text_says_what_was_found_and_where() => Assert.That(
        Ran.WithInput(File.ReadAllBytes(Rejected), "check", "-", "--skip", "trust").Output,
        Does.Match("""
            ^-: rejected \(attributeComparisonFailure\)

              error  key-use is tek here, but kek in the signed attributes around it\.
                     at   signed-data/symmetric-key-package/key\[0\]/key-use    byte 68
                     and  signed-data/signer\[0\]/key-use                       byte \d+
                     rfc7906\.key-use\.consistent, RFC 7906 §12
            """));

    [Test]
    public void A_key_that_slipped_into_its_algorithm_is_not_shown()
    {
        // One wrong length makes the private key the parameters of AES, and the public key takes its place.
        string key = $"3028020101301d06096086480165030401020410{Packages.KeyHex}810400010203";
        byte[] package = Packages.Build($"{{ asymmetric-key-package: [!raw {key}] }}");
        Assert.That(Outputs.All(package, Packages.Standard), Does.Not.Match("(?i)c0.?ff.?ee"));
    }

    [Test]
    public void A_large_report_does_not_repeat_a_long_value_for_each_key()
    {
        string communities = string.Join(", ", Enumerable.Repeat("{ communityOID: 2.999.3 }", 150));
        string keys = Packages.Keys([.. Enumerable.Repeat("", 4000)]);
        byte[] package = Packages.Build(Packages.Signed(keys, $"community-identifiers: [{communities}]"));
        string json = Ran.WithInput(package, "check", "-", "--skip", "trust,receiver", "--format", "json").Output;
        Assert.That(json, Has.Length.LessThan(6_000_000).And.Contain("\"sameAs\""));
    }

    [Test]
    public void The_output_does_not_replace_an_input()
    {
        string input = _scratch.Write("a.der", File.ReadAllBytes(Rejected));
        Assert.That(Ran.Check(input, "--output", input).Code, Is.EqualTo(2));
        Assert.That(File.ReadAllBytes(input), Is.EqualTo(File.ReadAllBytes(Rejected)));
        Assert.That(Ran.Check(Rejected, "--output", input).Code, Is.EqualTo(1));
    }

    [Test]
    [OutsideProgram]
    public void Colour_is_for_terminals_that_have_not_declined_it()
    {
        Scratch.Program("script");
        string call = $"script -qec \"dotnet '{Scratch.Command}' check '{Rejected}'\" /dev/null </dev/null";
        Assert.That(_scratch.Shell($"TERM=xterm NO_COLOR= {call}").Output, Does.Contain("\e[31mrejected"));
        Assert.That(
            _scratch.Shell($"TERM=xterm NO_COLOR=1 {call}").Output,
            Does.Contain(": rejected").And.Not.Contain("\e[31m"));
    }

    /// <summary>Programs read this. A change here must only add.</summary>
    [Test]
    public void The_shape_of_the_JSON_report_is_pinned()
    {
        _scratch.Write(
            "waiver.yaml",
            "version: 1\npack: p\noverrides: [{ rule: rfc7906.key-use.consistent, severity: warning, reason: R }]");
        string[] cases =
            ["rfc7906/12-differs-through-encryption", "rfc6010/default", "x894/content-mode", "rfc5280/expired"];
        string certificate = $"{{ certificate: !file root.cer }}";
        string shared = _scratch.Write(
            "shared.der",
            Build(Signed(Keys("", ""), $"useful-certificates: [{certificate}, {certificate}, {certificate}]")));
        Ran ran = Ran.Check(
            [.. cases.Select(Repository.Case), shared, "--format", "json", "--rules", _scratch["waiver.yaml"]]);
        static IEnumerable<string> Shape(JsonNode node, string path) => node switch
        {
            _ when path.EndsWith(".value", StringComparison.Ordinal) => [path],
            JsonObject fields => fields.SelectMany(field => Shape(
                field.Value,
                $"{path}.{(path.EndsWith(".attributes", StringComparison.Ordinal) ? "NAME" : field.Key)}")),
            JsonArray items => items.SelectMany(item => Shape(item, $"{path}[]")),
            null => [$"{path} Null"],
            JsonValue flag when flag.TryGetValue(out bool _) => [$"{path} Boolean"],
            _ => [$"{path} {node.GetValueKind()}"],
        };
        var shape = Lines(ran).SelectMany(line => Shape(line, "")).Distinct().Order(StringComparer.Ordinal);
        Assert.That(
            shape, Is.EqualTo(File.ReadAllLines(Repository.PathOf("tests/CmsRules.Tests/Promises/json-report.txt"))));
    }

    [Test]
    public void Sarif_has_rules_regions_and_what_was_not_checked()
    {
        JsonNode run = JsonNode.Parse(Ran.Check(Accepted, Rejected, Incomplete, "--format", "sarif").Output)["runs"][0];
        var rules = run["tool"]["driver"]["rules"].AsArray().Select(rule => (string)rule["id"]).ToList();
        JsonArray results = run["results"].AsArray();
        Assert.That(
            results.Select(result => (string)result["ruleId"]),
            Is.EqualTo(new[] { "rfc7906.key-use.consistent", "cmsrules.unchecked" }).And.SubsetOf(rules));
        Assert.That(
            results[0]["locations"][0]["physicalLocation"]["region"].ToJsonString(),
            Is.EqualTo("""{"byteOffset":68,"byteLength":18}"""));
        Assert.That(
            (string)results[0]["relatedLocations"][0]["logicalLocations"][0]["fullyQualifiedName"],
            Is.EqualTo("signed-data/signer[0]/key-use"));
        Assert.That(
            JsonNode.Parse(Ran.Check(Accepted, "--format", "sarif").Output)["runs"][0]["results"].AsArray(), Is.Empty);
    }

    [Test]
    public void Sarif_doubles_braces_in_messages()
    {
        string rules = _scratch.Write("site.yaml", """
            version: 1
            pack: site
            rules:
              - id: site.maker
                cite: "Site {1}"
                attribute: pskc-manufacturer
                assert: value == 'Us'
                error: badKeyPackage
                message: "Made by {value}."
            """);
        string maker = "pskc-manufacturer: '{0}'";
        string package = _scratch.Write("a.der", Build(Signed(Keys(maker, maker))));
        JsonNode run = JsonNode.Parse(Ran.Check(package, "--rules", rules, "--format", "sarif").Output)["runs"][0];
        static bool IsOurs(JsonNode id) => (string)id == "site.maker";
        var results = run["results"].AsArray().Where(result => IsOurs(result["ruleId"]));
        Assert.That(
            results.Select(result => (string)result["message"]["text"]),
            Is.EqualTo(Enumerable.Repeat("Made by {{0}}. (Site {{1}})", 2)));
        JsonNode rule = run["tool"]["driver"]["rules"].AsArray().Single(each => IsOurs(each["id"]));
        Assert.That((string)rule["shortDescription"]["text"], Is.EqualTo("site.maker: Site {{1}}"));
    }

    [TestCase(1, 100, "1 signer")]
    [TestCase(5, 100, "5 signers")]
    [TestCase(5, 3, "5 signers")]
    public void One_line_says_that_no_CRL_was_at_hand(int signers, int listed, string words)
    {
        string members = string.Join(", ", Enumerable.Repeat(Signed(Keys()), signers));
        string[] call =
            ["check", "-", "--trust", Repository.Context("root.cer"), "--limit", $"repeated-findings={listed}"];
        string text = Ran.WithInput(Build($"{{ content-collection: [{members}] }}"), call).Output;
        Assert.That(
            text.Split('\n', StringSplitOptions.RemoveEmptyEntries)[1..],
            Has.Exactly(1).Items.And.All.Match($@"^  notice  No .*CRL.* \({words}; rfc5280\.crl\.absent\)$"));
    }

    [Test]
    public void JUnit_passes_only_what_is_accepted()
    {
        Ran.Check(
            Accepted, Rejected, Incomplete, "missing.der", "--format", "junit", "--output", _scratch["results.xml"]);
        XElement suite = XDocument.Load(_scratch["results.xml"]).Root.Element("testsuite");
        Assert.That(
            ((int)suite.Attribute("tests"), (int)suite.Attribute("failures"), (int)suite.Attribute("errors")),
            Is.EqualTo((4, 2, 1)));
        Assert.That(
            suite.Elements().Select(each => each.Elements().Single().Name.LocalName),
            Is.EqualTo(new[] { "system-out", "failure", "failure", "error" }));
    }

    [Test]
    public void Text_from_a_package_or_a_file_name_stays_inert(
        [Values("text", "json", "sarif", "junit", "html", "show")] string format)
    {
        const string Hostile = "\\e[31m\\u009b\\u202e\\a</script><img src=x>]]>";
        string file = _scratch.Write("\e[2J<b>&\n.der", Build(Signed(Keys($"pskc-manufacturer: \"{Hostile}\""))));
        string output = format == "show"
            ? Ran.Cmsrules("show", file).Output
            : Ran.Check(file, "--format", format).Output;
        Assert.That(output, Does.Contain("img src").And.Not.Match("[\e\u009b\u202e\a]"));
        if (format is not ("text" or "show"))
        {
            Assert.That(output, Does.Not.Contain("<img").And.Not.Contain("<b>"));
        }

        Assert.That(
            () => format == "junit" ? XDocument.Parse(output)
                : format is "json" or "sarif" ? JsonNode.Parse(output) : (object)"", Throws.Nothing);
    }

    [Test]
    public void Show_gives_names_and_dates_and_explains_codes()
    {
        Assert.That(
            Ran.Cmsrules("show", Repository.Case("rfc7906/15-validity-agrees")).Output,
            Does.Contain("key-validity-period: {doNotUseBefore: 2026-01-01T00:00:00Z}").And
                .Contain("key[1]  (hidden, 16 bytes)").And.Not.Contain("c0ffee"));
        Assert.That(
            Ran.Cmsrules("show", Repository.Case("rfc7191/error-extended-code")).Output,
            Does.Contain("errorCode: incorrectKeyProvince (2.16.840.1.101.2.1.22.4): The signer may not"));
    }

    [Test]
    public void Answers_never_replace_a_file_nor_each_other()
    {
        byte[] twoRequests = Build(Signed(Signed(Keys(), AnswerTests.Asks("01")), AnswerTests.Asks("02")));
        _scratch.Write("in/a/daily.der", twoRequests);
        _scratch.Write("in/b/daily.der", twoRequests);
        _scratch.Write("in/bad.der", File.ReadAllBytes(Rejected));
        _scratch.Write("out/bad.error.der", "earlier");
        Assert.That(Ran.Check(_scratch["in"], "--answer", _scratch["out"]).Code, Is.EqualTo(1));
        Assert.That(_scratch.Names("out"), Is.EqualTo(new[]
        {
            "bad.error.der", "bad~2.error.der", "daily.receipt-2.der", "daily.receipt.der",
            "daily~2.receipt-2.der", "daily~2.receipt.der",
        }));
        Assert.That(File.ReadAllText(_scratch["out/bad.error.der"]), Is.EqualTo("earlier"));

        Ran match = Ran.Cmsrules(
            "match", _scratch["out/daily.receipt.der"], "--sent", _scratch["in/a"], "--trust",
            Repository.Context("root.cer"));
        Assert.That(
            (match.Code, match.Output.Split('\n')[^2]),
            Is.EqualTo((3, "1 no reply, 1 confirmed, 0 failed, 0 unverified, 0 unmatched")));
    }

    [Test]
    public void Several_jobs_keep_the_order_of_the_inputs()
    {
        string[] call = [Repository.PathOf("corpus/rfc7906"), "--format", "json", "--at", "2027-01-01", "--jobs"];
        Assert.That(Ran.Check([.. call, "4"]).Output, Is.EqualTo(Ran.Check([.. call, "1"]).Output));
    }

    [Test]
    [OutsideProgram]
    public void Help_has_examples_and_the_shell_completes()
    {
        Assert.That(Ran.Cmsrules("test", "--help").Output, Does.Contain("Examples:\n  cmsrules test cases"));
        Ran completed = _scratch.Shell("""
            source <(cmsrules completion bash)
            COMP_LINE='cmsrules check --form' COMP_POINT=21 COMP_WORDS=(cmsrules check --form) COMP_CWORD=2
            _cmsrules; echo "${COMPREPLY[@]}"; cmsrules --version
            """);
        Assert.That(completed.Output, Does.Match(@"^--format\n\d+\.\d+\.\d+\n$"));
    }

    [Test]
    [OutsideProgram]
    public void Zsh_completes_without_any_set_up_of_its_own()
    {
        Ran completed = _scratch.Run("zsh", "-fc", $$"""
            ZDOTDIR=$PWD; cmsrules() { dotnet '{{Scratch.Command}}' "$@" }
            source <(cmsrules completion zsh)
            words=(cmsrules check --form) CURRENT=3 PREFIX=--form
            compset() { }; compadd() { print -r -- $matches }
            eval $_comps[cmsrules]
            """);
        Assert.That(completed.Output, Does.Match(@"^(--format\n)+$"));
        Assert.That(completed.Errors, Is.Empty);
    }

    [Test]
    [OutsideProgram]
    public void Fish_completes()
    {
        Ran completed = _scratch.Run("fish", "--no-config", "-c", $"""
            function cmsrules; dotnet '{Scratch.Command}' $argv; end
            cmsrules completion fish | source
            complete -C 'cmsrules check --form'
            """);
        Assert.That(completed.Output, Is.EqualTo("--format\n"));
    }

    [Test]
    public void An_unexpected_exception_shows_neither_stack_nor_message()
    {
        var errors = new MemoryStream();
        int code = Program.Run(
            ["check", "-"],
            new Terminal(() => throw new InvalidOperationException("c0ffee"), new MemoryStream(), () => errors));
        Assert.That(
            (code, Encoding.UTF8.GetString(errors.ToArray())),
            Is.EqualTo((2, "-: was not checked: internal error (InvalidOperationException); please report it\n")));
    }

    private static IEnumerable<JsonNode> Lines(Ran ran) =>
        ran.Output.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line));
}
