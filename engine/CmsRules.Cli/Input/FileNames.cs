namespace CmsRules.Cli.Input;

/// <summary>
/// Recognises file names that .NET cannot open. A name on Unix is any bytes, and .NET replaces those that are not
/// UTF-8 with U+FFFD, after which the name no longer leads to its file.
/// </summary>
internal static class FileNames
{
    public const string NotUtf8 = "its name is not UTF-8";

    public static bool MayBeGarbled(string path) => !OperatingSystem.IsWindows() && path.Contains('\uFFFD');

    /// <summary>A real name may contain U+FFFD too, so a name counts as garbled only if nothing has it.</summary>
    public static bool IsGarbled(string path)
    {
        if (!MayBeGarbled(path))
        {
            return false;
        }

        int endOfName = path.IndexOf('/', path.LastIndexOf('\uFFFD'));
        return !Path.Exists(endOfName < 0 ? path : path[..endOfName]);
    }
}
