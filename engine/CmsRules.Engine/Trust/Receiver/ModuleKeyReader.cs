using CmsRules.Cryptography;
using CmsRules.Cryptography.Pkcs11;

namespace CmsRules.Trust;

/// <summary>Reads a receiver file's entry for a key in a PKCS #11 module. No mistake of it shows a PIN.</summary>
internal static class ModuleKeyReader
{
    private static readonly string[] Keys = ["pkcs11", "certificate", "pin-env", "pin-file"];

    /// <summary>The key, and the file whose first certificate is for it; null after a mistake.</summary>
    public static (IPrivateKey Key, byte[] Certificates)? Read(YamlMap entry, YamlBinder binder, bool signs)
    {
        int before = binder.ErrorCount;
        binder.Map(entry, Keys);
        string? pin = Pin(entry, binder);
        byte[]? certificates = binder.File(
            binder.Required(entry, "certificate"), file => CertificateFile.Read(file).Count > 0 ? file : []);
        if (binder.Text(entry["pkcs11"]) is not { } text
            || binder.Try(text.At, () => new Pkcs11Uri(text.Text)) is not { } uri
            || certificates is null || binder.ErrorCount > before)
        {
            return null;
        }

        IPrivateKey? key = binder.Try(text.At, () => Pkcs11Key.Load(
            ModulePath(uri, text.At), uri, pin, CertificateFile.Read(certificates)[0].Key, signs));
        return key is null ? null : (key, certificates);
    }

    /// <summary>The command prints the line of a mistake, and a PIN may have been written there.</summary>
    public static LoadException WithoutPins(LoadException refusal) => new(
    [
        .. refusal.Mistakes.Select(
            mistake => MayHavePin(mistake.SourceLine) ? mistake with { SourceLine = "" } : mistake),
    ]);

    private static bool MayHavePin(string line) =>
        Array.Exists(["pkcs11", "pin-", "pin:"], word => line.Contains(word, StringComparison.OrdinalIgnoreCase));

    private static string ModulePath(Pkcs11Uri uri, Mark at)
    {
        if (uri.ModulePath.Contains('\0'))
        {
            throw new LoadException("the URI's module-path is not a valid path");
        }

        bool isBareName = !uri.ModulePath.AsSpan().ContainsAny('/', '\\');
        return isBareName ? uri.ModulePath : Path.GetFullPath(Files.Beside(at.File!.Name, uri.ModulePath));
    }

    // The variable and the file go unnamed, as someone may have put the PIN itself in their place.
    private static string? Pin(YamlMap entry, YamlBinder binder)
    {
        (Scalar? variable, Scalar? file) = (binder.Text(entry["pin-env"]), binder.Text(entry["pin-file"]));
        if (variable is not null && file is not null)
        {
            binder.Add(file.At, "give 'pin-env' or 'pin-file', not both");
            return null;
        }

        if (variable is not null)
        {
            return binder.Try(variable.At, () => Environment.GetEnvironmentVariable(variable.Text)
                ?? throw new LoadException("the environment variable that 'pin-env' names is not set"));
        }

        return file is null ? null : binder.Try(file.At, () => PinInFile(Files.Beside(file.At.File!.Name, file.Text)));
    }

    private static string PinInFile(string path)
    {
        try
        {
            return ReceiverFile.Password(Files.Read(path));
        }
        catch (LoadException)
        {
            throw new LoadException("the file that 'pin-file' names is missing, or cannot be read as text");
        }
    }
}
