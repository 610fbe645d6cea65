namespace CmsRules.Cli.Input;

/// <summary>
/// A name on Unix is bytes. .NET puts U+FFFD for those that are not UTF-8, so the name no longer leads to its file.
/// </summary>
internal static class FileNames
{
    public const string NotUtf8 = "its name is not UTF-8";

    public static bool MayBeGarbled(string path) => !OperatingSystem.IsWindows() && path.Contains('\uFFFD');

    /// <summary>U+FFFD may also be part of a real name, but then something has that name.</summary>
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
