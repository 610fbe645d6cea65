using CmsRules.Authoring.Cases;

namespace CmsRules.Cli.Input;

/// <summary>A validator, and what the call says about each package.</summary>
internal sealed record Checker(Validator Validator, PackageOptions Options)
{
    public static Checker Load(CheckSettings settings)
    {
        // A run on one file is mostly start-up, and the two halves of that need nothing from each other.
        Task<Receiver> receiver = Task.Factory.StartNew(
            () => Warmed(settings.LoadReceiver()), TaskCreationOptions.LongRunning);
        RuleSet rules = settings.LoadRules();
        return new(settings.CreateValidator(rules, receiver.GetAwaiter().GetResult()), settings.LoadPackageOptions());
    }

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
    /// Has the cryptographic libraries loaded and set up, by importing a key that a path will need anyway.
    /// </summary>
    private static Receiver Warmed(Receiver receiver)
    {
        receiver.Anchors.FirstOrDefault()?.Credential.Key.Import();
        return receiver;
    }
}
