namespace CmsRules.Definitions;

/// <summary>
/// What a field is to the mechanisms. The type table assigns these, so that a new content type is data.
/// </summary>
internal enum Role
{
    /// <summary>The OID of the content beside it.</summary>
    ContentType,

    /// <summary>The next layer, in the clear.</summary>
    Content,

    /// <summary>The next layer, encrypted.</summary>
    Ciphertext,

    /// <summary>The algorithm of that ciphertext.</summary>
    Cipher,

    /// <summary>The name of the key that opens it.</summary>
    KeyName,

    Certificates,
    Crls,

    /// <summary>One signer. The roles inside it are that signer's.</summary>
    Signer,

    /// <summary>What names a signer's certificate.</summary>
    SignerId,

    /// <summary>What names a recipient's certificate.</summary>
    RecipientId,

    /// <summary>What a signature or MAC is computed over, in place of the content.</summary>
    SignedPart,

    /// <summary>The content that a signer inside a recipient signs.</summary>
    SignedContent,

    DigestAlgorithm,

    /// <summary>The algorithm of a signature, a MAC, a compression or a recipient.</summary>
    Algorithm,

    /// <summary>The signature, MAC, tag or digest itself.</summary>
    Check,

    /// <summary>One recipient. The roles inside it are that recipient's.</summary>
    Recipient,

    /// <summary>One key. The attributes inside it are that key's.</summary>
    Key,

    /// <summary>The bytes of a key.</summary>
    Material,
}

/// <summary>
/// What a field of the type table is to CMS: its <c>role</c>, and the location of the <c>attributes</c> in it.
/// </summary>
internal sealed record FieldAnnotation(Role? Role, Location? Attributes);

internal static class FieldAnnotations
{
    extension(Field field)
    {
        public Role? Role => (@field.Annotation as FieldAnnotation)?.Role;

        public Location? Attributes => (@field.Annotation as FieldAnnotation)?.Attributes;
    }
}
