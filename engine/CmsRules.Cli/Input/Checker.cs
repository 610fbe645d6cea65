using CmsRules.Authoring.Cases;

namespace CmsRules.Cli.Input;

/// <summary>A validator, and what the call says about each package.</summary>
internal sealed record Checker(Validator Validator, PackageOptions Options)
{
    public static Checker Load(CheckSettings settings) =>
        new(settings.CreateValidator(settings.LoadRules(), settings.LoadReceiver()), settings.LoadPackageOptions());

    public CheckedFile Check(InputFile input) => CheckedFile.Of(input, Validator, Options);

    /// <summary>Checks the one file that a command is about.</summary>
    public CheckedFile CheckOne(string path, Terminal terminal) => Directory.Exists(path)
        ? throw new LoadException("is a folder, and this command takes one file", path)
        : Check(InputFile.Find([path], terminal).Single()).OrRefuse();
}
