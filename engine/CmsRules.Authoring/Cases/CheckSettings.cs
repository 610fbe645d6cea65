using System.Globalization;
using CmsRules.Cryptography;
using CmsRules.Trust;

namespace CmsRules.Authoring.Cases;

/// <summary>The options of a check, as the command line and a corpus case both give them.</summary>
internal sealed record CheckSettings
{
    private static readonly Dictionary<string, Func<Limits, int, Limits>> LimitSetters = new()
    {
        ["input-bytes"] = (limits, value) => limits with { InputBytes = value },
        ["inflated-bytes"] = (limits, value) => limits with { InflatedBytes = value },
        ["working-bytes"] = (limits, value) => limits with { WorkingBytes = value },
        ["hashed-bytes"] = (limits, value) => limits with { HashedBytes = value },
        ["layers"] = (limits, value) => limits with { Layers = value },
        ["depth"] = (limits, value) => limits with { Depth = value },
        ["nodes"] = (limits, value) => limits with { Nodes = value },
        ["faults"] = (limits, value) => limits with { Faults = value },
        ["signers"] = (limits, value) => limits with { Signers = value },
        ["signatures"] = (limits, value) => limits with { Signatures = value },
        ["private-keys"] = (limits, value) => limits with { PrivateKeys = value },
        ["recipients-tried"] = (limits, value) => limits with { RecipientsTried = value },
        ["certificates"] = (limits, value) => limits with { Certificates = value },
        ["path-steps"] = (limits, value) => limits with { PathSteps = value },
        ["integer-bytes"] = (limits, value) => limits with { IntegerBytes = value },
        ["key-bits"] = (limits, value) => limits with { KeyBits = value },
        ["exponent-bits"] = (limits, value) => limits with { ExponentBits = value },
        ["pbkdf2-rounds"] = (limits, value) => limits with { Pbkdf2Rounds = value },
        ["rule-steps"] = (limits, value) => limits with { RuleSteps = value },
        ["repeated-findings"] = (limits, value) => limits with { RepeatedFindings = value },
    };

    public static IEnumerable<string> LimitNames => LimitSetters.Keys;

    public string Profile { get; init; } = RuleSet.Profiles[0];

    public string[] Rules { get; init; } = [];

    public string? Receiver { get; init; }

    public string[] Trust { get; init; } = [];

    public string[] Certificates { get; init; } = [];

    public string[] Crls { get; init; } = [];

    public string[] Keys { get; init; } = [];

    /// <summary>The anchors that a case describes, in place of naming their files.</summary>
    public OwnKey[] DescribedTrust { get; init; } = [];

    public OwnKey[] DescribedKeys { get; init; } = [];

    public string? KeyPassword { get; init; }

    public string? Content { get; init; }

    public string? As { get; init; }

    public DateTimeOffset? At { get; init; }

    public ValidatorOptions Options { get; init; } = new();

    public static Checks ParseSkip(IEnumerable<string> names)
    {
        Checks skipped = Checks.None;
        foreach (string name in names.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)))
        {
            if (Spelling.Parse<Checks>(name) is not { } check || check == Checks.None)
            {
                throw new LoadException(Spelling.DidYouMean("check to skip", name, Spelling.All<Checks>()[1..]));
            }

            skipped |= check;
        }

        return skipped;
    }

    public static Limits WithLimit(Limits limits, string name, string value)
    {
        var set = LimitSetters.GetValueOrDefault(name)
            ?? throw new LoadException(Spelling.DidYouMean("limit", name, LimitNames));
        return int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number > 0
            ? set(limits, number)
            : throw new LoadException($"the limit '{name}' needs a whole number from 1 to {int.MaxValue}");
    }

    public RuleSet LoadRules() => RuleSet.Load(Profile, Rules);

    public Receiver LoadReceiver()
    {
        Receiver receiver = Receiver is null ? CmsRules.Receiver.Empty : CmsRules.Receiver.Load(Receiver);
        receiver = Trust.Aggregate(receiver, (known, path) => YamlBinder.LoadFile(path, known.WithAnchors));
        receiver = Certificates.Aggregate(receiver, (known, path) => YamlBinder.LoadFile(path, known.WithCertificates));
        receiver = Crls.Aggregate(receiver, (known, path) => YamlBinder.LoadFile(path, known.WithCrls));
        receiver = DescribedTrust.Aggregate(receiver, (known, own) => known.WithAnchors(own.Certificate!.Encoded));
        receiver = DescribedKeys.Aggregate(
            receiver, (known, own) => known.WithPrivateKey(own.Key, own.Certificate!.Encoded));
        return Keys.Aggregate(
            receiver, (known, path) => YamlBinder.LoadFile(path, file => known.WithPrivateKey(file, KeyPassword)));
    }

    public Validator CreateValidator(RuleSet rules, Receiver receiver)
    {
        var validator = new Validator(
            rules, receiver, At is { } time ? Options with { Time = new FixedTime(time) } : Options);

        // This throws if --as names no type, so that the mistake is reported once and not for every package.
        validator.ContentTypeNamed(As);
        return validator;
    }

    public PackageOptions LoadPackageOptions() =>
        (Content is null ? new PackageOptions() : ContentFile.Load(Content, Options.Limits)) with { BareType = As };

    public static string ReadPassword(string path) => YamlBinder.LoadFile(path, ReceiverFile.Password);

    private sealed class FixedTime(DateTimeOffset time) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => time.ToUniversalTime();
    }
}
