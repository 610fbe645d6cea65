using System.Security.Cryptography;
using Org.BouncyCastle.Asn1.Pkcs;

namespace CmsRules.Tests.Support;

/// <summary>The tokens of some PKCS #11 module in a temporary folder, with keys of the corpus.</summary>
internal abstract class Tokens : IDisposable
{
    public const string Pin = "s3cret-pin";

    protected Tokens(params string[] programs)
    {
        foreach (string program in programs)
        {
            Scratch.Program(program);
        }

        Scratch = new Scratch();
        Scratch.Write("pin", Pin + "\n");
    }

    public Scratch Scratch { get; }

    /// <summary>The module-path of a URI.</summary>
    public abstract string Module { get; }

    public void Dispose() => Scratch.Dispose();

    /// <summary>Makes a token, with each key under the name of its file, and with the ids f0, f1 and so on.</summary>
    public void AddToken(string label, params string[] keys)
    {
        Create(label);
        foreach ((int number, string key) in keys.Index())
        {
            // OpenSSL, which the tools use, does not read PKCS #8 with a public key in it.
            string pem = File.ReadAllText(Repository.Context($"{key}.pem"));
            var info = PrivateKeyInfo.GetInstance(Convert.FromBase64String(pem[PemEncoding.Find(pem).Base64Data]));
            var plain = new PrivateKeyInfo(info.PrivateKeyAlgorithm, info.ParsePrivateKey());
            Scratch.Write("key.pem", PemEncoding.WriteString("PRIVATE KEY", plain.GetDerEncoded()) + "\n");
            Run($"{Import(label, info.PrivateKeyAlgorithm.Algorithm.Id)} --label {key} --id f{number:x} --pin {Pin}");
        }
    }

    /// <summary>Runs a shell line whose programs see the tokens, with or without CKM_RSA_X_509.</summary>
    public abstract Ran Shell(string line, bool hasRawRsa = true);

    protected abstract void Create(string label);

    /// <summary>The start of a command that puts key.pem on a token.</summary>
    protected abstract string Import(string label, string algorithm);

    protected static string WriteObject(string module, string label) =>
        $"pkcs11-tool --module {module} --token-label {label} --write-object key.pem --type privkey "
        + "--usage-derive --usage-sign --login";

    protected void Run(string line)
    {
        Ran ran = Shell(line);
        Assert.That(ran.Code, Is.Zero, ran.Output + ran.Errors);
    }
}
