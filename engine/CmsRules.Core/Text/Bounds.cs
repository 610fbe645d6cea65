using System.Globalization;
using System.Numerics;

namespace CmsRules.Core.Text;

/// <summary>An inclusive range, written <c>1..9</c>, <c>1..MAX</c> or <c>6</c>. Null is no bound.</summary>
internal sealed record Bounds(BigInteger? Low, BigInteger? High)
{
    public static Bounds? TryParse(string text)
    {
        string[] ends = text.Split("..", StringSplitOptions.TrimEntries);
        BigInteger? low = TryInteger(ends[0]), high = TryInteger(ends[^1]);
        bool valid = ends.Length <= 2 && (low is not null || ends[0] == "MIN")
            && (high is not null || ends[^1] == "MAX");
        return valid && !(low > high) ? new Bounds(low, high) : null;
    }

    public static BigInteger? TryInteger(string text) => text.Length <= 5000
        && BigInteger.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
        ? number
        : null;

    public bool Contains(BigInteger value) => !(value < Low || value > High);

    public override string ToString() => (Low, High) switch
    {
        _ when Low == High => $"{Low}",
        (_, null) => $"at least {Low}",
        (null, _) => $"at most {High}",
        _ => $"{Low} to {High}",
    };
}
