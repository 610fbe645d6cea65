using CmsRules.Layers;

namespace CmsRules.Cryptography;

/// <summary>
/// A secret of the receiver that a package names, and that has not the size which the package's algorithm needs. It is
/// found without trying any key, so it says nothing about a plaintext.
/// </summary>
/// <param name="Algorithm">The OID of the cipher or key wrap.</param>
/// <param name="Bytes">The size of the secret.</param>
/// <param name="Needed">The size of that algorithm's keys.</param>
internal sealed record SecretMisfit(string Algorithm, int Bytes, int Needed)
{
    /// <summary>For the key that a layer names directly, or else for its pre-shared key recipients.</summary>
    public static SecretMisfit? Of(Layer layer, KeyRing keys)
    {
        if (layer.Node.ContainsMalformed)
        {
            return null;
        }

        if (layer.Recipients.Count == 0)
        {
            return Of(layer[Role.Cipher], Unsealer.KeyNameOf(layer), keys);
        }

        return layer.Recipients.Select(recipient => recipient.Node["kekri"]).OfType<Node>()
            .Select(info => Of(info["keyEncryptionAlgorithm"], info.Part("kekid")["keyIdentifier"], keys))
            .FirstOrDefault(misfit => misfit is not null);
    }

    /// <summary>For the key that a black key is wrapped under.</summary>
    public static SecretMisfit? Of(Key key, KeyRing keys)
    {
        CmsSchema schema = key.Layer.Schema;
        Node? name = key.InForce(schema[AttributeRole.KeyName])?.Value;
        Node? wrap = key.InForce(schema[AttributeRole.KeyWrap])?.Value;
        return name?.ContainsMalformed == true ? null : Of(wrap, name, keys);
    }

    private static SecretMisfit? Of(Node? identifier, Node? name, KeyRing keys)
    {
        // RC2 takes a key of any size.
        if (AlgorithmIdentifier.Of(identifier) is not { } algorithm || algorithm.Oid == Cipher.Rc2
            || Cipher.Find(algorithm.Oid) is not { } cipher)
        {
            return null;
        }

        List<int> sizes = keys.SecretsNamed(name).ConvertAll(secret => secret.Length);
        return sizes.Count == 0 || sizes.Contains(cipher.KeyLength)
            ? null
            : new SecretMisfit(algorithm.Oid, sizes[0], cipher.KeyLength);
    }
}
