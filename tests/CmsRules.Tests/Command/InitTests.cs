namespace CmsRules.Tests.Command;

internal sealed class InitTests
{
    [Test]
    public void The_new_folder_passes_at_once()
    {
        using var scratch = new Scratch();
        Assert.That(Ran.Cmsrules("init", scratch["a/b"]).Code, Is.Zero);
        (string policy, string cases) = (scratch["a/b/policy.yaml"], scratch["a/b/cases"]);
        Ran test = Ran.Cmsrules("test", cases, "--rules", policy, "--coverage", "--mutate");
        Assert.That((test.Code, test.Errors), Is.EqualTo((0, "")), test.Output);
        Assert.That(test.Output, Does.Contain("2 passed, 0 failed"));
        Assert.That(Ran.Cmsrules("lint", policy, cases, "--strict").Code, Is.Zero);
        Assert.That(
            scratch.Names("a/b/schemas"),
            Is.EqualTo(["case.schema.json", "receiver.schema.json", "rules.schema.json"]));
    }

    [Test]
    [OutsideProgram]
    public void Its_script_for_CI_passes_until_a_rule_is_weakened()
    {
        using var scratch = new Scratch();
        Ran.Cmsrules("init", scratch["p"]);
        Ran Ci() => scratch.Shell("export -f cmsrules; bash p/ci.sh");
        Assert.That(Ci().Code, Is.Zero);
        scratch.Write("p/policy.yaml", File.ReadAllText(scratch["p/policy.yaml"]).Replace("'kek'", "'kek', 'msk'"));
        Assert.That(Ci().Code, Is.EqualTo(1));
    }

    [Test]
    public void Each_folder_has_keys_of_its_own()
    {
        using var scratch = new Scratch();
        Ran.Cmsrules("init", scratch["a"]);
        Ran.Cmsrules("init", scratch["b"]);
        string[] keys = Directory.GetFiles(scratch.Folder, "*.key", SearchOption.AllDirectories);
        Assert.That(keys.Select(File.ReadAllText).Distinct().Count(), Is.EqualTo(4));
        if (!OperatingSystem.IsWindows())
        {
            Assert.That(File.GetUnixFileMode(keys[0]), Is.EqualTo(UnixFileMode.UserRead | UnixFileMode.UserWrite));
        }
    }

    [TestCase("policy.yaml", "exists, so nothing was written")]
    [TestCase("cases/other-use.der", "exists, so nothing was written")]
    [TestCase("cases", "is a file, where a folder is needed")]
    public void A_file_in_the_way_leaves_the_folder_as_it_was(string name, string message)
    {
        using var scratch = new Scratch();
        string mine = scratch.Write(name, "mine");
        string[] Entries() => Directory.GetFileSystemEntries(scratch.Folder, "*", SearchOption.AllDirectories);
        string[] before = Entries();
        Ran ran = Ran.Cmsrules("init", scratch.Folder);
        Assert.That((ran.Code, File.ReadAllText(mine)), Is.EqualTo((2, "mine")));
        Assert.That(ran.Errors, Does.Contain(message));
        Assert.That(Entries(), Is.EquivalentTo(before));
    }

    [Test]
    public void The_facts_are_listed_without_the_repository() => Assert.That(
        Ran.Cmsrules("rules", "facts").Output,
        Does.Match(@"(?m)^layer\.signers +list of signer +\w").And.Match(@"(?m)^signer\.certificate\? +certificate")
            .And.Match(@"(?m)^startsWith\(\) +function +\(string, string\) -> bool"));
}
