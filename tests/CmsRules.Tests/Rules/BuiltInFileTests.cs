using CmsRules.Rules.Loading;
using CmsRules.Text;

namespace CmsRules.Tests.Rules;

internal sealed class BuiltInFileTests
{
    [TestCaseSource(typeof(BuiltInFiles), nameof(BuiltInFiles.Names))]
    public void The_quick_reader_agrees_with_the_full_parser(string name) => Assert.That(
        Outline(BuiltInFiles.Parse(name)).ToList(),
        Is.EqualTo(Outline(YamlParser.Load(Repository.PathOf($"rules/{name["builtin:".Length..]}"))).ToList()),
        "Built-in files keep to the style that TidyYaml reads: no anchors, escapes, single quotes or | blocks.");

    /// <summary>Each value with its place, and the source that it spans.</summary>
    private static IEnumerable<string> Outline(Yaml value)
    {
        IEnumerable<Yaml> parts = value switch
        {
            YamlMap map => map.Entries.SelectMany(entry => (Yaml[])[entry.Key, entry.Value]),
            YamlList list => list.Items,
            _ => [],
        };
        string source = value.At.File.Text[value.At.Index..value.End].TrimEnd();
        return parts.SelectMany(Outline)
            .Append(
                $"{value.GetType().Name} at {value.At.Index}+{source.Length}: {value.Tag}{(value as Scalar)?.Text}");
    }
}
