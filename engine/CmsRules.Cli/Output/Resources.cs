namespace CmsRules.Cli.Output;

/// <summary>The text files that are embedded in the command.</summary>
internal static class Resources
{
    public static string? Text(string name)
    {
        var assembly = typeof(Resources).Assembly;

        // A build on Windows names folders with backslashes.
        string? resource = Array.Find(assembly.GetManifestResourceNames(), known => known.Replace('\\', '/') == name);
        if (resource is null)
        {
            return null;
        }

        using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
