namespace CmsRules.Authoring.Workbench;

internal static class YamlEdits
{
    /// <summary>A copy of a map with another value for one key, or without the key if that value is null.</summary>
    public static YamlMap With(this YamlMap map, string key, YamlValue? value)
    {
        YamlMap copy = map.Copy();
        copy[key] = value;
        return copy;
    }
}
