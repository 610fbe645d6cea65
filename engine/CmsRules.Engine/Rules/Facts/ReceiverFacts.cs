using System.Runtime.InteropServices;
using CmsRules.Trust;

namespace CmsRules.Rules.Facts;

/// <summary>
/// What expressions can ask about the receiver. A rule that asks is unchecked where there is no receiver.
/// </summary>
internal static class ReceiverFacts
{
    public static IEnumerable<Member> OfReceiver() =>
    [
        Fact<Receiver>.List("names", Named("name", "value"), "Its entity names.", (_, it) => it.Names),
        Fact<Receiver>.List("communities", DataType.Oid, "Its communities.", (_, it) => it.Communities),
        Fact<Receiver>.Maybe("hardware", Named("hardware", "serial"), "Its hardware module.", (_, it) => it.Hardware),
        Fact<Receiver>.List(
            "deviceBindings", DataType.String, "Its PSKC device bindings.", (_, it) => it.DeviceBindings),
        Fact<Receiver>.List(
            "clearances", FactTypes.Nameless("clearance", OfClearance), "Its clearances.",
            (_, it) => ImmutableCollectionsMarshal.AsArray(it.Clearances)!),
        Fact<Receiver>.Maybe(
            "otherPoliciesUpTo", DataType.Int, "The highest level that it takes under an unknown policy.",
            (_, it) => it.OtherPoliciesUpTo is { } level ? Values.Box(level) : null),
    ];

    private static DataType Named(string name, string octets) => DataType.Record(name, () =>
    [
        Fact<EntityName>.Of("type", DataType.Oid, "Its type.", (_, it) => it.Type),
        Fact<EntityName>.Of(octets, DataType.Bytes, "Its octets.", (_, it) => new ReadOnlyMemory<byte>(it.Value)),
    ]);

    private static IEnumerable<Member> OfClearance() =>
    [
        Fact<Clearance>.Of("policy", DataType.Oid, "The security policy.", (_, it) => it.Policy),
        Fact<Clearance>.Of("upTo", DataType.Int, "The highest level held.", (_, it) => Values.Box(it.UpTo)),
        Fact<Clearance>.List("hierarchy", DataType.Int, "The policy's levels, lowest first.",
            (_, it) => [.. it.Hierarchy.Select(level => Values.Box(level))]),
        Fact<Clearance>.List("categories", FactTypes.Nameless("category", OfCategory), "The values held, by tag.",
            (_, it) => [.. it.Categories.Select(held => new Category(held.Key, held.Value))]),
    ];

    private static IEnumerable<Member> OfCategory() =>
    [
        Fact<Category>.Of("tag", DataType.Oid, "The tag's name.", (_, it) => it.Tag),
        Fact<Category>.List(
            "values", DataType.Int, "The values held.", (_, it) => [.. it.Held.Select(value => Values.Box(value))]),
    ];

    private sealed record Category(string Tag, IReadOnlyList<long> Held);
}
