namespace CmsRules.Tests.Support;

/// <summary>Tokens of NSS. It takes its folders as a parameter of C_Initialize, which the wrapper gives it.</summary>
internal sealed class Softokn() : Tokens("certutil", "pkcs11-tool", "gcc")
{
    // The slots before it are NSS's own.
    private const int FirstSlot = 4;

    // NSS stretches the PIN anew for each part of a key that it reads.
    private const string FewRounds = "NSS_MAX_MP_PBE_ITERATION_COUNT=2";

    private readonly List<string> _slots = [];

    public override string Module => Scratch["softokn.so"];

    public override Ran Shell(string line, bool hasRawRsa = true) =>
        Scratch.Shell($"export {FewRounds} {(hasRawRsa ? "" : "NO_RAW_RSA=1")}\n{line}");

    protected override void Create(string label)
    {
        Run($"mkdir {label} && certutil -N -d sql:{label} -f pin");
        _slots.Add($"0x{FirstSlot + _slots.Count:x}=[configDir='sql:{Scratch[label]}' tokenDescription='{label}']");
        WrappingModule.Compile(
            Scratch, Module, "libsoftokn3.so", $"flags=noModDB tokens=<{string.Join(' ', _slots)}>");
    }

    protected override string Import(string label, string algorithm) =>
        $"{WriteObject(Module, label)} --usage-decrypt";
}
