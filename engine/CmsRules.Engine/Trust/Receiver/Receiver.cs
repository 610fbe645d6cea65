using System.Collections.Immutable;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;
using CmsRules.Cryptography;
using CmsRules.Trust;

namespace CmsRules;

/// <summary>
/// Who is receiving: names, anchors, keys and clearances. It is immutable; each <c>With</c> method gives a new one,
/// copies the bytes that it is given, and throws <see cref="LoadException"/> if they are not what it expects.
/// Certificates, CRLs and keys may be DER, PEM, base64 or hex.
/// </summary>
public sealed class Receiver
{
    internal const string DnNameType = "2.16.840.1.101.2.1.16.0";

    private Receiver()
    {
    }

    /// <summary>A receiver about which nothing is known.</summary>
    public static Receiver Empty { get; } = new();

    internal ImmutableArray<EntityName> Names { get; private set; } = [];

    internal ImmutableArray<string> Communities { get; private set; } = [];

    internal EntityName? Hardware { get; private set; }

    internal ImmutableArray<string> DeviceBindings { get; private set; } = [];

    internal ImmutableArray<Clearance> Clearances { get; private set; } = [];

    internal int? OtherPoliciesUpTo { get; private set; }

    internal ImmutableArray<Anchor> Anchors { get; private set; } = [];

    internal ImmutableArray<Certificate> Certificates { get; private set; } = [];

    internal ImmutableArray<RevocationInfo> Revocation { get; private set; } = [];

    internal ImmutableArray<string> Purposes { get; private set; } = [];

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal KeyRing Keys { get; private set; } = KeyRing.Empty;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal OwnKey? Signing { get; private set; }

    internal ImmutableArray<Scalar> Templates { get; private set; } = [];

    internal bool AbsenceEqualsUnconstrained { get; private set; } = true;

    internal bool InhibitAnyContentType { get; private set; }

    internal bool GenericErrors { get; private set; }

    /// <summary>Whether anything says who it is. If not, addressees and labels cannot be checked.</summary>
    internal bool IsDescribed => Names.Length + Communities.Length + DeviceBindings.Length + Clearances.Length > 0
        || Hardware is not null || OtherPoliciesUpTo is not null;

    /// <summary>
    /// Reads a receiver file. Paths in it are relative to the file. A PKCS #11 module that it names is loaded and run.
    /// </summary>
    public static Receiver Load(string path)
    {
        try
        {
            return ReceiverFile.Read(YamlParser.Load(Argument.NotNull(path)));
        }
        catch (LoadException refusal)
        {
            throw ModuleKeyReader.WithoutPins(refusal);
        }
    }

    /// <summary>
    /// Adds a distinguished name, most specific part first. An answer bears the name that the package
    /// asked for, or else the first.
    /// </summary>
    public Receiver WithName(string distinguishedName) =>
        WithName(DnNameType, NameEncoder.Encode(Argument.NotNull(distinguishedName)))
            .WithName(DnNameType, NameEncoder.Encode(distinguishedName, printable: true));

    /// <summary>Adds an entity name of any type (RFC 7191 §2).</summary>
    public Receiver WithName(string type, ReadOnlySpan<byte> value)
    {
        var name = new EntityName(Checked(type), value.ToArray());
        return With(copy => copy.Names = Names.Add(name));
    }

    /// <summary>Adds a community that it belongs to, by OID.</summary>
    public Receiver WithCommunity(string community) =>
        With(copy => copy.Communities = Communities.Add(Checked(community)));

    /// <summary>Sets its hardware module type and serial number (RFC 4108 §2.2.8).</summary>
    public Receiver WithHardware(string type, ReadOnlySpan<byte> serial)
    {
        var hardware = new EntityName(Checked(type), serial.ToArray());
        return With(copy => copy.Hardware = hardware);
    }

    /// <summary>Adds a PSKC device binding that it answers to (RFC 6031 §3.1.1.5).</summary>
    public Receiver WithDeviceBinding(string binding) =>
        With(copy => copy.DeviceBindings = DeviceBindings.Add(Argument.NotNull(binding)));

    /// <summary>Adds its clearance under one security policy.</summary>
    public Receiver WithClearance(Clearance clearance)
    {
        ArgumentNullException.ThrowIfNull(clearance);
        var snapshot = new Clearance(Checked(clearance.Policy), clearance.UpTo)
        {
            Hierarchy = [.. clearance.Hierarchy],
            Categories = clearance.Categories.ToDictionary(
                tag => Checked(tag.Key), tag => (IReadOnlyList<long>)[.. tag.Value]),
        };
        if (Clearances.Any(held => held.Policy == snapshot.Policy))
        {
            throw new LoadException("this policy has a clearance already");
        }

        snapshot.CheckHierarchy();
        return With(copy => copy.Clearances = Clearances.Add(snapshot));
    }

    /// <summary>
    /// Accepts labels of unknown policies that have no categories, up to a basic level (RFC 7906 §17.1).
    /// </summary>
    public Receiver WithOtherPoliciesUpTo(int level) => level >= 0 && level < Clearance.BasicLevels.Length
        ? With(copy => copy.OtherPoliciesUpTo = level)
        : throw new LoadException("only a level of the basic hierarchy has a meaning under an unknown policy");

    /// <summary>Adds trust anchors: certificates, a certs-only message, or an RFC 5914 list.</summary>
    public Receiver WithAnchors(byte[] file) =>
        With(copy => copy.Anchors = Anchors.AddRange(AnchorFile.Read(Argument.NotNull(file))));

    /// <summary>
    /// Adds certificates that help to find signers and build paths. They are not trusted for being given.
    /// </summary>
    public Receiver WithCertificates(byte[] file) => WithCertificates(CertificateFile.Read(Argument.NotNull(file)));

    /// <summary>Adds an extended key usage, by OID, to those of which a signer's certificate must have one.</summary>
    public Receiver WithPurpose(string purpose) => With(copy => copy.Purposes = Purposes.Add(Checked(purpose)));

    /// <summary>Adds CRLs, or OCSP responses (RFC 6960).</summary>
    public Receiver WithCrls(byte[] file) =>
        With(copy => copy.Revocation = Revocation.AddRange(RevocationInfo.ReadFile(Argument.NotNull(file))));

    /// <summary>
    /// Adds the private keys of a PKCS #8, PKCS #1, SEC 1 or PKCS #12 file. Each is paired with its certificate, if
    /// that is in the file or among those given; a key with none is tried against each recipient of its kind.
    /// </summary>
    public Receiver WithPrivateKey(byte[] file, string? password = null)
    {
        KeyFile keys = KeyFile.Read(Argument.NotNull(file), password);
        return WithKeys(
                Keys with { PrivateKeys = Keys.PrivateKeys.AddRange(keys.Keys.Select(key => new OwnKey(key, null))) })
            .WithCertificates(keys.Certificates);
    }

    /// <summary>Adds a private key that is held elsewhere, with its certificate if it has one.</summary>
    public Receiver WithPrivateKey(IPrivateKey key, byte[]? certificate) => WithKeys(Keys with
    {
        PrivateKeys = Keys.PrivateKeys.Add(certificate is null
            ? new OwnKey(Argument.NotNull(key), null)
            : Pair([Argument.NotNull(key)], CertificateFile.Read(certificate))),
    });

    /// <summary>Adds a pre-shared key. One with no identifier is tried where a message names none.</summary>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "It was released before its longer overload.")]
    public Receiver WithSecret(ReadOnlySpan<byte> secret, byte[]? id = null) => secret.IsEmpty
        ? throw new LoadException("the secret is empty")
        : WithKeys(Keys with { Secrets = Keys.Secrets.Add(new Secret(id is null ? null : [.. id], secret.ToArray())) });

    /// <summary>
    /// Adds a pre-shared key. If <paramref name="provesOrigin"/> is false, it decrypts and unwraps, but a MAC or tag
    /// under it is no proof of origin.
    /// </summary>
    public Receiver WithSecret(ReadOnlySpan<byte> secret, byte[]? id, bool provesOrigin) =>
        provesOrigin ? WithSecret(secret, id) : WithSecret(secret, id).WithNoProofFrom(secret.ToArray());

    /// <summary>Adds a password for password recipients (RFC 3211).</summary>
    public Receiver WithPassword(string password) => Argument.NotNull(password).Length == 0
        ? throw new LoadException("the password is empty")
        : WithKeys(Keys with { Passwords = Keys.Passwords.Add(Encoding.UTF8.GetBytes(password)) });

    /// <summary>
    /// Adds a password. If <paramref name="provesOrigin"/> is false, it decrypts, but a MAC or tag under it is no proof
    /// of origin.
    /// </summary>
    public Receiver WithPassword(string password, bool provesOrigin) => provesOrigin
        ? WithPassword(password)
        : WithPassword(password).WithNoProofFrom(Encoding.UTF8.GetBytes(password));

    /// <summary>Adds an opener for mechanisms that this library does not have.</summary>
    public Receiver WithOpener(ILayerOpener opener) =>
        WithKeys(Keys with { Openers = Keys.Openers.Add(Argument.NotNull(opener)) });

    /// <summary>
    /// Sets the key that signs its receipts and errors, from a file. The certificate may be in that file.
    /// </summary>
    public Receiver WithSigningKey(byte[] file, byte[]? certificate = null, string? password = null)
    {
        KeyFile keys = KeyFile.Read(Argument.NotNull(file), password);
        return WithSigningKey(
            keys.Keys,
            [.. keys.Certificates, .. certificate is null ? [] : CertificateFile.Read(certificate)]);
    }

    /// <summary>Sets the key that signs its receipts and errors, where that key is held elsewhere.</summary>
    public Receiver WithSigningKey(IPrivateKey key, byte[] certificate) =>
        WithSigningKey([Argument.NotNull(key)], CertificateFile.Read(Argument.NotNull(certificate)));

    /// <summary>Adds a template, by its id, to those of which every package must fit one (RFC 7906 §19).</summary>
    public Receiver WithTemplate(string id) => WithTemplate(new Scalar(Argument.NotNull(id)));

    /// <summary>Sets the two inputs of RFC 6010 §3.1.</summary>
    public Receiver WithContentConstraints(bool absenceEqualsUnconstrained, bool inhibitAnyContentType) =>
        With(copy => (copy.AbsenceEqualsUnconstrained, copy.InhibitAnyContentType) =
            (absenceEqualsUnconstrained, inhibitAnyContentType));

    /// <summary>Makes its errors say no more than that a package was rejected (RFC 7906 §32).</summary>
    public Receiver WithGenericErrors() => With(copy => copy.GenericErrors = true);

    internal Receiver WithTemplate(Scalar id) => With(copy => copy.Templates = Templates.Add(id));

    internal Receiver WithKeys(KeyRing keys) => With(copy => copy.Keys = keys);

    /// <summary>
    /// The first key that one of the certificates is for. Only a key in memory can be checked for that.
    /// </summary>
    internal static OwnKey Pair(IEnumerable<IPrivateKey> keys, List<Certificate> certificates) =>
        keys.SelectMany(key =>
                certificates.Where(c => (key as SoftwareKey)?.Matches(c.Key) ?? key.Family == c.Key.Family)
                    .Select(c => new OwnKey(key, c)))
            .FirstOrDefault() ?? throw new LoadException("the private key and the certificate do not belong together");

    private Receiver WithNoProofFrom(byte[] secret) =>
        WithKeys(Keys with { ProvingNothing = Keys.ProvingNothing.Add(secret) });

    private Receiver WithSigningKey(IEnumerable<IPrivateKey> keys, List<Certificate> certificates)
    {
        OwnKey signing = certificates.Count > 0
            ? Pair(keys, certificates)
            : throw new LoadException("a signing key needs its certificate");
        return Algorithms.SignatureFamily(signing.Certificate!.Key.Algorithm) == KeyFamily.Other
            ? throw new LoadException("this kind of key cannot sign")
            : With(copy => (copy.Signing, copy.Certificates) = (signing, Certificates.AddRange(certificates)));
    }

    /// <summary>Adds certificates, and pairs them with the keys that have none yet.</summary>
    private Receiver WithCertificates(List<Certificate> certificates)
    {
        ImmutableArray<Certificate> all = Certificates.AddRange(certificates);
        IEnumerable<OwnKey> Paired(OwnKey own) => own.Key is SoftwareKey key
            && all.Where(c => key.Matches(c.Key)).ToList() is [_, ..] matches
            ? matches.Append(own.Certificate).OfType<Certificate>().Select(certificate => new OwnKey(key, certificate))
            : [own];
        return With(copy => (copy.Certificates, copy.Keys) = (all,
            Keys with { PrivateKeys = [.. Keys.PrivateKeys.SelectMany(Paired).Distinct()] }));
    }

    private Receiver With(Action<Receiver> change)
    {
        var copy = (Receiver)MemberwiseClone();
        change(copy);
        return copy;
    }

    private static string Checked(string oid, [CallerArgumentExpression(nameof(oid))] string? name = null) =>
        Oids.IsValid(Argument.NotNull(oid, name))
            ? oid
            : throw new LoadException($"'{Printable.Shorten(oid)}' is not a valid object identifier");
}
