namespace CmsRules.Cli.Output;

/// <summary>The text files that are embedded in the command.</summary>
internal static class Resources
{
    public static string? Text(string name)
    {
        var assembly = typeof(Resources).Assembly;
        using Stream? stream =
            assembly.GetManifestResourceNames().FirstOrDefault(known => known.Replace('\\', '/') == name)
                is { } resource
            ? assembly.GetManifestResourceStream(resource)
            : null;
        return stream is null ? null : new StreamReader(stream).ReadToEnd().ReplaceLineEndings("\n");
    }
}
