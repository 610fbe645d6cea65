using System.Collections;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using System.Text.Json;
using System.Text.Json.Serialization;
using CmsRules.Authoring;
using YamlDotNet.Serialization;
using static CmsRules.Tests.Support.Packages;

namespace CmsRules.Tests.Library;

/// <summary>However a report is logged or looked at, no key shows and nothing throws.</summary>
internal sealed partial class LoggingTests
{
    private static readonly byte[] Key = Convert.FromHexString(KeyHex);

    private static readonly string[] Cases =
    [
        "algorithms/recipient-rsa", "rfc7906/12-key-use-differs", "rfc7906/09-one-member-is-mine",
        "rfc7906/24-black-key", "rfc7906/15-validity-agrees", "rfc6010/default", "rfc5280/stranger",
    ];

    [Test]
    public void No_serialiser_shows_a_key_or_throws([ValueSource(nameof(Cases))] string name, [Values] bool disposed)
    {
        ISerializer yaml = new SerializerBuilder().Build();
        foreach (object part in Parts(name, disposed))
        {
            string written = $"{JsonSerializer.Serialize(part)} {yaml.Serialize(part)} {part}";
            Assert.That(written, Does.Not.Contain(KeyHex[..8]).IgnoreCase);
            Assert.That(written, Does.Not.Contain("wP/uAMD").And.Not.Match(@"\b(Sent)?Material\b"));
        }
    }

    [Test]
    public void No_debugger_shows_a_key_or_throws([ValueSource(nameof(Cases))] string name, [Values] bool disposed)
    {
        const BindingFlags All = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        static bool Shows(MemberInfo member) => !member.IsDefined(typeof(CompilerGeneratedAttribute))
            && member.GetCustomAttribute<DebuggerBrowsableAttribute>()?.State != DebuggerBrowsableState.Never;
        Assert.That(Reachable(Parts(name, disposed), All, Shows).Where(IsKey), Is.Empty);
    }

    /// <summary>That is how Json.NET chooses what to write.</summary>
    [Test]
    public void No_data_member_is_a_key_or_throws([ValueSource(nameof(Cases))] string name, [Values] bool disposed)
    {
        const BindingFlags Public = BindingFlags.Instance | BindingFlags.Public;
        static bool Shows(MemberInfo member) => !member.IsDefined(typeof(IgnoreDataMemberAttribute));
        Assert.That(Reachable(Parts(name, disposed), Public, Shows).Where(IsKey), Is.Empty);
        Assert.That(Reachable([new List<byte[]> { Key }], Public, _ => true).Where(IsKey), Is.Not.Empty);
    }

    /// <summary>That is how Serilog takes an object apart.</summary>
    [TestCaseSource(nameof(Cases))]
    public void A_logger_that_obeys_no_attribute_finds_no_key(string name)
    {
        List<object> logged = Parts(name, disposed: false);
        HashSet<object> found = Reachable(logged, BindingFlags.Instance | BindingFlags.Public, _ => true);
        Assert.That(found.OfType<PackageKey>(), Is.Not.Empty);
        Assert.That(found.Where(IsKey), Is.Empty);
    }

    [TestCaseSource(nameof(Cases))]
    public void The_JSON_is_the_one_that_the_command_writes(string name)
    {
        string file = Repository.Case(name);
        using Report report = Standard.Validate(File.ReadAllBytes(file), new PackageOptions { Name = file });
        string line = Ran.Check(file, "--format", "json").Output.TrimEnd();
        Assert.That(
            new[]
            {
                report.ToJson(), JsonSerializer.Serialize(report),
                JsonSerializer.Serialize(report, Generated.Default.Report),
            },
            Is.All.EqualTo(line));
    }

    [Test]
    public void Options_are_still_written_and_read_as_an_object()
    {
        var options = new PackageOptions { Name = "a.der", DetachedContent = Key };
        string json = JsonSerializer.Serialize(options, JsonSerializerOptions.Web);
        Assert.That(json, Is.EqualTo("""{"name":"a.der","bareType":null}"""));
        Assert.That(
            JsonSerializer.Deserialize<PackageOptions>(json, JsonSerializerOptions.Web),
            Is.EqualTo(new PackageOptions { Name = "a.der" }));
    }

    [Test]
    public void A_report_may_stand_deep_in_what_is_logged()
    {
        using Report report = Standard.Validate(Build(Signed(Keys("key-duration: { days: 7 }"))));
        Assert.That(
            JsonSerializer.Serialize(new[] { report }, Shallow),
            Is.EqualTo($"[{report.ToJson()}]").And.Contain("days"));
    }

    private static JsonSerializerOptions Shallow { get; } = new() { MaxDepth = 2 };

    private static List<object> Parts(string name, bool disposed)
    {
        Report report = Standard.Validate(Repository.CaseBytes(name));
        KeyAttribute[] attributes = [.. report.Keys.SelectMany(key => key.Attributes.Values)];
        List<object> parts =
        [
            report, report.Keys, .. report.Keys, .. attributes, .. report.Findings, AnswerSet.For(report),
            .. attributes.SelectMany(attribute => attribute.Values), RecipeInputs.Empty.WithBytes("key", Key),
            Receiver.Empty.WithSecret(Key), new PackageOptions { DetachedContent = Key }, new OpenedLayer("data", Key),
        ];
        if (disposed)
        {
            report.Dispose();
        }

        return parts;
    }

    private static bool IsKey(object value) => value switch
    {
        byte[] bytes => bytes.AsSpan().IndexOf(Key) >= 0,
        ReadOnlyMemory<byte> bytes => bytes.Span.IndexOf(Key) >= 0,
        _ => false,
    };

    /// <summary>All that can be reached through lists, and through the members of our own types.</summary>
    private static HashSet<object> Reachable(List<object> roots, BindingFlags flags, Func<MemberInfo, bool> shows)
    {
        HashSet<object> seen = [];
        var pending = new Stack<object>(roots);
        while (pending.TryPop(out object value))
        {
            if (value is null or string || !seen.Add(value))
            {
                continue;
            }

            Type type = value.GetType();

            // Only a debugger shows the members of a type that is enumerable for the sake of loggers.
            bool isList = value is IEnumerable and not byte[]
                && !(value is PackageKey or PackageOptions or OpenedLayer && flags.HasFlag(BindingFlags.NonPublic));
            IEnumerable<object> inner = isList ? ((IEnumerable)value).Cast<object>()
                : type.Namespace?.StartsWith("CmsRules", StringComparison.Ordinal) != true ? []
                : type.GetFields(flags).Where(field => shows(field)).Select(field => field.GetValue(value)).Concat(
                    type.GetProperties(flags).Where(it => shows(it) && it.GetIndexParameters().Length == 0)
                        .Select(property => property.GetValue(value)));
            inner.ToList().ForEach(pending.Push);
        }

        return seen;
    }

    [JsonSerializable(typeof(Report))]
    private sealed partial class Generated : JsonSerializerContext;
}
