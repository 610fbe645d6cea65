namespace CmsRules.Tests.Rules;

internal sealed class BuiltInFileTests
{
    [TestCaseSource(typeof(BuiltInFiles), nameof(BuiltInFiles.Names))]
    public void The_snapshot_has_what_the_parser_gives(string name) => Assert.That(
        Outline(BuiltInFiles.Parse(name)).ToList(),
        Is.EqualTo(Outline(YamlParser.Load(Repository.PathOf($"rules/{name["builtin:".Length..]}"))).ToList()));

    /// <summary>Each value with its place, and the source that it spans.</summary>
    private static IEnumerable<string> Outline(YamlValue value)
    {
        IEnumerable<YamlValue> parts = value switch
        {
            YamlMap map => map.Entries.SelectMany(entry => (YamlValue[])[entry.Key, entry.Value]),
            YamlList list => list.Items,
            _ => [],
        };
        string source = value.At.File.Text[value.At.Index..value.End].TrimEnd();
        return parts.SelectMany(Outline)
            .Append(
                $"{value.GetType().Name} at {value.At.Index}+{source.Length}: {value.Tag}{(value as Scalar)?.Text}");
    }
}
