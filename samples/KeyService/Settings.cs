using CmsRules;

namespace KeyService;

/// <summary>The options, and the limits that fit the default deadline and a heap of 256 MiB.</summary>
internal sealed class Settings(IConfiguration options)
{
    public const int MiB = 1024 * 1024;
    public const int BodyBytes = MiB;
    public const int PostsAtOnce = 8;
    public const int PostsWaiting = 32;
    public const int Connections = 200;

    public static TimeSpan UploadTime { get; } = TimeSpan.FromSeconds(10);

    public static Limits Limits { get; } = new()
    {
        InputBytes = BodyBytes,
        InflatedBytes = MiB,
        WorkingBytes = 4 * MiB,
        HashedBytes = 16 * MiB,
        Layers = 16,
        Nodes = 50_000,
        Faults = 100,
        Signers = 4,
        Signatures = 100,
        PrivateKeys = 100,
        RecipientsTried = 16,
        Certificates = 100,
        PathSteps = 1_000,
        Pbkdf2Rounds = 250_000,
        RuleSteps = 1_000_000,
        RepeatedFindings = 3,
    };

    public string ReceiverFile { get; } = Required(options, "receiver");

    public string CrlFolder { get; } = Required(options, "crls");

    public string StateFolder { get; } = Directory.CreateDirectory(Required(options, "state")).FullName;

    public TimeSpan ReloadPeriod { get; } = TimeSpan.FromSeconds(options.GetValue("reload-seconds", 300.0));

    public TimeSpan Deadline { get; } = TimeSpan.FromSeconds(options.GetValue("deadline-seconds", 2.0));

    /// <summary>When a refusal is sent. It leaves a cancelled validation the time to stop.</summary>
    public TimeSpan Delay => Deadline + TimeSpan.FromSeconds(0.5);

    private static string Required(IConfiguration options, string name) =>
        options[name] ?? throw new ArgumentException($"The option --{name} is missing.");
}
