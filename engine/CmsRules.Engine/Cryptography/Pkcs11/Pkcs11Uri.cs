using System.Text;

namespace CmsRules.Cryptography.Pkcs11;

/// <summary>
/// An RFC 7512 URI that names a private key. No message quotes it, as a PIN may have been written anywhere in it.
/// </summary>
internal sealed class Pkcs11Uri
{
    private const string Scheme = "pkcs11:";

    private static readonly string[] PathNames =
        ["token", "manufacturer", "model", "serial", "slot-id", "object", "id", "type"];

    private readonly Dictionary<string, byte[]> _attributes = [];

    /// <exception cref="LoadException">It is malformed, or has an attribute that would not be heeded.</exception>
    public Pkcs11Uri(string text)
    {
        if (!text.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            throw new LoadException("expected a URI such as pkcs11:token=NAME;object=NAME?module-path=FILE");
        }

        string[] parts = text[Scheme.Length..].Split('?', 2);
        Read(parts[0], ';', "path", PathNames);
        Read(parts is [_, var query] ? query : "", '&', "query", ["module-path"]);
        ModulePath = Text("module-path") is { Length: > 0 } path
            ? path
            : throw new LoadException("the URI needs ?module-path=FILE");
        if (Text("type") is not (null or "private"))
        {
            throw new LoadException("the URI must name a private key: type=private, or no type");
        }
    }

    public string ModulePath { get; }

    public byte[]? Label => _attributes.GetValueOrDefault("object");

    public byte[]? Id => _attributes.GetValueOrDefault("id");

    public bool Names(nuint slot, TokenInfo token) =>
        Allows("token", token.Label) && Allows("manufacturer", token.Manufacturer) && Allows("model", token.Model)
        && Allows("serial", token.Serial) && Allows("slot-id", $"{slot}");

    private bool Allows(string name, string value) => Text(name) is not { } wanted || wanted == value;

    private string? Text(string name) =>
        _attributes.TryGetValue(name, out byte[]? value) ? Encoding.UTF8.GetString(value) : null;

    private void Read(string attributes, char separator, string part, string[] known)
    {
        foreach (string attribute in attributes.Split(separator, StringSplitOptions.RemoveEmptyEntries))
        {
            if (attribute.Contains("pin-value=", StringComparison.OrdinalIgnoreCase)
                || attribute.Contains("pin-source=", StringComparison.OrdinalIgnoreCase))
            {
                throw new LoadException("the PIN does not belong in the URI; give 'pin-env' or 'pin-file' beside it");
            }

            if (attribute.Split('=', 2) is not [var name, var value] || !known.Contains(name))
            {
                throw new LoadException($"the URI's {part} may have only {string.Join(", ", known)}, as NAME=VALUE");
            }

            if (!_attributes.TryAdd(name, Unescape(name, value)))
            {
                throw new LoadException($"the URI has '{name}' twice");
            }
        }
    }

    /// <summary>An id is any bytes, so the escapes cannot be read as text.</summary>
    private static byte[] Unescape(string name, string value)
    {
        string[] pieces = value.Split('%');
        List<byte> bytes = [.. Encoding.UTF8.GetBytes(pieces[0])];
        foreach (string piece in pieces[1..])
        {
            if (piece.Length < 2 || !char.IsAsciiHexDigit(piece[0]) || !char.IsAsciiHexDigit(piece[1]))
            {
                throw new LoadException($"the URI's '{name}' has a % without two hex digits");
            }

            bytes.AddRange(Convert.FromHexString(piece[..2]));
            bytes.AddRange(Encoding.UTF8.GetBytes(piece[2..]));
        }

        return [.. bytes];
    }
}
