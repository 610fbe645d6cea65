using System.Text;
using CmsRules.Cryptography;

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

    private const string ProvesOrigin = "proves-origin";

    private static readonly string[] PrivateKeyKeys = ["private-key", "certificate", "password-file", "password-env"];

    private readonly YamlBinder _binder = new();
    private Receiver _receiver = Receiver.Empty;

    public static Receiver Read(YamlValue document)
    {
        var file = new ReceiverFile();
        if (file._binder.Document(document, Keys) is { } map)
        {
            file.ReadIdentity(map);
            file.ReadTrust(map);
            file.ReadKeys(map);
        }

        file._binder.ThrowIfAny();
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
    public static string? Password(YamlMap key, YamlBinder binder) => binder.File(key["password-file"], Password)
        ?? (binder.Text(key["password-env"]) is { } name
            ? binder.Try(name.At, () => PasswordFromEnvironment(name.Text))
            : null);

    public static string PasswordFromEnvironment(string variable) => Environment.GetEnvironmentVariable(variable)
        ?? throw new LoadException($"the environment variable {variable} is not set");

    private void ReadIdentity(YamlMap map)
    {
        _binder.List(map["names"]).ForEach(ReadName);
        _binder.Texts(map["communities"]).ForEach(oid => Change(oid, r => r.WithCommunity(oid.Text)));
        _binder.Texts(map["device-bindings"]).ForEach(text => Change(text, r => r.WithDeviceBinding(text.Text)));
        _binder.Texts(map["templates"]).ForEach(id => Change(id, r => r.WithTemplate(id)));
        _binder.List(map["clearances"]).ForEach(ReadClearance);
        if (_binder.Map(map["hardware"], ["type", "serial"]) is { } hardware
            && (Text(hardware, "type"), _binder.Hex(_binder.Required(hardware, "serial"))) is ({ } type, { } serial))
        {
            Change(type, r => r.WithHardware(type.Text, serial));
        }

        if (Level(map["other-policies-up-to"]) is { } level)
        {
            Change(map["other-policies-up-to"]!, r => r.WithOtherPoliciesUpTo(level));
        }

        if (_binder.Flag(map["generic-errors"]) == true)
        {
            _receiver = _receiver.WithGenericErrors();
        }
    }

    private void ReadTrust(YamlMap map)
    {
        _binder.List(map["trust"]).ForEach(file => Load(file, _receiver.WithAnchors));
        _binder.List(map["certificates"]).ForEach(file => Load(file, _receiver.WithCertificates));
        _binder.List(map["crls"]).ForEach(file => Load(file, _receiver.WithCrls));
        foreach (YamlValue purpose in _binder.List(map["purposes"]))
        {
            if (PkixTypes.Schema.OidOf(purpose, _binder) is { } oid)
            {
                Change(purpose, r => r.WithPurpose(oid));
            }
        }

        if (_binder.Map(map["content-constraints"], ["absence-equals-unconstrained", "inhibit-any-content-type"])
            is { } inputs)
        {
            _receiver = _receiver.WithContentConstraints(
                _binder.Flag(inputs["absence-equals-unconstrained"]) ?? true,
                _binder.Flag(inputs["inhibit-any-content-type"]) ?? false);
        }
    }

    private void ReadKeys(YamlMap map)
    {
        foreach (YamlMap key in _binder.List(map["keys"]).Select(item => _binder.Map(item)).OfType<YamlMap>())
        {
            if (key["private-key"] is not null || key["pkcs11"] is not null)
            {
                ReadPrivateKey(key, signing: false);
            }
            else if (key["secret-file"] is { } file)
            {
                byte[]? id = _binder.Hex(_binder.Map(key, ["id", "secret-file", ProvesOrigin])!["id"]);
                bool provesOrigin = _binder.Flag(key[ProvesOrigin]) ?? true;
                Load(file, secret => _receiver.WithSecret(secret, id, provesOrigin));
            }
            else
            {
                ReadPassword(key);
            }
        }

        if (_binder.Map(map["signing"]) is { } signing)
        {
            ReadPrivateKey(signing, signing: true);
        }
    }

    private void ReadPassword(YamlMap key)
    {
        int before = _binder.ErrorCount;
        _binder.Map(key, [.. PrivateKeyKeys, "pkcs11", "id", "secret-file", ProvesOrigin]);
        bool provesOrigin = _binder.Flag(key[ProvesOrigin]) ?? true;
        if (Password(key, _binder) is { } password && key.Entries.Count(it => it.Key.Text != ProvesOrigin) == 1)
        {
            Change(key, r => r.WithPassword(password, provesOrigin));
        }
        else if (_binder.ErrorCount == before)
        {
            _binder.Add(
                key.At,
                "a key needs 'private-key' or 'secret-file' or 'pkcs11', or only 'password-file' or 'password-env'");
        }
    }

    private void ReadPrivateKey(YamlMap key, bool signing)
    {
        if (key["pkcs11"] is not null)
        {
            ReadModuleKey(key, signing);
            return;
        }

        int before = _binder.ErrorCount;
        _binder.Map(key, PrivateKeyKeys);
        string? password = Password(key, _binder);
        byte[]? certificate = _binder.File(
            key["certificate"], file => CertificateFile.Read(file).Count > 0 ? file : []);
        if (_binder.Required(key, "private-key") is not { } file || _binder.ErrorCount > before)
        {
            return;
        }

        if (signing)
        {
            Load(file, bytes => _receiver.WithSigningKey(bytes, certificate, password));
        }
        else if (certificate is null)
        {
            Load(file, bytes => _receiver.WithPrivateKey(bytes, password));
        }
        else
        {
            IPrivateKey Certified(byte[] bytes) =>
                Receiver.Pair(KeyFile.Read(bytes, password).Keys, CertificateFile.Read(certificate)).Key;
            Load(file, bytes => _receiver.WithPrivateKey(Certified(bytes), certificate));
        }
    }

    private void ReadModuleKey(YamlMap entry, bool signing)
    {
        if (ModuleKeyReader.Read(entry, _binder, signing) is var (key, certificates))
        {
            Change(entry, r => signing ? r.WithSigningKey(key, certificates) : r.WithPrivateKey(key, certificates));
        }
    }

    private void ReadName(YamlValue value)
    {
        YamlMap? name = _binder.Map(value, (value as YamlMap)?["dn"] is null ? ["dn", "type", "hex", "text"] : ["dn"]);
        if (_binder.Text(name?["dn"]) is { } dn)
        {
            Change(dn, r => r.WithName(dn.Text));
        }
        else if (name is not null && name["dn"] is null && Text(name, "type") is { } type)
        {
            byte[]? octets = name["hex"] is null && _binder.Text(name["text"]) is { } text
                ? Encoding.UTF8.GetBytes(text.Text)
                : _binder.Hex(_binder.Required(name, "hex"));
            Change(type, r => r.WithName(type.Text, octets));
        }
    }

    private void ReadClearance(YamlValue value)
    {
        if (_binder.Map(value, ["policy", "up-to", "hierarchy", "categories"]) is not { } map)
        {
            return;
        }

        Dictionary<string, IReadOnlyList<long>> categories = [];
        foreach (YamlMap category in _binder.List(map["categories"])
            .Select(item => _binder.Map(item, ["tag", "values"])).OfType<YamlMap>())
        {
            string? tag = Text(category, "tag") is { } text ? Oid(text) : null;
            long[] values =
            [
                .. _binder.List(_binder.Required(category, "values"))
                    .Select(item => (long)(_binder.NonNegativeInt(item) ?? 0)),
            ];
            if (tag is not null)
            {
                categories[tag] = [.. categories.GetValueOrDefault(tag, []), .. values];
            }
        }

        int[] hierarchy = [.. _binder.List(map["hierarchy"]).Select(Level).OfType<int>()];
        if ((Text(map, "policy"), Level(_binder.Required(map, "up-to"))) is ({ } policy, { } upTo))
        {
            var clearance = new Clearance(policy.Text, upTo) { Categories = categories };
            Change(
                policy,
                r => r.WithClearance(hierarchy.Length == 0 ? clearance : clearance with { Hierarchy = hierarchy }));
        }
    }

    private string? Oid(Scalar text) =>
        Oids.IsValid(text.Text) ? text.Text : _binder.Refuse<string>(text, "an object identifier");

    /// <summary>A level by its number, or by the name of a basic one.</summary>
    private int? Level(YamlValue? value)
    {
        if (value is Scalar { Text: [>= '0' and <= '9', ..] })
        {
            return _binder.NonNegativeInt(value);
        }

        string? name = _binder.OneOf(value, "level", Clearance.BasicLevels);
        return name is null ? null : Array.IndexOf(Clearance.BasicLevels, name);
    }

    private Scalar? Text(YamlMap map, string key) => _binder.Text(_binder.Required(map, key));

    private void Change(YamlValue at, Func<Receiver, Receiver> change) =>
        _receiver = _binder.Try(at.At, () => change(_receiver)) ?? _receiver;

    private void Load(YamlValue file, Func<byte[], Receiver> load) => _receiver = _binder.File(file, load) ?? _receiver;
}
