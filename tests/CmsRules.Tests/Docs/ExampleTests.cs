using System.Text.RegularExpressions;

namespace CmsRules.Tests.Docs;

/// <summary>The docs' examples are run, and what they name exists.</summary>
internal sealed partial class ExampleTests
{
    private static IEnumerable<string> Pages =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}")
            .Concat(["README.md", "CONTRIBUTING.md"]);

    [TestCase("docs/tutorial.md")]
    [TestCase("docs/own-package.md")]
    [OutsideProgram]
    public void A_guide_works_from_an_empty_folder(string page)
    {
        using var scratch = new Scratch();
        Assert.That(Follow(page, scratch), Is.GreaterThan(8));
    }

    [TestCase("docs/accepted.md")]
    [TestCase("docs/answers.md")]
    [TestCase("docs/input.md")]
    [TestCase("docs/interoperability.md")]
    [TestCase("docs/lint.md")]
    [TestCase("docs/probe.md")]
    [TestCase("docs/receiver.md")]
    [TestCase("docs/reports.md")]
    [TestCase("docs/rule-language.md")]
    [TestCase("docs/x894.md")]
    [OutsideProgram]
    public void The_commands_of_a_page_work_on_the_files_of_the_checkout(string page)
    {
        using var scratch = new Scratch();
        Directory.CreateSymbolicLink(scratch["samples"], Repository.PathOf("samples"));
        Directory.CreateSymbolicLink(scratch["corpus"], Repository.PathOf("corpus"));
        Assert.That(Follow(page, scratch), Is.Positive);
    }

    [Test]
    [OutsideProgram]
    public void The_first_command_of_the_README_prints_what_it_shows()
    {
        using var scratch = new Scratch();
        string[] step = Steps(
            Fence().Matches(Read("README.md")).First(block => block.Groups["language"].Value == "console")
                .Groups["body"].Value).First();
        string call = step[0].Replace(
            "dotnet run --project engine/CmsRules.Cli --", "cmsrules", StringComparison.Ordinal);
        Assert.That(scratch.Shell($"cd '{Repository.Root}'; {call}").Output.TrimEnd(), Does.Match(Pattern(step[1])));
    }

    [TestCase("", true)]
    [TestCase("break: signature,", false)]
    public void The_other_profile_is_hinted_at_only_where_it_would_help(string more, bool hints)
    {
        byte[] package = Packages.Build(
            $"{{ signed-data: {{ signers: [{{ {more} key: source.pem }}], content: {Packages.Keys()} }} }}");
        Ran ran = Ran.WithInput(package, "check", "-");
        Assert.That(ran.Output, Does.Contain("rfc7906.key-province.required"));
        Assert.That(ran.Output.Contains("--profile cms", StringComparison.Ordinal), Is.EqualTo(hints));
    }

    [Test]
    public void The_embedding_example_is_the_one_that_CI_builds() =>
        Assert.That(Read("docs/library.md"), Does.Contain(Read("samples/Embedding/Program.cs")));

    [Test]
    public void The_examples_of_the_rule_language_load()
    {
        string[] examples =
        [
            .. Fence().Matches(Read("docs/rule-language.md")).Where(block => block.Groups["language"].Value == "yaml")
                .Select(block => block.Groups["body"].Value),
        ];
        using var scratch = new Scratch();
        var files = examples.Select((text, at) => scratch.Write(
            $"{at}.yaml", text.Contains("version: 1") ? text : $"version: 1\npack: docs\n{text}"));
        Assert.That(
            RuleSet.Rfc7906.With([.. files]).Book.Rules.All,
            Has.Count.GreaterThan(RuleSet.Rfc7906.Book.Rules.All.Count + 5));
    }

    [TestCaseSource(nameof(Pages))]
    public void Links_and_rule_ids_exist(string page)
    {
        string text = Read(page);
        var links = Link().Matches(text).Select(link => Path.Combine(
            Path.GetDirectoryName(Repository.PathOf(page)), link.Groups[1].Value));
        Assert.That(links.Where(path => !Path.Exists(path)), Is.Empty);
        Assert.That(
            RuleId().Matches(text).Select(id => id.Groups[1].Value).Except(RuleSet.Rfc7906.Book.Rules.ById.Keys),
            Is.Empty);
    }

    [TestCaseSource(nameof(Pages))]
    public void No_heading_repeats_and_no_fence_is_left_open(string page)
    {
        Assert.That(Prose(page), Does.Not.Contain("```"));
        Assert.That(Anchors(page), Is.Unique);
    }

    [TestCaseSource(nameof(Pages))]
    public void A_link_to_a_section_finds_its_heading(string page)
    {
        string TargetOf(Match link) => link.Groups["page"].Length == 0
            ? page
            : Path.Combine(Path.GetDirectoryName(page), link.Groups["page"].Value);
        var dead = SectionLink().Matches(Prose(page))
            .Where(link => !Anchors(TargetOf(link)).Contains(link.Groups["anchor"].Value));
        Assert.That(dead.Select(link => link.Value).ToList(), Is.Empty);
    }

    /// <summary>
    /// Does what a page says, and counts its commands. A block with a title is saved under that name, or added to it;
    /// a console block is run. "..." skips output.
    /// </summary>
    private static int Follow(string page, Scratch scratch)
    {
        int commands = 0;
        if (Read(page).Contains("$ openssl", StringComparison.Ordinal))
        {
            Scratch.Program("openssl");
        }

        foreach (Match block in Fence().Matches(Read(page)))
        {
            (string title, string body) = (block.Groups["title"].Value, block.Groups["body"].Value);
            if (title.Length > 0)
            {
                string name = title.Split(' ')[0];
                scratch.Write(
                    name,
                    (title.EndsWith("(continued)", StringComparison.Ordinal) ? File.ReadAllText(scratch[name]) : "")
                    + body);
            }

            foreach (string[] step in block.Groups["language"].Value == "console" ? Steps(body) : [])
            {
                Assert.That(
                    scratch.Shell($"exec 2>&1; {step[0]}").Output.TrimEnd(), Does.Match(Pattern(step[1])), step[0]);
                commands++;
            }
        }

        return commands;
    }

    private static string Prose(string page) => Fence().Replace(Read(page), "");

    /// <summary>The names by which links reach the headings of a page.</summary>
    private static List<string> Anchors(string page) =>
    [
        .. Prose(page).Split('\n').Where(line => line.StartsWith('#')).Select(heading =>
            Regex.Replace(heading.TrimStart('#').Trim().ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-')),
    ];

    private static string Read(string path) => File.ReadAllText(Repository.PathOf(path));

    private static IEnumerable<string[]> Steps(string console) =>
        $"\n{console.Replace("\\\n", "", StringComparison.Ordinal)}".Split("\n$ ")
        .Skip(1).Select(step => $"{step}\n".Split('\n', 2));

    private static string Pattern(string shown) =>
        $"(?s)^{Regex.Escape(shown.TrimEnd()).Replace(@"\.\.\.", ".*", StringComparison.Ordinal)}$";

    [GeneratedRegex("^```(?<language>\\w*)( title=\"(?<title>.*?)\")?\n(?<body>(?s).*?)^```", RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex(@"\]\((?<page>[\w./-]+\.md)?#(?<anchor>[^)]+)\)")]
    private static partial Regex SectionLink();

    [GeneratedRegex(@"`((?:rfc\d+|x894|encoding|algorithms|templates)\.[a-z0-9.-]+(?<!\.yaml))`")]
    private static partial Regex RuleId();
}
