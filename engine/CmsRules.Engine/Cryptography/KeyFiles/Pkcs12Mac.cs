using System.Security.Cryptography;
using Org.BouncyCastle.Asn1;
using Org.BouncyCastle.Asn1.Pkcs;
using Org.BouncyCastle.Asn1.X509;
using Org.BouncyCastle.Crypto;
using Org.BouncyCastle.Crypto.Generators;
using Org.BouncyCastle.Crypto.Macs;
using Org.BouncyCastle.Crypto.Parameters;
using Org.BouncyCastle.Security;
using KeyAlgorithm = Org.BouncyCastle.Asn1.X509.AlgorithmIdentifier;

namespace CmsRules.Cryptography;

/// <summary>The MAC over a PKCS #12 file: that of RFC 7292 §5.1, or PBMAC1 (RFC 8018 §7.1).</summary>
internal static class Pkcs12Mac
{
    private const string Pbmac1 = "1.2.840.113549.1.5.14";

    /// <exception cref="LoadException">It does not hold under the password, or cannot be checked.</exception>
    public static void Verify(Asn1Sequence macData, byte[] content, KeyPassword password)
    {
        var stated = DigestInfo.GetInstance(macData[0]);
        Scheme scheme = stated.DigestAlgorithm.Algorithm.Id == Pbmac1
            ? ReadPbmac1(Asn1Sequence.GetInstance(stated.DigestAlgorithm.Parameters), password.Budget)
            : ReadClassic(stated.DigestAlgorithm.Algorithm, MacData.GetInstance(macData), password.Budget);
        password.Unlock(encoded =>
        {
            var hmac = new HMac(scheme.Hash());
            hmac.Init(scheme.KeyFor(encoded));
            byte[] computed = MacUtilities.DoFinal(hmac, content);
            return CryptographicOperations.FixedTimeEquals(computed, stated.Digest.GetOctets()) ? computed : null;
        });
    }

    private static Scheme ReadClassic(DerObjectIdentifier digest, MacData macData, DerivationBudget budget)
    {
        Func<IDigest> hash = PasswordDerivation.HashOf(digest, "MAC hash");
        int rounds = budget.SpendRounds(new DerInteger(macData.IterationCount));
        return new Scheme(hash, password =>
        {
            var generator = new Pkcs12ParametersGenerator(hash());
            generator.Init(password.BmpString, macData.GetSalt(), rounds);
            return generator.GenerateDerivedMacParameters(hash().GetDigestSize() * 8);
        });
    }

    private static Scheme ReadPbmac1(Asn1Sequence parameters, DerivationBudget budget)
    {
        PasswordDerivation derivation = PasswordDerivation.Read(KeyAlgorithm.GetInstance(parameters[0]), budget);
        Func<IDigest> hash = PasswordDerivation.HashOf(KeyAlgorithm.GetInstance(parameters[1]).Algorithm, "MAC");

        // Nothing protects the length, so a short key would let anyone guess a MAC.
        if (derivation.KeyLength is not (>= ContentKey.MinLength and int length))
        {
            throw new LoadException(
                $"has a PBMAC1 that states no key length of {ContentKey.MinLength} bytes or more");
        }

        return new Scheme(hash, password => new KeyParameter(derivation.Derive(password.Octets, length)));
    }

    private sealed record Scheme(Func<IDigest> Hash, Func<EncodedPassword, ICipherParameters> KeyFor);
}
