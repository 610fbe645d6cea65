namespace CmsRules.Core.Expressions;

/// <summary>
/// The functions of text that also apply to bytes. A secret is of another type than bytes, so none applies to it.
/// </summary>
internal static class BytesFunctions
{
    private static readonly DataType Bytes = DataType.Bytes, Int = DataType.Int, Bool = DataType.Bool;

    public static Function[] All { get; } =
    [
        new("startsWith", [Bytes, Bytes], Bool, call => Values.Box(call.Bytes(0).StartsWith(call.Bytes(1)))),
        new("endsWith", [Bytes, Bytes], Bool, call => Values.Box(call.Bytes(0).EndsWith(call.Bytes(1)))),
        new("contains", [Bytes, Bytes], Bool, call => Values.Box(IndexOf(call) >= 0)),
        new("indexOf", [Bytes, Bytes], Int, call => Values.Box(IndexOf(call))),
        new("substring", [Bytes, Int], Bytes, call => Substring(call, call.Bytes(0).Length)),
        new("substring", [Bytes, Int, Int], Bytes, call => Substring(call, call.Int(2))),
    ];

    private static int IndexOf(Arguments call)
    {
        call.Frame.Step(call.Bytes(0).Length);
        return call.Bytes(0).IndexOf(call.Bytes(1));
    }

    private static ReadOnlyMemory<byte> Substring(Arguments call, int end)
    {
        (ReadOnlyMemory<byte> bytes, int start) = (Values.Bytes(call.Items[0]), call.Int(1));
        return start >= 0 && start <= end && end <= bytes.Length
            ? bytes[start..end]
            : throw TextFunctions.Expects("substring", $"a start and then an end from 0 to {bytes.Length}");
    }
}
