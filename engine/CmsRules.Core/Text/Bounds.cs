using System.Globalization;
using System.Numerics;

namespace CmsRules.Core.Text;

/// <summary>
/// An inclusive range, written <c>1..9</c>, <c>1..MAX</c> or <c>6</c>, or several, as in <c>16 | 24 | 32</c>. Null is
/// no bound.
/// </summary>
internal sealed record Bounds(BigInteger? Low, BigInteger? High)
{
    /// <summary>The ranges that are left out of it. Each has both of its bounds.</summary>
    public Bounds[] Gaps { get; init; } = [];

    public static Bounds? TryParse(string text)
    {
        Bounds?[] ranges = Array.ConvertAll(text.Split('|'), TryParseOne);
        return ranges.Contains(null) ? null : Union(ranges!);
    }

    /// <summary>The numbers that are in any of some ranges, which have no gaps themselves.</summary>
    public static Bounds Union(IEnumerable<Bounds> ranges)
    {
        List<Bounds> sorted = [.. ranges], gaps = [];
        sorted.Sort((left, right) => Nullable.Compare(left.Low, right.Low));
        BigInteger? high = sorted[0].High;
        foreach (Bounds range in sorted)
        {
            if (range.Low > high + 1)
            {
                gaps.Add(new Bounds(high + 1, range.Low - 1));
            }

            high = range.High is null || range.High > high ? range.High : high;
        }

        return new Bounds(sorted[0].Low, high) { Gaps = [.. gaps] };
    }

    public static BigInteger? TryInteger(string text) => text.Length <= 5000
        && BigInteger.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
        ? number
        : null;

    public bool Contains(BigInteger value)
    {
        foreach (Bounds gap in Gaps)
        {
            if (gap.Contains(value))
            {
                return false;
            }
        }

        return !(value < Low || value > High);
    }

    /// <summary>The numbers that are in both. Null stands for all numbers.</summary>
    public Bounds Intersect(Bounds? other) => other is null
        ? this
        : new(Low is null || other.Low > Low ? other.Low : Low, High is null || other.High < High ? other.High : High)
        {
            Gaps = [.. Gaps.Union(other.Gaps)],
        };

    /// <summary>The ranges between its gaps, in order; none if it holds no number.</summary>
    public IEnumerable<Bounds> Parts()
    {
        BigInteger? low = Low;
        foreach (Bounds gap in Gaps.Where(gap => !(gap.Low > High)).OrderBy(gap => gap.Low))
        {
            if (low is null || low < gap.Low)
            {
                yield return new Bounds(low, gap.Low - 1);
            }

            low = low > gap.High ? low : gap.High + 1;
        }

        if (!(low > High))
        {
            yield return new Bounds(low, High);
        }
    }

    public bool Equals(Bounds? other) =>
        other is not null && Low == other.Low && High == other.High && Gaps.SequenceEqual(other.Gaps);

    public override int GetHashCode() => HashCode.Combine(Low, High);

    public override string ToString() => (Low, High) switch
    {
        _ when Gaps.Length > 0 && Parts().Any() => string.Join(" or ", Parts()),
        _ when Low == High => $"{Low}",
        (_, null) => $"at least {Low}",
        (null, _) => $"at most {High}",
        _ => $"{Low} to {High}",
    };

    private static Bounds? TryParseOne(string text)
    {
        string[] ends = text.Split("..", StringSplitOptions.TrimEntries);
        BigInteger? low = TryInteger(ends[0]), high = TryInteger(ends[^1]);
        bool valid = ends.Length <= 2 && (low is not null || ends[0] == "MIN")
            && (high is not null || ends[^1] == "MAX");
        return valid && !(low > high) ? new Bounds(low, high) : null;
    }
}
