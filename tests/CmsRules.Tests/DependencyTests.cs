using System.Text.Json.Nodes;

namespace CmsRules.Tests;

internal sealed class DependencyTests
{
    private const string BuildOnly = "Microsoft.NET.ILLink.Tasks";

    [Test]
    public void The_notices_name_every_library_in_the_command()
    {
        JsonNode locked = JsonNode.Parse(File.ReadAllText(Repository.PathOf("engine/CmsRules.Cli/packages.lock.json")));
        string[] libraries =
        [
            .. locked["dependencies"]["net10.0"].AsObject()
                .Where(package => (string)package.Value["type"] != "Project" && package.Key != BuildOnly)
                .Select(package => package.Key),
        ];
        string notices = File.ReadAllText(Repository.PathOf("THIRD-PARTY-NOTICES.txt"));
        Assert.That(libraries, Is.Not.Empty);
        Assert.That(libraries.Where(name => !notices.Contains($"{name}\n====", StringComparison.Ordinal)), Is.Empty);
    }
}
