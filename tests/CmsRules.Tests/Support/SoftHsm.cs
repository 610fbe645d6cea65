using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using CmsRules.Cryptography;
using Org.BouncyCastle.Asn1.Pkcs;

namespace CmsRules.Tests.Support;

/// <summary>SoftHSM tokens in a temporary folder, with keys of the corpus.</summary>
internal sealed class SoftHsm : IDisposable
{
    public const string Pin = "s3cret-pin";

    private const string Variable = "SOFTHSM2_CONF", Library = "/usr/lib/softhsm/libsofthsm2.so";

    public SoftHsm()
    {
        Scratch.Program("softhsm2-util");
        Scratch.Program("pkcs11-tool");
        Scratch = new Scratch();
        Directory.CreateDirectory(Scratch["tokens"]);
        Configure("softhsm2.conf", "ALL");
        Scratch.Write("pin", Pin + "\n");
    }

    public Scratch Scratch { get; }

    public void Dispose() => Scratch.Dispose();

    public void Configure(string name, string mechanisms) => Scratch.Write(
        name, $"directories.tokendir = {Scratch["tokens"]}\nlog.level = ERROR\nslots.mechanisms = {mechanisms}\n");

    /// <summary>Makes a token, with each key under the name of its file, and gives its folder.</summary>
    public string AddToken(string label, params string[] keys)
    {
        string[] before = Directory.GetDirectories(Scratch["tokens"]);
        Run($"softhsm2-util --init-token --free --label {label} --so-pin 12345678 --pin {Pin}");
        foreach ((int number, string key) in keys.Index())
        {
            // OpenSSL, which the tools use, does not read PKCS #8 with a public key in it.
            string pem = File.ReadAllText(Repository.Context($"{key}.pem"));
            var info = PrivateKeyInfo.GetInstance(Convert.FromBase64String(pem[PemEncoding.Find(pem).Base64Data]));
            var plain = new PrivateKeyInfo(info.PrivateKeyAlgorithm, info.ParsePrivateKey());
            Scratch.Write("key.pem", PemEncoding.WriteString("PRIVATE KEY", plain.GetDerEncoded()) + "\n");

            // SoftHSM's own tool cannot allow a key to derive.
            string import = info.PrivateKeyAlgorithm.Algorithm.Id == Algorithms.EcPublicKey
                ? $"pkcs11-tool --module {Library} --token-label {label} --write-object key.pem --type privkey "
                    + "--usage-derive --usage-sign --login"
                : $"softhsm2-util --import key.pem --token {label}";
            Run($"{import} --label {key} --id f{number:x} --pin {Pin}");
        }

        return Directory.GetDirectories(Scratch["tokens"]).Except(before).Single();
    }

    /// <summary>Shows the tokens to this process. The module reads C's environment, and only once.</summary>
    public void UseInProcess()
    {
        static byte[] Text(string text) => Encoding.UTF8.GetBytes(text + '\0');
        Assert.That(SetEnvironment(Text(Variable), Text(Scratch["softhsm2.conf"]), 1), Is.Zero);
    }

    public Ran Shell(string line, string configuration = "softhsm2.conf") =>
        Scratch.Shell($"export {Variable}='{Scratch[configuration]}' PIN={Pin}\n{line}");

    private void Run(string line)
    {
        Ran ran = Shell(line);
        Assert.That(ran.Code, Is.Zero, ran.Output + ran.Errors);
    }

    [DllImport("libc", EntryPoint = "setenv")]
    private static extern int SetEnvironment(byte[] name, byte[] value, int overwrite);
}
