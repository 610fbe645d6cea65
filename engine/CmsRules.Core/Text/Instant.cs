using System.Globalization;
using System.Numerics;

namespace CmsRules.Core.Text;

/// <summary>
/// A point in time as ticks since 1970. It has no last year, because a BinaryTime has none (RFC 6019).
/// </summary>
internal sealed record Instant(BigInteger Ticks)
{
    private static readonly string[] Formats =
    [
        "yyyy-MM-dd", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd HH:mmK", "yyyy-MM-dd HH:mm:ss.FFFFFFFK",
    ];

    public BigInteger Seconds => Ticks / TimeSpan.TicksPerSecond;

    public static Instant Of(DateTimeOffset time) => new(time.UtcTicks - DateTime.UnixEpoch.Ticks);

    public static Instant OfSeconds(BigInteger seconds) => new(seconds * TimeSpan.TicksPerSecond);

    /// <summary>Reads an RFC 3339 time or a date. Without a zone, it is UTC.</summary>
    public static DateTimeOffset? TryParse(string text) =>
        DateTimeOffset.TryParseExact(
            text, Formats, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            ? time
            : null;

    public override string ToString()
    {
        BigInteger ticks = Ticks + DateTime.UnixEpoch.Ticks;
        if (ticks < 0 || ticks > DateTime.MaxValue.Ticks)
        {
            return ticks < 0 ? "before the year 1" : "after the year 9999";
        }

        return new DateTime((long)ticks).ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'", CultureInfo.InvariantCulture);
    }
}
