namespace CmsRules.Authoring.Cases;

/// <summary>What can be read of a case before its rules are loaded.</summary>
/// <param name="Map">The whole case.</param>
/// <param name="Options">Its <c>options</c>; empty if it has none.</param>
/// <param name="Settings">What those say.</param>
internal sealed record CaseDocument(YamlMap Map, YamlMap Options, CheckSettings Settings)
{
    public const string OneSource = "either 'package' or 'file', not both";

    public static CaseDocument Read(YamlValue root, YamlBinder binder)
    {
        YamlMap map = binder.Document(root, CorpusCase.Keys) ?? new YamlMap();
        YamlMap options = binder.Map(map["options"], CaseOptions.Keys) ?? new YamlMap();
        return new CaseDocument(map, options, CaseOptions.Read(options, binder));
    }

    /// <exception cref="LoadException">The file cannot be read, or has mistakes in its keys or options.</exception>
    public static CaseDocument Load(string path)
    {
        var binder = new YamlBinder();
        CaseDocument document = Read(YamlParser.Load(path), binder);
        binder.ThrowIfAny();
        return document;
    }

    /// <summary>The bytes of the file that the case names, or else those that its recipe builds.</summary>
    public byte[]? ReadPackage(Func<byte[]> build, YamlBinder binder)
    {
        if (Map["file"] is not { } file)
        {
            return binder.Try(Map.At, build);
        }

        return Map["package"] is null
            ? binder.File(file, bytes => Armor.ReadOrRefuse(bytes)[0].Bytes)
            : binder.Refuse<byte[]>(file, OneSource);
    }
}
