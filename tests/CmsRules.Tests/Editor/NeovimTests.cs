namespace CmsRules.Tests.Editor;

/// <summary>The command as a process of its own, under a real client that is set up as the docs say.</summary>
[OutsideProgram]
internal sealed class NeovimTests
{
    [Test]
    public void An_author_edits_a_new_policy_in_Neovim()
    {
        Scratch.Program("nvim");
        using var scratch = new Scratch();
        Assert.That(Ran.Cmsrules("init", scratch["my policy"]).Code, Is.Zero);
        string page = File.ReadAllText(Repository.PathOf("docs/editor.md"));
        scratch.Write("init.lua", page.Split("```lua")[1].Split("```")[0]);
        scratch.Write("bin/cmsrules", $"#!/bin/sh\nexec dotnet '{Scratch.Command}' \"$@\"\n");
        File.Copy(Repository.PathOf("tests/CmsRules.Tests/Editor/author.lua"), scratch["author.lua"]);

        Ran ran = scratch.Shell("""
            chmod +x bin/cmsrules
            export PATH="$PWD/bin:$PATH" XDG_{CONFIG,DATA,CACHE,STATE}_HOME="$PWD/home"
            timeout 300 nvim --headless -n -i NONE -u init.lua -c 'luafile author.lua' </dev/null
            """);

        Assert.That(ran.Output.TrimEnd().Split('\n'), Is.EqualTo([
            "opened: 0 diagnostics",
            "ERROR on valeu",
            "fixed:     assert: size('😀') == 1 && value in ['tek', 'kek']",
            "completed:     assert: layer.signers.all(s, s.certificate",
            "hover: RFC 7906 §12",
            "definition: 12-key-use.yaml, read-only, at key-use",
            "WARN on spare",
            "case: ERROR on site.key-use.allowed",
            "exit: 0",
        ]), ran.Errors);
    }
}
