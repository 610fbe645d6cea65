using System.Runtime.InteropServices;
using System.Text;
using CmsRules.Cryptography;

namespace CmsRules.Tests.Support;

/// <summary>Tokens of SoftHSM. This process sees them too, so their tests must run alone.</summary>
internal sealed class SoftHsm : Tokens
{
    public const string Library = "/usr/lib/softhsm/libsofthsm2.so";

    private const string Variable = "SOFTHSM2_CONF";

    private readonly Dictionary<string, string> _folders = [];

    public SoftHsm()
        : base("softhsm2-util", "pkcs11-tool")
    {
        Directory.CreateDirectory(Scratch["tokens"]);
        Configure("softhsm2.conf", "ALL");
        Configure("padded.conf", "CKM_RSA_PKCS,CKM_RSA_PKCS_OAEP,CKM_ECDSA,CKM_ECDH1_DERIVE");

        // The module reads C's environment, when it is initialised.
        static byte[] Text(string text) => Encoding.UTF8.GetBytes(text + '\0');
        Assert.That(SetEnvironment(Text(Variable), Text(Scratch["softhsm2.conf"]), 1), Is.Zero);
    }

    public override string Module => "libsofthsm2.so";

    /// <summary>Whether EC keys that are added get CKA_DERIVE, which SoftHSM's own tool cannot give them.</summary>
    public bool AllowsDeriving { get; set; } = true;

    public string FolderOf(string label) => _folders[label];

    public override Ran Shell(string line, bool hasRawRsa = true) =>
        Scratch.Shell($"export {Variable}='{Scratch[hasRawRsa ? "softhsm2.conf" : "padded.conf"]}'\n{line}");

    protected override void Create(string label)
    {
        Run($"softhsm2-util --init-token --free --label {label} --so-pin 12345678 --pin {Pin}");
        _folders[label] = Directory.GetDirectories(Scratch["tokens"]).Except(_folders.Values).Single();
    }

    protected override string Import(string label, string algorithm) =>
        algorithm == Algorithms.EcPublicKey && AllowsDeriving
            ? WriteObject(Library, label)
            : $"softhsm2-util --import key.pem --token {label}";

    private void Configure(string name, string mechanisms) => Scratch.Write(
        name, $"directories.tokendir = {Scratch["tokens"]}\nlog.level = ERROR\nslots.mechanisms = {mechanisms}\n");

    [DllImport("libc", EntryPoint = "setenv")]
    private static extern int SetEnvironment(byte[] name, byte[] value, int overwrite);
}
