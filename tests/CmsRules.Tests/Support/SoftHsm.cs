using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace CmsRules.Tests.Support;

/// <summary>SoftHSM tokens in a temporary folder, with keys of the corpus.</summary>
internal sealed class SoftHsm : IDisposable
{
    public const string Pin = "s3cret-pin";

    private const string Variable = "SOFTHSM2_CONF";

    public SoftHsm()
    {
        Scratch.Program("softhsm2-util");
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
        Util($"--init-token --free --label {label} --so-pin 12345678 --pin {Pin}");
        foreach ((int number, string key) in keys.Index())
        {
            string pem = File.ReadAllText(Repository.Context($"{key}.pem"));
            Scratch.Write("key.pem", pem[PemEncoding.Find(pem).Location] + "\n");
            Util($"--import key.pem --token {label} --label {key} --id f{number:x} --pin {Pin}");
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

    private void Util(string arguments)
    {
        Ran ran = Shell($"softhsm2-util {arguments}");
        Assert.That(ran.Code, Is.Zero, ran.Output + ran.Errors);
    }

    [DllImport("libc", EntryPoint = "setenv")]
    private static extern int SetEnvironment(byte[] name, byte[] value, int overwrite);
}
