[assembly: Parallelizable(ParallelScope.All)]
[assembly: FixtureLifeCycle(LifeCycle.InstancePerTestCase)]

namespace CmsRules.Tests.Support;

/// <summary>The files of the checkout that the tests run in.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string path) => Path.Combine(Root, path);

    /// <summary>A key, certificate or receiver file of the corpus.</summary>
    public static string Context(string name) => PathOf($"corpus/context/{name}");

    public static byte[] ContextBytes(string name) => File.ReadAllBytes(Context(name));

    /// <summary>The bytes of a corpus case.</summary>
    public static string Case(string name) => PathOf($"corpus/{name}.der");

    public static byte[] CaseBytes(string name) => File.ReadAllBytes(Case(name));

    /// <summary>
    /// Holds a generated file against what it should be. With CMSRULES_UPDATE=1, it is written first.
    /// </summary>
    public static void AssertCurrent(string path, string content)
    {
        if (Environment.GetEnvironmentVariable("CMSRULES_UPDATE") == "1")
        {
            File.WriteAllText(PathOf(path), content);
        }

        Assert.That(
            File.ReadAllText(PathOf(path)), Is.EqualTo(content),
            $"{path} is out of date; run the tests with CMSRULES_UPDATE=1");
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "RulesEngine.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
