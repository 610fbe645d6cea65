using CmsRules.Layers;

namespace CmsRules.Cryptography;

/// <summary>How far a layer could be opened. The rules say what each state means for the verdict.</summary>
internal enum OpeningState
{
    /// <summary>A part that opening needs is malformed or missing.</summary>
    NotChecked,

    /// <summary>Its content can be seen, and its digest, MAC or tag holds if it has one.</summary>
    Open,

    /// <summary>The receiver has no keys, or the mechanism needs an opener.</summary>
    Sealed,
    Skipped,
    NoContent,
    NoCiphertext,
    NoRecipient,
    NoKey,
    AmbiguousKey,
    DecryptionFailed,
    BadMac,
    BadDigest,
    BadCompression,
    UnknownCipher,

    /// <summary>A cipher with a tag where there is no field for it, or one without where a tag is needed.</summary>
    WrongCipherKind,
    UnknownKeyWrap,
    UnknownKeyManagement,
    UnknownMac,
    UnknownDigest,
    UnknownCompression,

    /// <summary>It is in a member that is named for someone else, so no key was tried.</summary>
    SetAside,
}

/// <summary>What opening one layer showed.</summary>
internal sealed class Opening
{
    public OpeningState State { get; set; }

    /// <summary>It is in a member of a collection that names other receivers, so no key is tried on it.</summary>
    public bool IsNamedForOthers { get; init; }

    /// <summary>It was not opened, since it is not for this receiver.</summary>
    public bool IsForOthers => State is OpeningState.NoRecipient or OpeningState.NoKey or OpeningState.SetAside;

    /// <summary>Why the layer stayed sealed.</summary>
    public string Reason { get; set; } = "no key was given";

    /// <summary>It stayed sealed for want of a mechanism, so that no key would open it.</summary>
    public bool NoKeyHelps { get; set; }

    /// <summary>It stayed sealed because a key that is held elsewhere could not be used.</summary>
    public bool KeyIsUnavailable { get; set; }

    /// <summary>The receiver's recipient that has an algorithm which is not supported.</summary>
    public Recipient? Unsupported { get; set; }

    /// <summary>The key that opened the layer.</summary>
    public ContentKey? Key { get; set; }

    /// <summary>Content was given apart from the package, and this layer took it or compared its own with it.</summary>
    public bool MeetsDetached { get; set; }

    /// <summary>Its content was given apart from the package.</summary>
    public bool IsDetached { get; set; }

    /// <summary>It has content of its own, and other content was given apart from the package.</summary>
    public bool DetachedDiffers { get; set; }

    /// <summary>A key was tried on content, or on a wrapped key, that nothing in this layer protects.</summary>
    public bool IsMalleable { get; set; }

    /// <summary>Its plaintext lacked the tag and length of its SEQUENCE, which were put back.</summary>
    public bool LacksHeader { get; set; }

    /// <summary>The recipient whose key was derived over NULL wrap parameters that it does not have.</summary>
    public Recipient? DerivedWithNull { get; set; }
}

/// <summary>One way in which the receiver may get a layer's content key.</summary>
/// <param name="Recipient">The recipient that fits; null for a key that is named directly.</param>
/// <param name="Recover">Gives the key, or null. It may throw what a cryptographic library throws.</param>
internal sealed record ContentKey(Recipient? Recipient, Func<byte[]?> Recover)
{
    /// <summary>
    /// The fewest bytes of a MAC key, and of any key under a password. The wrap of RFC 3211 does not protect its
    /// length byte, so anyone can cut a genuine recipient's key down to one that they can guess.
    /// </summary>
    public const int MinLength = 16;

    /// <summary>By how it came, a MAC or tag under it shows who made the layer.</summary>
    public bool ProvesOrigin { get; init; }

    /// <summary>It is wrapped in CBC mode, so whether it unwraps tells about a changed plaintext.</summary>
    public bool IsMalleable { get; init; }

    /// <summary>A failure to recover it must look like a failure of the content (RFC 3218 §2.3.2).</summary>
    public bool HidesFailure { get; init; }

    /// <summary>Only padding shows whether it was recovered, so nothing may turn on that.</summary>
    public bool IsUnchecked { get; init; }

    public Certificate? Certificate { get; init; }
}
