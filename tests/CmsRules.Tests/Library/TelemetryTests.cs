using System.Diagnostics;
using System.Diagnostics.Metrics;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

internal sealed class TelemetryTests
{
    [Test]
    public void Each_validation_is_traced_and_measured_with_its_verdict_and_nothing_else()
    {
        // Listeners hear the whole process, and other tests run beside this one.
        int thread = Environment.CurrentManagedThreadId;
        List<string> heard = [];
        void Hear(string name, IEnumerable<KeyValuePair<string, object>> tags)
        {
            if (Environment.CurrentManagedThreadId == thread)
            {
                heard.Add($"{name} {string.Join(' ', tags)}");
            }
        }

        using var traces = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "CmsRules",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = activity => Hear(activity.DisplayName, activity.TagObjects),
        };
        ActivitySource.AddActivityListener(traces);
        using var meters = new MeterListener();
        meters.InstrumentPublished = (instrument, listener) =>
        {
            if (instrument.Meter.Name == "CmsRules")
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        meters.SetMeasurementEventCallback<double>((instrument, _, tags, _) => Hear(instrument.Name, tags.ToArray()));
        meters.Start();

        Standard.Validate(Build(Signed(Keys())), new PackageOptions { Name = "daily.der" }).Dispose();
        Standard.Validate(Build(Enveloped(Keys()))).Dispose();
        Standard.Validate(Build(Enveloped(Keys(), more: "break: ciphertext,"))).Dispose();
        Assert.Catch(() => Standard.Validate([], null, new CancellationToken(canceled: true)));

        string[] tags =
        [
            "[cmsrules.verdict, accepted]", "[cmsrules.verdict, rejected]", "[cmsrules.verdict, rejected]",
            "[error.type, System.OperationCanceledException]",
        ];
        Assert.That(
            heard,
            Is.EqualTo(tags.SelectMany(tag =>
                new[] { $"cmsrules.validation.duration {tag}", $"cmsrules.validate {tag}" })));
    }
}
