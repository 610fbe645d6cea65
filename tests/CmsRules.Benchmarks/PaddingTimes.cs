using System.Diagnostics;
using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using Org.BouncyCastle.Crypto.Engines;
using Org.BouncyCastle.Crypto.Parameters;

namespace CmsRules.Benchmarks;

/// <summary>
/// Whether the time of a validation tells good PKCS #1 v1.5 padding from bad. As in an attack, even the good padding
/// holds a wrong key. Each round times every kind once, in random order and on fresh ciphertexts.
/// </summary>
internal static class PaddingTimes
{
    private const int Rounds = 6000, WarmUp = 1000, Length = 384, KeyLength = 32;

    // The second kind is the first again, to show what chance alone gives.
    private static readonly (string Name, Action<byte[]> Spoil)[] Kinds =
    [
        ("good", _ => { }),
        ("good again", _ => { }),
        ("first byte not 0", block => block[0] = 1),
        ("second byte not 2", block => block[1] = 1),
        ("no separator", block => block[^(KeyLength + 1)] = 1),
        ("key too long", block => block[100] = 0),
        ("40 leading zeros", block => Array.Clear(block, 0, 40)),
    ];

    public static void Print()
    {
        var device = new Addressee(RSA.Create(Length * 8));
        var rsa = (RSA)device.Platform;
        Validator validator = device.Validator();
        byte[] package = Encrypted.Seal("enveloped-data", "to", "p256", Encrypted.Inputs(device));
        var envelope = new EnvelopedCms();
        envelope.Decode(package);
        int place = package.AsSpan().IndexOf(envelope.RecipientInfos[0].EncryptedKey);
        var own = (RsaPrivateCrtKeyParameters)device.Managed;
        var sender = new RsaEngine();
        sender.Init(true, new RsaKeyParameters(false, own.Modulus, own.PublicExponent));

        Compare("full validation", sender, ciphertext =>
        {
            ciphertext.CopyTo(package, place);
            using Report report = validator.Validate(package);
            Workload.Require(report.Error == "decryptFailure");
        });
        Compare("RSA.Decrypt of .NET, to show that the method finds a difference", sender, ciphertext =>
        {
            try
            {
                rsa.Decrypt(ciphertext, RSAEncryptionPadding.Pkcs1);
            }
            catch (CryptographicException)
            {
                // This is the difference.
            }
        });
    }

    private static void Compare(string title, RsaEngine sender, Action<byte[]> decrypt)
    {
        double[][] rounds = [.. Enumerable.Range(0, WarmUp + Rounds).Select(_ => Round(sender, decrypt))];
        Console.WriteLine($"{title}: median of the differences from good padding, with its 99% interval");
        for (int kind = 1; kind < Kinds.Length; kind++)
        {
            // The interval of a median, by the sign test.
            double[] differences = [.. rounds.Skip(WarmUp).Select(round => round[kind] - round[0]).Order()];
            int reach = (int)Math.Ceiling(2.576 * Math.Sqrt(Rounds) / 2);
            Console.WriteLine(
                $"  {Kinds[kind].Name,-20}{differences[Rounds / 2],8:f2} us  "
                + $"({differences[(Rounds / 2) - reach]:f2} to {differences[(Rounds / 2) + reach]:f2})");
        }
    }

    private static double[] Round(RsaEngine sender, Action<byte[]> decrypt)
    {
        byte[][] ciphertexts = Array.ConvertAll(Kinds, kind => Ciphertext(sender, kind.Spoil));
        int[] order = [.. Enumerable.Range(0, Kinds.Length)];
        RandomNumberGenerator.Shuffle<int>(order);
        double[] times = new double[Kinds.Length];
        foreach (int kind in order)
        {
            long start = Stopwatch.GetTimestamp();
            decrypt(ciphertexts[kind]);
            times[kind] = (Stopwatch.GetTimestamp() - start) * 1e6 / Stopwatch.Frequency;
        }

        return times;
    }

    private static byte[] Ciphertext(RsaEngine sender, Action<byte[]> spoil)
    {
        byte[] block = [.. Enumerable.Range(0, Length).Select(_ => (byte)RandomNumberGenerator.GetInt32(1, 256))];
        (block[0], block[1], block[^(KeyLength + 1)]) = (0, 2, 0);
        spoil(block);
        return sender.ProcessBlock(block, 0, block.Length);
    }
}
