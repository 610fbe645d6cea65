using System.Text.Json.Nodes;
using CmsRules.Authoring.Editor;

namespace CmsRules.Tests.Editor;

/// <summary>Which YAML files the server takes for its own. The texts are model-labelled.</summary>
internal sealed class ResemblanceTests
{
    private const string Recipe = "version: 1\npackage: { data: '00' }";
    private const string Network = "apiVersion: networking.k8s.io/v1\nkind: NetworkPolicy\nspec: {}";

    [TestCase("Compose", "version: '3.8'\nservices:\n  web: { image: nginx }")]
    [TestCase("Compose 1", "version: '1'\nservices: {}\nvolumes: {}")]
    [TestCase("Kubernetes", "apiVersion: v1\nkind: Role\nmetadata: { name: a }\nrules: [{ verbs: [get] }]")]
    [TestCase("Kubernetes, several", "apiVersion: v1\nkind: Pod\n---\napiVersion: v1\nkind: Role\nrules: []")]
    [TestCase("Helm", "apiVersion: v1\nmetadata:\n  name: {{ .Release.Name }}\n{{- if .Values.a }}\nrules: []")]
    [TestCase("Helm chart", "apiVersion: v2\nname: a\ndescription: A\ntype: application\nversion: 1")]
    [TestCase("Ansible", "---\n- hosts: all\n  tasks:\n    - package: { name: git }")]
    [TestCase("Ansible variables", "package: git\nfile: /etc/motd\nowner: root\nmode: '0644'")]
    [TestCase("GitHub", "name: CI\non: push\njobs: {}")]
    [TestCase("GitHub, broken", "name: CI\non: [push\njobs:\n\ta: b")]
    [TestCase("GitLab", "stages: [test]\ntest:\n  rules: [{ when: always }]")]
    [TestCase("Dependabot", "version: 2\nupdates: []")]
    [TestCase("OpenAPI", "openapi: 3.1.0\ninfo: { version: 1 }\npaths: {}")]
    [TestCase("RAML", "title: A\nversion: 1\ntypes: {}\n/keys: {}")]
    [TestCase("CloudFormation", "Resources:\n  A: { Type: !Ref B }")]
    [TestCase("Conda", "package: { name: a }\nsource: {}\nabout: {}")]
    [TestCase("Python logging", "version: 1\nhandlers: {}")]
    [TestCase("sqlc", "version: '1'\npackages: []")]
    [TestCase("SOPS", "keys: [a]\ncreation_rules: []")]
    [TestCase("StackStorm", "name: a\npack: b\ndescription: C\ntrigger: {}\naction: {}")]
    [TestCase("yamllint", "extends: default\nrules: { braces: enable }")]
    public void The_file_of_another_program_is_left_alone(string program, string text)
    {
        using var editor = new EditorSession();
        editor.Type($"{text}\n‸");
        Assert.That(editor.Diagnostics(), Is.Empty, program);
        Assert.That(editor.Completions(), Is.Empty, program);
    }

    [TestCase("")]
    [TestCase("# A comment\n")]
    [TestCase("version: 1\n")]
    [TestCase("rules: [{ id: a, pattern: b }]\n")]
    public void A_file_that_could_be_anything_gets_completion_but_no_mistakes(string text)
    {
        using var editor = new EditorSession();
        Assert.That(editor.Type(text).Diagnostics(), Is.Empty);
        Assert.That(editor.Type($"{text}pa‸").Completions(), Does.Contain("pack"));
    }

    [TestCase("pack: a")]
    [TestCase("version: 2\npack: a")]
    [TestCase("verison: 1\npak: a\nrulez: []")]
    [TestCase("version: 1\npack: a\nchecks: []")]
    [TestCase("version: 1\npack: a\nrules: [\n")]
    [TestCase("version: 1\npack: a\n---\nversion: 1\npack: b")]
    [TestCase("rules: [{ id: a, cite: B }]")]
    [TestCase("version: 1\ntrsut: [root.pem]")]
    [TestCase("trust: [root.pem]\nkeys: [device.pem]")]
    [TestCase("version: 1\npackages: { signed-data: {} }")]
    [TestCase("package: { signed-data: {} }")]
    [TestCase("# yaml-language-server: $schema=schemas/rules.schema.json\nchecks: []")]
    public void A_file_of_ours_that_is_wrong_at_its_top_gets_errors(string text)
    {
        using var editor = new EditorSession();
        Assert.That(editor.Type(text).Diagnostics(), Has.Some.StartsWith("error"));
    }

    [Test]
    public void Each_shipped_file_is_ours_even_with_a_slip_in_any_top_key()
    {
        var random = new Random(25);
        var paths = ((string[])["rules", "corpus", "samples"])
            .SelectMany(folder => FolderWalk.Files(Repository.PathOf(folder))).Where(FolderWalk.IsYaml);
        List<string> missed = [];
        foreach (string path in paths)
        {
            var whole = new Document("", path, 1, File.ReadAllText(path));
            var keys = ((YamlMap)whole.Root).Entries.ConvertAll(entry => entry.Key);
            Scalar key = keys[random.Next(keys.Count)];
            int at = key.At.Index + random.Next(key.Text.Length - 1);
            string text = random.Next(3) switch
            {
                0 => whole.Text.Remove(at, 1),
                1 => whole.Text.Insert(at, "x"),
                _ => whole.Text.Remove(at, 1).Insert(at + 1, $"{whole.Text[at]}"),
            };
            if (!whole.Resemblance.IsOurs || !new Document("", path, 2, text).Resemblance.IsOurs)
            {
                missed.Add($"{path}: {key.Text}");
            }
        }

        Assert.That(missed, Is.Empty);
    }

    [Test]
    public void A_file_that_the_settings_name_is_ours_whatever_it_holds()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("site.yaml", Network);
        using var editor = new EditorSession(new JsonObject { ["rules"] = new JsonArray(path) });
        Assert.That(editor.Type(Network, path).Diagnostics(path), Has.Some.Contains("unknown key 'kind'"));
    }

    [Test]
    public void The_policy_of_another_program_is_passed_over()
    {
        using var editor = new EditorSession();
        editor.Scratch.Write("policy.yaml", Network);
        Assert.That(editor.Type(Recipe, "a.yaml").Diagnostics("a.yaml"), Is.Empty);

        editor.Scratch.Write("policy.yaml", "version: 1\npack: a\nrules: [");
        Assert.That(editor.Type(Recipe, "a.yaml").Diagnostics("a.yaml").Single(), Does.Contain("policy.yaml:"));
    }
}
