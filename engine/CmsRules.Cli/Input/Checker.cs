using CmsRules.Authoring.Cases;

namespace CmsRules.Cli.Input;

/// <summary>A validator, with the options that apply to each package, such as --as and --content.</summary>
internal sealed record Checker(Validator Validator, PackageOptions Options)
{
    public static Checker Load(CheckSettings settings)
    {
        // A run on one file is mostly start-up, so the receiver is loaded on a second thread while the rules load.
        Task<Receiver> receiver = Task.Factory.StartNew(
            () => Warmed(settings.LoadReceiver()), TaskCreationOptions.LongRunning);
        RuleSet rules = settings.LoadRules();
        return new(settings.CreateValidator(rules, receiver.GetAwaiter().GetResult()), settings.LoadPackageOptions());
    }

    /// <summary>For a source's own packages, whose members are opened although they are named for others.</summary>
    public Checker AsSender() => this with { Validator = Validator.Skipping(Checks.Receiver) };

    public CheckedFile Check(InputFile input)
    {
        try
        {
            return CheckedFile.Of(input, Validator, Options);
        }
        catch (OutOfMemoryException)
        {
            return CheckedFile.NotChecked(input.Name, Program.NoMemory);
        }
    }

    /// <summary>Checks the one file that a command is about.</summary>
    public CheckedFile CheckOne(string path, Terminal terminal) => Directory.Exists(path)
        ? throw new LoadException("is a folder, and this command takes one file", path)
        : Check(InputFile.Find([path], terminal).Single()).OrRefuse();

    /// <summary>
    /// Imports the key of a trust anchor, which path validation will need anyway. The first import loads the
    /// cryptographic libraries, and here that time overlaps with loading the rules.
    /// </summary>
    private static Receiver Warmed(Receiver receiver)
    {
        receiver.Anchors.FirstOrDefault()?.Credential.Key.Import();
        return receiver;
    }
}
