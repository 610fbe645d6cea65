namespace CmsRules.Rules;

/// <summary>The functions of expressions that read octets as a distinguished name.</summary>
internal static class NameFunctions
{
    public static Function[] All { get; } =
    [
        new("isDn", [DataType.Bytes], DataType.Bool, call => Values.Box(!NameAt(call, 0).IsMalformed)),
        new("sameDn", [DataType.Bytes, DataType.Bytes], DataType.Bool, call =>
            Values.Box(NameAt(call, 0).Equals(NameAt(call, 1)))),
    ];

    private static DistinguishedName NameAt(Arguments call, int at) => DistinguishedName.Read(call.Bytes(at));
}
