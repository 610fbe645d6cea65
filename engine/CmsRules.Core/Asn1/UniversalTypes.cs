using System.Formats.Asn1;

namespace CmsRules.Core.Asn1;

/// <summary>The types that every table starts with, by their ASN.1 names.</summary>
internal static class UniversalTypes
{
    private static readonly (string Name, Kind Kind, UniversalTagNumber? Tag)[] All =
    [
        ("BOOLEAN", Kind.Boolean, UniversalTagNumber.Boolean),
        ("INTEGER", Kind.Integer, UniversalTagNumber.Integer),
        ("BIT STRING", Kind.BitString, UniversalTagNumber.BitString),
        ("OCTET STRING", Kind.OctetString, UniversalTagNumber.OctetString),
        ("NULL", Kind.Null, UniversalTagNumber.Null),
        ("OBJECT IDENTIFIER", Kind.Oid, UniversalTagNumber.ObjectIdentifier),
        ("UTF8String", Kind.Text, UniversalTagNumber.UTF8String),
        ("NumericString", Kind.Text, UniversalTagNumber.NumericString),
        ("PrintableString", Kind.Text, UniversalTagNumber.PrintableString),
        ("TeletexString", Kind.Text, UniversalTagNumber.TeletexString),
        ("IA5String", Kind.Text, UniversalTagNumber.IA5String),
        ("VisibleString", Kind.Text, UniversalTagNumber.VisibleString),
        ("UniversalString", Kind.Text, UniversalTagNumber.UniversalString),
        ("BMPString", Kind.Text, UniversalTagNumber.BMPString),
        ("GeneralString", Kind.Text, UniversalTagNumber.GeneralString),
        ("RELATIVE-OID", Kind.RelativeOid, UniversalTagNumber.RelativeObjectIdentifier),
        ("REAL", Kind.Opaque, UniversalTagNumber.Real),
        ("UTCTime", Kind.Time, UniversalTagNumber.UtcTime),
        ("GeneralizedTime", Kind.Time, UniversalTagNumber.GeneralizedTime),
        ("SEQUENCE", Kind.Opaque, UniversalTagNumber.Sequence),
        ("SET", Kind.Opaque, UniversalTagNumber.Set),
        ("ANY", Kind.Opaque, null),
    ];

    /// <summary>Rule files of format version 1 may have their own types of these names.</summary>
    public static string[] Replaceable { get; } = ["GeneralString", "RELATIVE-OID", "REAL"];

    public static IEnumerable<AsnType> Create() =>
        All.Select(it => new AsnType(it.Name) { Kind = it.Kind, Universal = it.Tag, IsTime = it.Kind == Kind.Time });

    public static string NameOf(UniversalTagNumber tag) => tag == UniversalTagNumber.Enumerated
        ? "ENUMERATED"
        : Array.Find(All, type => type.Tag == tag).Name ?? "an unusual tag";
}
