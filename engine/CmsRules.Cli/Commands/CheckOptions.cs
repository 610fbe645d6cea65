using System.CommandLine;
using CmsRules.Authoring.Cases;
using CmsRules.Cli.Input;
using CmsRules.Trust;

namespace CmsRules.Cli.Commands;

/// <summary>The options that say how packages are checked, for every command that checks any.</summary>
internal sealed class CheckOptions(Verb verb)
{
    private readonly Option<string?> _profile = verb.ProfileOption();
    private readonly Option<string[]> _rules = verb.RulesOption();
    private readonly Option<string?> _receiver = verb.Option<string?>(
        "--receiver", "FILE", "Who is receiving: names, anchors, keys and clearances.");
    private readonly Option<string[]> _trust = verb.Option<string[]>(
        "--trust", "FILE", "Trust anchors: certificates or an RFC 5914 list. Repeatable.");
    private readonly Option<string[]> _certificates = verb.Option<string[]>(
        "--cert", "FILE", "Further certificates, not trusted by themselves. Repeatable.");
    private readonly Option<string[]> _crls = verb.Option<string[]>(
        "--crl", "FILE", "CRLs or OCSP responses. Repeatable.");
    private readonly Option<string[]> _keys = verb.Option<string[]>(
        "--key", "FILE", "A private key: PKCS #8, PKCS #1, SEC 1 or PKCS #12. Repeatable.");
    private readonly Option<string?> _passwordFile = verb.Option<string?>(
        "--key-password-file", "FILE", "A file with the password of the --key files.");
    private readonly Option<string?> _passwordVariable = verb.Option<string?>(
        "--key-password-env", "NAME", "An environment variable with that password.");
    private readonly Option<bool> _requireCrl = verb.Option<bool>(
        "--require-crl", null, "Reject a signer unless CRLs or OCSP responses cover its whole path.");
    private readonly Option<string?> _content = verb.Option<string?>(
        "--content", "FILE", "The content of a detached signature.");
    private readonly Option<string?> _as = verb.Option<string?>(
        "--as", "TYPE", "Read a bare value, such as signed-data, private-key or PACK.Type.");
    private readonly Option<string?> _template = verb.Option<string?>(
        "--template", "ID", "A template that every package must fit.");
    private readonly Option<string?> _at = verb.Option<string?>(
        "--at", "TIME", "The validation time, as 2027-01-31T12:00:00Z (default: now).");
    private readonly Option<string[]> _skip = verb.Option<string[]>(
        "--skip", "trust,receiver,decryption", "Checks to leave out.");
    private readonly Option<string[]> _limits = verb.Option<string[]>(
        "--limit", "NAME=N", "Change a limit, as in layers=100. Repeatable.");

    public CheckSettings Read(ParseResult call) => new()
    {
        Profile = call.GetValue(_profile) ?? RuleSet.Profiles[0],
        Rules = call.GetValue(_rules) ?? [],
        Receiver = call.GetValue(_receiver),
        Trust = call.GetValue(_trust) ?? [],
        Certificates = call.GetValue(_certificates) ?? [],
        Crls = call.GetValue(_crls) ?? [],
        Keys = call.GetValue(_keys) ?? [],
        KeyPassword = ReadKeyPassword(call),
        Content = call.GetValue(_content),
        As = call.GetValue(_as),
        At = ReadTime(call),
        Options = new ValidatorOptions
        {
            Skip = CheckSettings.ParseSkip(call.GetValue(_skip) ?? []),
            RequireCrl = call.GetValue(_requireCrl),
            Template = call.GetValue(_template),
            Limits = ReadLimits(call),
        },
    };

    public Checker Load(ParseResult call) => Checker.Load(Read(call));

    // No option takes the password itself, as other users of the machine can see a command line.
    private string? ReadKeyPassword(ParseResult call)
    {
        if (call.GetValue(_passwordFile) is { } file)
        {
            return CheckSettings.ReadPassword(file);
        }

        return call.GetValue(_passwordVariable) is { } variable ? ReceiverFile.PasswordFromEnvironment(variable) : null;
    }

    private DateTimeOffset? ReadTime(ParseResult call)
    {
        if (call.GetValue(_at) is not { } time)
        {
            return null;
        }

        return Instant.TryParse(time)
            ?? throw new LoadException($"--at needs a time such as 2027-01-31T12:00:00Z, not '{time}'");
    }

    private Limits ReadLimits(ParseResult call)
    {
        var limits = new Limits();
        foreach (string setting in call.GetValue(_limits) ?? [])
        {
            // Without an equals sign, the name is also taken as the value, which is then refused as no number.
            string[] parts = setting.Split('=', 2);
            limits = CheckSettings.WithLimit(limits, name: parts[0], value: parts[^1]);
        }

        return limits;
    }
}
