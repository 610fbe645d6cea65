using CmsRules.Authoring.Storage;
using CmsRules.Cryptography;

namespace CmsRules.Authoring.Cases;

/// <summary>The rule sets, receivers and validators that the cases of a corpus share. It is thread-safe.</summary>
internal sealed class CaseContext
{
    private const int Capacity = 128;

    // Coverage and mutation group cases by their rule set, so none of those is ever loaded twice.
    private readonly LoadCache<string, RuleSet> _ruleSets = new(int.MaxValue);
    private readonly LoadCache<string, Receiver> _receivers = new(Capacity);
    private readonly LoadCache<ValidatorKey, Validator> _validators = new(Capacity);

    public RuleSet RulesFor(CheckSettings settings) =>
        _ruleSets.Get($"{settings.Profile}\n{KeyOf(settings.Rules)}", settings.LoadRules);

    /// <summary>A shared validator remembers certificates and paths, as it does for the files of one check.</summary>
    public Validator ValidatorFor(CheckSettings settings, RuleSet rules, ILayerOpener? opener)
    {
        Receiver receiver = ReceiverFor(settings);
        if (opener is not null)
        {
            return settings.CreateValidator(rules, receiver.WithOpener(opener));
        }

        var key = new ValidatorKey(rules, receiver, settings.Options, settings.At, settings.As);
        return _validators.Get(key, () => settings.CreateValidator(rules, receiver));
    }

    /// <summary>Cases that name the same files for their receiver share one, so its keys are loaded once.</summary>
    private Receiver ReceiverFor(CheckSettings settings)
    {
        string receiverFile = settings.Receiver is null ? "" : Path.GetFullPath(settings.Receiver);
        string key = string.Join(
            '\n', receiverFile, KeyOf(settings.Trust), KeyOf(settings.Certificates), KeyOf(settings.Crls),
            KeyOf(settings.Keys), KeyOf(settings.DescribedTrust), KeyOf(settings.DescribedKeys));
        return _receivers.Get(key, settings.LoadReceiver);
    }

    private static string KeyOf(string[] paths) => string.Join('\t', paths.Select(Path.GetFullPath));

    private static string KeyOf(OwnKey[] described) =>
        string.Join('\t', described.Select(own => Convert.ToBase64String(own.Certificate!.Encoded)));

    private sealed record ValidatorKey(
        RuleSet Rules,
        Receiver Receiver,
        ValidatorOptions Options,
        DateTimeOffset? At,
        string? As);
}
