using System.Formats.Asn1;
using CmsRules.Writing;
using Org.BouncyCastle.Security;

namespace CmsRules.Authoring.Recipes;

/// <summary>
/// The encoder of recipes. It obeys the tags that ask for BER, as test packages must be wrong in chosen ways.
/// </summary>
internal sealed class RecipeEncoder(CmsSchema schema, YamlBinder binder) : CmsEncoder(schema, binder)
{
    private const int ChunkBytes = 16;

    /// <summary>Puts something else in a value's place, such as a whole signed layer.</summary>
    public Func<Field, YamlValue, YamlValue>? Replace { get; set; }

    /// <summary>What stands in for files, if the recipe came as text.</summary>
    public RecipeInputs? Inputs { get; private init; }

    public static Composer NewComposer(
        CmsSchema schema, YamlBinder binder, SecureRandom random, RecipeInputs? inputs = null) =>
        new(schema, binder, random, new RecipeEncoder(schema, binder) { Inputs = inputs });

    protected override YamlValue Expand(Field field, YamlValue value) => Replace?.Invoke(field, value) ?? value;

    protected override bool IsToBeSorted(YamlValue set) => set.Tag != "unsorted";

    protected override byte[] Wrap(AsnType type, YamlValue value, bool constructed, byte[] content)
    {
        var tag = new Asn1Tag(type.Universal!.Value, constructed);
        if (value.Tag == "chunked" && !constructed)
        {
            bool bits = type.Kind == Kind.BitString;
            content = bits
                ? Tlv.Of(0x03, content)
                : Tlv.Join(content.Chunk(ChunkBytes).Select(chunk => Tlv.Of(0x04, chunk)));
            return Tlv.Of(tag.AsConstructed(), content);
        }

        return value.Tag switch
        {
            // X.690 §8.1.3: 0x80 starts an indefinite length, and 0x85 a length in five bytes, more than DER allows.
            "indefinite" => [.. Tlv.Bytes(tag), 0x80, .. content, 0, 0],
            "long-length" =>
                [.. Tlv.Bytes(tag), 0x85, 0, .. BitConverter.GetBytes(content.Length).Reverse(), .. content],
            _ => Tlv.Of(tag, content),
        };
    }
}
