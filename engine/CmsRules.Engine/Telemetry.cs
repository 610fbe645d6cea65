using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace CmsRules;

/// <summary>
/// Measures and traces validations. Tags hold nothing of a package, and not the code of a rejection, which would tell
/// good padding from bad.
/// </summary>
internal static class Telemetry
{
    private const string Name = "CmsRules";

    private static readonly ActivitySource Source = new(Name);
    private static readonly Meter Meter = new(Name);
    private static readonly Histogram<double> Duration = Meter.CreateHistogram(
        "cmsrules.validation.duration", "s", "The time that validating one package took.", tags: null,
        new InstrumentAdvice<double> { HistogramBucketBoundaries = [0.0001, 0.001, 0.005, 0.01, 0.05, 0.1, 1, 10] });

    public static Report Observe(Func<Report> validate)
    {
        using Activity? activity = Source.StartActivity("cmsrules.validate");
        long began = Stopwatch.GetTimestamp();
        void Record(string tag, string? value)
        {
            activity?.SetTag(tag, value);
            double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
            Duration.Record(seconds, new KeyValuePair<string, object?>(tag, value));
        }

        try
        {
            Report report = validate();
            Record("cmsrules.verdict", Spelling.Of(report.Verdict));
            return report;
        }
        catch (Exception problem)
        {
            activity?.SetStatus(ActivityStatusCode.Error);
            Record("error.type", problem.GetType().FullName);
            throw;
        }
    }
}
