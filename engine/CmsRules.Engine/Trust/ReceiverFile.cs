using System.Text;
using CmsRules.Cryptography;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Trust;

/// <summary>Reads a receiver file, with all of its mistakes at once.</summary>
internal sealed class ReceiverFile
{
    public static readonly string[] Keys =
    [
        "version", "names", "communities", "hardware", "device-bindings", "trust", "certificates", "crls", "keys",
        "signing", "clearances", "other-policies-up-to", "content-constraints", "templates", "generic-errors",
        "purposes",
    ];

    private static readonly string[] PrivateKeyKeys = ["private-key", "certificate", "password-file", "password-env"];

    private readonly Reading _reading = new();
    private Receiver _receiver = Receiver.Empty;

    public static Receiver Read(Yaml document)
    {
        var file = new ReceiverFile();
        if (file._reading.Document(document, Keys) is { } map)
        {
            file.ReadIdentity(map);
            file.ReadTrust(map);
            file.ReadKeys(map);
        }

        file._reading.ThrowIfAny();
        return file._receiver;
    }

    /// <summary>The password in a file: its first line, whatever the encoding and the line end.</summary>
    public static string Password(byte[] file)
    {
        try
        {
            return Files.Text(file).Split('\r', '\n')[0];
        }
        catch (DecoderFallbackException)
        {
            throw new LoadException("is not UTF-8 or UTF-16 text");
        }
    }

    /// <summary>The password that a mapping names by 'password-file' or 'password-env'.</summary>
    public static string? Password(YamlMap key, Reading reading) => reading.File(key["password-file"], Password)
        ?? (reading.Text(key["password-env"]) is { } name
            ? reading.Try(name.At, () => PasswordFromEnvironment(name.Text))
            : null);

    public static string PasswordFromEnvironment(string variable) => Environment.GetEnvironmentVariable(variable)
        ?? throw new LoadException($"the environment variable {variable} is not set");

    private void ReadIdentity(YamlMap map)
    {
        _reading.List(map["names"]).ForEach(ReadName);
        _reading.Texts(map["communities"]).ForEach(oid => Change(oid, r => r.WithCommunity(oid.Text)));
        _reading.Texts(map["device-bindings"]).ForEach(text => Change(text, r => r.WithDeviceBinding(text.Text)));
        _reading.Texts(map["templates"]).ForEach(id => Change(id, r => r.WithTemplate(id)));
        _reading.List(map["clearances"]).ForEach(ReadClearance);
        if (_reading.Map(map["hardware"], ["type", "serial"]) is { } hardware
            && (Text(hardware, "type"), _reading.Hex(_reading.Required(hardware, "serial"))) is ({ } type, { } serial))
        {
            Change(type, r => r.WithHardware(type.Text, serial));
        }

        if (Level(map["other-policies-up-to"]) is { } level)
        {
            Change(map["other-policies-up-to"]!, r => r.WithOtherPoliciesUpTo(level));
        }

        _receiver = _reading.Flag(map["generic-errors"]) == true ? _receiver.WithGenericErrors() : _receiver;
    }

    private void ReadTrust(YamlMap map)
    {
        _reading.List(map["trust"]).ForEach(file => Load(file, _receiver.WithAnchors));
        _reading.List(map["certificates"]).ForEach(file => Load(file, _receiver.WithCertificates));
        _reading.List(map["crls"]).ForEach(file => Load(file, _receiver.WithCrls));
        foreach (Yaml purpose in _reading.List(map["purposes"]))
        {
            if (PkixTypes.Schema.OidOf(purpose, _reading) is { } oid)
            {
                Change(purpose, r => r.WithPurpose(oid));
            }
        }

        if (_reading.Map(map["content-constraints"], ["absence-equals-unconstrained", "inhibit-any-content-type"])
            is { } inputs)
        {
            _receiver = _receiver.WithContentConstraints(
                _reading.Flag(inputs["absence-equals-unconstrained"]) ?? true,
                _reading.Flag(inputs["inhibit-any-content-type"]) ?? false);
        }
    }

    private void ReadKeys(YamlMap map)
    {
        foreach (YamlMap key in _reading.List(map["keys"]).Select(item => _reading.Map(item)).OfType<YamlMap>())
        {
            if (key["private-key"] is not null)
            {
                ReadPrivateKey(key, signing: false);
            }
            else if (key["secret-file"] is { } file)
            {
                byte[]? id = _reading.Hex(_reading.Map(key, ["id", "secret-file"])!["id"]);
                Load(file, secret => _receiver.WithSecret(secret, id));
            }
            else
            {
                ReadPassword(key);
            }
        }

        if (_reading.Map(map["signing"]) is { } signing)
        {
            ReadPrivateKey(signing, signing: true);
        }
    }

    private void ReadPassword(YamlMap key)
    {
        int before = _reading.Count;
        _reading.Map(key, [.. PrivateKeyKeys, "id", "secret-file"]);
        if (Password(key, _reading) is { } password && key.Entries.Count == 1)
        {
            Change(key, r => r.WithPassword(password));
        }
        else if (_reading.Count == before)
        {
            _reading.Add(
                key.At, "a key needs 'private-key' or 'secret-file', or only 'password-file' or 'password-env'");
        }
    }

    private void ReadPrivateKey(YamlMap key, bool signing)
    {
        int before = _reading.Count;
        _reading.Map(key, PrivateKeyKeys);
        string? password = Password(key, _reading);
        byte[]? certificate = _reading.File(
            key["certificate"], file => CertificateFile.Read(file).Count > 0 ? file : []);
        if (_reading.Required(key, "private-key") is not { } file || _reading.Count > before)
        {
            return;
        }

        IPrivateKey Certified(byte[] bytes) =>
            Receiver.Pair(KeyFile.Read(bytes, password).Keys, CertificateFile.Read(certificate)).Key;
        Load(file, bytes =>
            signing ? _receiver.WithSigningKey(bytes, certificate, password)
            : certificate is null ? _receiver.WithPrivateKey(bytes, password)
            : _receiver.WithPrivateKey(Certified(bytes), certificate));
    }

    private void ReadName(Yaml value)
    {
        YamlMap? name = _reading.Map(value, (value as YamlMap)?["dn"] is null ? ["dn", "type", "hex", "text"] : ["dn"]);
        if (_reading.Text(name?["dn"]) is { } dn)
        {
            Change(dn, r => r.WithName(dn.Text));
        }
        else if (name is not null && name["dn"] is null && Text(name, "type") is { } type)
        {
            byte[]? octets = name["hex"] is null && _reading.Text(name["text"]) is { } text
                ? Encoding.UTF8.GetBytes(text.Text)
                : _reading.Hex(_reading.Required(name, "hex"));
            Change(type, r => r.WithName(type.Text, octets));
        }
    }

    private void ReadClearance(Yaml value)
    {
        if (_reading.Map(value, ["policy", "up-to", "hierarchy", "categories"]) is not { } map)
        {
            return;
        }

        Dictionary<string, IReadOnlyList<long>> categories = [];
        foreach (YamlMap category in _reading.List(map["categories"])
            .Select(item => _reading.Map(item, ["tag", "values"])).OfType<YamlMap>())
        {
            string? tag = Text(category, "tag") is { } oid
                ? Oids.IsValid(oid.Text) ? oid.Text : _reading.Refuse<string>(oid, "an object identifier")
                : null;
            long[] values =
            [
                .. _reading.List(_reading.Required(category, "values"))
                    .Select(item => (long)(_reading.Count32(item) ?? 0)),
            ];
            if (tag is not null)
            {
                categories[tag] = [.. categories.GetValueOrDefault(tag, []), .. values];
            }
        }

        int[] hierarchy = [.. _reading.List(map["hierarchy"]).Select(Level).OfType<int>()];
        if ((Text(map, "policy"), Level(_reading.Required(map, "up-to"))) is ({ } policy, { } upTo))
        {
            var clearance = new Clearance(policy.Text, upTo) { Categories = categories };
            Change(
                policy,
                r => r.WithClearance(hierarchy.Length == 0 ? clearance : clearance with { Hierarchy = hierarchy }));
        }
    }

    private int? Level(Yaml? value) => value is Scalar { Text: [>= '0' and <= '9', ..] } ? _reading.Count32(value)
        : _reading.OneOf(value, "level", Clearance.BasicLevels) is { } name ? Array.IndexOf(Clearance.BasicLevels, name)
        : null;

    private Scalar? Text(YamlMap map, string key) => _reading.Text(_reading.Required(map, key));

    private void Change(Yaml at, Func<Receiver, Receiver> change) =>
        _receiver = _reading.Try(at.At, () => change(_receiver)) ?? _receiver;

    private void Load(Yaml file, Func<byte[], Receiver> load) => _receiver = _reading.File(file, load) ?? _receiver;
}
