namespace CmsRules.Authoring;

/// <summary>The text files that are embedded in this library: the JSON schemas, and what <c>init</c> writes.</summary>
internal static class EmbeddedFiles
{
    // A build on Windows names folders with backslashes.
    private static readonly Dictionary<string, string> Resources =
        typeof(EmbeddedFiles).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public static IEnumerable<string> Names => Resources.Keys.Order(StringComparer.Ordinal);

    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(EmbeddedFiles).Assembly.GetManifestResourceStream(Resources[name])!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}

/// <summary>The names of the JSON schemas.</summary>
internal static class JsonSchemas
{
    public const string OfRuleFiles = "schemas/rules.schema.json";
    public const string OfReceiverFiles = "schemas/receiver.schema.json";
    public const string OfCases = "schemas/case.schema.json";
}
