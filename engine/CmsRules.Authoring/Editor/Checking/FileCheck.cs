using CmsRules.Authoring.Cases;
using CmsRules.Authoring.Workbench;
using CmsRules.Trust;

namespace CmsRules.Authoring.Editor.Checking;

/// <summary>The mistakes and warnings of one open file, from the loaders that the commands use.</summary>
internal sealed class FileCheck(Workspace workspace, Document document)
{
    public List<Diagnostic> Run()
    {
        if (workspace.IsBuiltInCopy(document) || !workspace.IsOurs(document))
        {
            return [];
        }

        try
        {
            return [.. Load().Where(IsHere).Select(AsWarning)];
        }
        catch (LoadException refusal)
        {
            return AsErrors(refusal.Mistakes);
        }
    }

    /// <summary>Each mistake in this file, and one more diagnostic for all those in other files.</summary>
    private List<Diagnostic> AsErrors(IReadOnlyList<LoadMistake> mistakes)
    {
        List<Diagnostic> found = [.. mistakes.Where(IsHere).Select(mistake => Diagnostic.Of(mistake, mistake.Message))];
        List<LoadMistake> elsewhere = [.. mistakes.Where(mistake => !IsHere(mistake))];
        if (elsewhere.Count > 0)
        {
            string more = elsewhere.Count == 1 ? "" : $" (and {elsewhere.Count - 1} more)";
            string message = $"a file that is loaded with this one: {elsewhere[0]}{more}";
            found.Add(Diagnostic.Of(PlaceForOtherFiles(), message));
        }

        return found;
    }

    private static Diagnostic AsWarning(LoadMistake warning) =>
        Diagnostic.Of(warning, warning.Message) with { IsWarning = true };

    /// <summary>Gives the warnings, or throws the mistakes.</summary>
    private List<LoadMistake> Load()
    {
        YamlValue root = document.Root;
        switch (FileKinds.Of(root))
        {
            case FileKind.RuleFile:
                return Lint.Warnings(workspace.Load(workspace.SettingsFor(document, root)).Book);
            case FileKind.ReceiverFile:
                ReceiverFile.Read(DryRun.OfReceiver((YamlMap)root));
                break;
            case FileKind.Recipe or FileKind.Case:
                CheckCase(root);
                break;
        }

        return [];
    }

    /// <summary>Reads and builds a case, but does not run it. Its <c>expect</c> may be yet to be recorded.</summary>
    private void CheckCase(YamlValue root)
    {
        var binder = new YamlBinder();
        (YamlMap map, YamlMap options, _) = CaseDocument.Read(root, binder);
        foreach (Scalar path in CaseOptions.FileKeys.SelectMany(key => CaseOptions.FileNames(options, key, binder)))
        {
            RequireFile(path, binder);
        }

        if (binder.Try(default, () => workspace.Load(workspace.SettingsFor(document, root))) is { } rules)
        {
            Expectation.Read(map["expect"], rules.Book, binder);
            if (map["file"] is null)
            {
                binder.Try(map.At, () => Recipe.Build(DryRun.OfRecipe(map), rules, Recipe.Repeatable("")));
            }
        }

        if (binder.Text(map["file"]) is { } file)
        {
            RequireFile(file, binder);
            if (map["package"] is not null)
            {
                binder.Refuse<Scalar>(file, CaseDocument.OneSource);
            }
        }

        binder.ThrowIfAny();
    }

    private void RequireFile(Scalar path, YamlBinder binder)
    {
        if (!Path.Exists(Files.Beside(document.Path, path.Text)))
        {
            binder.Add(path.At, $"{Printable.Shorten(path.Text)}: no such file");
        }
    }

    private bool IsHere(LoadMistake mistake) => Workspace.Paths.Equals(mistake.File, document.Path);

    private LoadMistake PlaceForOtherFiles() =>
        (document.Root is YamlMap map ? map.KeyMark("imports") : document.Root.At).Mistake("");
}
