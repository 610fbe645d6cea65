using CmsRules.Authoring.Recipes;

namespace CmsRules.Tests.Syntax;

internal sealed class RecipeWritingTests
{
    private static readonly string[] Pieces =
    [
        "a", "Z9", "-", "--- ", "...", "./", "../", ":", ": ", " ", "#", " #", ",", "[", "]", "{", "}", "(", ")", "'",
        "\"", "\\", "\n", "\r", "\t", "\0", "\e", "\u0085", "\u2028", "\ufeff", "é", "😀", "null", "~", "true", "0x1",
        "*", "&", "!", "|", ">", "?", "%", "@", "=", "<<", "CN=A b", new('x', 70),
    ];

    [Test]
    public void What_is_written_parses_to_the_same_value()
    {
        var random = new Random(25);
        for (int round = 0; round < 1500; round++)
        {
            var recipe = new YamlMap { ["package"] = Value(random, depth: 4), ["about"] = Text(random) };
            string text = RecipeText.Of(recipe);

            Assert.That(Shape(YamlParser.Parse("recipe", text)), Is.EqualTo(Shape(recipe)), text);
        }
    }

    private static string Text(Random random) => string.Concat(random.GetItems(Pieces, random.Next(4)));

    private static YamlValue Value(Random random, int depth)
    {
        string tag = random.Next(6) == 0 ? "raw" : null;
        int kind = depth == 0 ? 0 : random.Next(3);
        if (kind == 0)
        {
            return new Scalar(Text(random)) { Tag = tag };
        }

        List<YamlValue> parts = [.. Enumerable.Range(0, random.Next(4)).Select(_ => Value(random, depth - 1))];
        if (kind == 1)
        {
            return new YamlList(parts) { Tag = tag };
        }

        var map = new YamlMap { Tag = tag };
        parts.ForEach(part => map[Text(random) + "k"] = part);
        return map;
    }

    /// <summary>A form that owes nothing to the writer. Texts have their lengths, so none can pass for more.</summary>
    private static string Shape(YamlValue value) => value.Tag + value switch
    {
        YamlMap map => $"{{{string.Concat(map.Entries.Select(entry => Shape(entry.Key) + Shape(entry.Value)))}}}",
        YamlList list => $"[{string.Concat(list.Items.Select(Shape))}]",
        _ => $"({((Scalar)value).Text.Length}:{((Scalar)value).Text})",
    };
}
