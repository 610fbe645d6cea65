using System.Text;
using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>
/// Small definitions that many modules import, and that the built-in rules spell out without naming them. Each name
/// has one meaning in all the RFCs that define it.
/// </summary>
internal static class CommonDefinitions
{
    private const string Text = """
        CommonDefinitions DEFINITIONS EXPLICIT TAGS ::= BEGIN
        IMPORTS AlgorithmIdentifier, AccessDescription, DirectoryAttribute, Extension, Time FROM BuiltIn;

        -- RFC 5280 and RFC 5912
        id-pkix OBJECT IDENTIFIER ::= { 1 3 6 1 5 5 7 }
        id-pe OBJECT IDENTIFIER ::= { id-pkix 1 }
        id-qt OBJECT IDENTIFIER ::= { id-pkix 2 }
        id-kp OBJECT IDENTIFIER ::= { id-pkix 3 }
        id-ad OBJECT IDENTIFIER ::= { id-pkix 48 }
        id-ad-ocsp OBJECT IDENTIFIER ::= { id-ad 1 }
        id-at OBJECT IDENTIFIER ::= { 2 5 4 }
        id-ce OBJECT IDENTIFIER ::= { 2 5 29 }
        CertificateSerialNumber ::= INTEGER
        KeyIdentifier ::= OCTET STRING
        SubjectKeyIdentifier ::= OCTET STRING
        KeyPurposeId ::= OBJECT IDENTIFIER
        CertPolicyId ::= OBJECT IDENTIFIER
        AttributeType ::= OBJECT IDENTIFIER
        Extensions ::= SEQUENCE SIZE (1..MAX) OF Extension
        AuthorityInfoAccessSyntax ::= SEQUENCE SIZE (1..MAX) OF AccessDescription
        SubjectInfoAccessSyntax ::= SEQUENCE SIZE (1..MAX) OF AccessDescription
        Validity ::= SEQUENCE { notBefore Time, notAfter Time }
        AttributeTypeAndValue ::= SEQUENCE { type OBJECT IDENTIFIER, value ANY }
        RelativeDistinguishedName ::= SET SIZE (1..MAX) OF AttributeTypeAndValue
        SingleAttribute ::= SEQUENCE { type OBJECT IDENTIFIER, value ANY }
        AttributeSet ::= DirectoryAttribute
        SIGNED{ToBeSigned} ::= SEQUENCE {
            toBeSigned ToBeSigned, algorithmIdentifier AlgorithmIdentifier, signature BIT STRING }

        -- RFC 2985, RFC 5652 and RFC 8551
        pkcs-9 OBJECT IDENTIFIER ::= { 1 2 840 113549 1 9 }
        id-smime OBJECT IDENTIFIER ::= { pkcs-9 16 }
        id-ct OBJECT IDENTIFIER ::= { id-smime 1 }
        id-aa OBJECT IDENTIFIER ::= { id-smime 2 }
        CMSVersion ::= INTEGER { v0(0), v1(1), v2(2), v3(3), v4(4), v5(5) }
        ContentType ::= OBJECT IDENTIFIER
        EncryptedKey ::= OCTET STRING
        MessageAuthenticationCode ::= OCTET STRING
        UserKeyingMaterial ::= OCTET STRING
        DigestAlgorithmIdentifier ::= AlgorithmIdentifier
        SignatureAlgorithmIdentifier ::= AlgorithmIdentifier
        KeyEncryptionAlgorithmIdentifier ::= AlgorithmIdentifier
        KeyDerivationAlgorithmIdentifier ::= AlgorithmIdentifier
        ContentEncryptionAlgorithmIdentifier ::= AlgorithmIdentifier
        MessageAuthenticationCodeAlgorithm ::= AlgorithmIdentifier

        -- RFC 2578
        mib-2 OBJECT IDENTIFIER ::= { 1 3 6 1 2 1 }
        enterprises OBJECT IDENTIFIER ::= { 1 3 6 1 4 1 }
        END
        """;

    public static Module Module { get; } =
        ModuleFinder.Read("builtin", Encoding.UTF8.GetBytes(Text), new WarningLog())[0];
}
