using System.Buffers;
using System.Globalization;
using System.Numerics;

namespace CmsRules.Core.Expressions;

/// <summary>CEL's functions of timestamps and durations. Times are exact to 100 nanoseconds.</summary>
internal static class TimeFunctions
{
    private const long NanosecondsPerTick = 100;

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.");
    private static readonly DataType Time = DataType.Timestamp, Span = DataType.Duration;
    private static readonly DataType Text = DataType.String, Int = DataType.Int;

    private static readonly (string Name, long Nanoseconds)[] Units =
    [
        ("ns", 1), ("us", 1_000), ("ms", 1_000_000), ("s", 1_000_000_000), ("m", 60_000_000_000),
        ("h", 3_600_000_000_000), ("d", 86_400_000_000_000),
    ];

    // In CEL, months, days of the month and days of the year count from 0, but getDate() from 1.
    private static readonly (string Name, Func<DateTime, int> Read)[] Parts =
    [
        ("getFullYear", time => time.Year),
        ("getMonth", time => time.Month - 1),
        ("getDate", time => time.Day),
        ("getDayOfMonth", time => time.Day - 1),
        ("getDayOfYear", time => time.DayOfYear - 1),
        ("getDayOfWeek", time => (int)time.DayOfWeek),
        ("getHours", time => time.Hour),
        ("getMinutes", time => time.Minute),
        ("getSeconds", time => time.Second),
        ("getMilliseconds", time => time.Millisecond),
    ];

    public static Function[] All { get; } =
    [
        new("timestamp", [Time], Time, call => call.Items[0]),
        new("timestamp", [Int], Time, call => Instant.OfSeconds((BigInteger)call.Items[0])),
        new("timestamp", [Text], Time, call => ParseTime(call.Text(0))),
        new("duration", [Span], Span, call => call.Items[0]),
        new("duration", [Text], Span, call => ParseDuration(call.Text(0))),
        new("int", [Time], Int, call => ((Instant)call.Items[0]).Seconds),
        new("getHours", [Span], Int, call => ((Duration)call.Items[0]).Ticks / TimeSpan.TicksPerHour),
        new("getMinutes", [Span], Int, call => ((Duration)call.Items[0]).Ticks / TimeSpan.TicksPerMinute),
        new("getSeconds", [Span], Int, call => ((Duration)call.Items[0]).Ticks / TimeSpan.TicksPerSecond),
        .. Parts.Select(part => new Function(part.Name, [Time], Int, call => Values.Box(part.Read(Local(call))))),
        .. Parts.Select(part => new Function(part.Name, [Time, Text], Int, call => Values.Box(part.Read(Local(call))))),
    ];

    private static Instant ParseTime(string text) => Instant.Of(Instant.TryParse(text)
        ?? throw TextFunctions.Expects("timestamp", "a time such as 2027-01-01T00:00:00Z, with no nanoseconds"));

    private static Duration ParseDuration(string text)
    {
        BigInteger nanoseconds = 0;
        ReadOnlySpan<char> rest = text.AsSpan(text is ['-' or '+', ..] ? 1 : 0);
        do
        {
            int digits = Math.Max(0, rest.IndexOfAnyExcept(NumberCharacters));
            string tail = rest[digits..].ToString();
            var (unit, size) = Array.Find(Units, it => tail.StartsWith(it.Name, StringComparison.Ordinal));
            var (style, culture) = (NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture);
            if (unit is null || !decimal.TryParse(rest[..digits], style, culture, out decimal count))
            {
                throw TextFunctions.Expects("duration", "a duration in d, h, m and s, such as 90d, 1h30m or 0.5s");
            }

            nanoseconds += ((BigInteger)count * size) + (BigInteger)(count % 1 * size);
            rest = rest[(digits + unit.Length)..];
        }
        while (!rest.IsEmpty);
        return nanoseconds % NanosecondsPerTick == 0
            ? new Duration((text[0] == '-' ? -nanoseconds : nanoseconds) / NanosecondsPerTick)
            : throw TextFunctions.Expects("duration", "a multiple of 100 nanoseconds");
    }

    /// <summary>Named time zones are refused: their rules differ from one machine to the next.</summary>
    private static DateTime Local(Arguments call)
    {
        string zone = call.Items.Length > 1 ? call.Text(1) : "UTC";
        TimeSpan offset = TimeSpan.Zero;
        if (zone != "UTC" && !TimeSpan.TryParseExact(zone.TrimStart('+', '-'), @"hh\:mm", null, out offset))
        {
            throw new EvaluationException("there are no named time zones; write UTC, or an offset such as +01:00");
        }

        offset = zone[0] == '-' ? -offset : offset;
        BigInteger ticks = ((Instant)call.Items[0]).Ticks + DateTime.UnixEpoch.Ticks + offset.Ticks;
        return ticks >= 0 && ticks <= DateTime.MaxValue.Ticks
            ? new DateTime((long)ticks)
            : throw new EvaluationException("the time is outside the years 1 to 9999");
    }
}
