using CmsRules.Authoring.Workbench;

namespace CmsRules.Authoring.Probing.Variations;

/// <summary>A place in the YAML of a case. Nothing is changed in place: <see cref="With"/> gives a new case.</summary>
internal sealed class Spot
{
    // Each step is the key of a mapping or the index of a list.
    private readonly object[] _steps;

    public Spot(YamlMap root)
        : this(root, [])
    {
    }

    private Spot(YamlMap root, object[] steps) => (Root, _steps) = (root, steps);

    public YamlMap Root { get; }

    /// <summary>Null if nothing stands there.</summary>
    public YamlValue? Value => _steps.Aggregate((YamlValue?)Root, Child);

    public Spot Parent => new(Root, _steps[..^1]);

    public bool IsItem => _steps is [.., int];

    /// <summary>The items of the list that stands here. A lone value counts as a list of one.</summary>
    public List<Spot> Items => Value switch
    {
        null => [],
        YamlList list => [.. list.Items.Select((_, at) => new Spot(Root, [.. _steps, at]))],
        _ => [this],
    };

    public Spot this[string key] => new(Root, [.. _steps, key]);

    /// <summary>The same place in another version of the case.</summary>
    public Spot In(YamlMap other) => new(other, _steps);

    /// <summary>The case with another value here, or with none.</summary>
    public YamlMap With(YamlValue? value) => (YamlMap)Replace(Root, 0, value)!;

    /// <summary>The same place, in a case where the mapping that stands here lacks a key.</summary>
    public Spot Without(string key) => In(this[key].With(null));

    /// <summary>The case with <c>!omit</c> here, so that nothing is filled in either.</summary>
    public YamlMap Omitted() => With(new Scalar("") { Tag = "omit" });

    /// <summary>The case with one more item in the list that stands here.</summary>
    public YamlMap WithItem(YamlValue item) => With(new YamlList([.. Items.Select(each => each.Value!), item]));

    /// <summary>The case with the list cut short, or filled up with copies of its last item.</summary>
    public YamlMap WithCount(int count) => With(Resized([.. Items.Select(each => each.Value!)], count));

    public static YamlList Resized(List<YamlValue> items, int count) =>
        new(Enumerable.Range(0, count).Select(at => items[Math.Min(at, items.Count - 1)]));

    private static YamlValue? Child(YamlValue? parent, object step) => (parent, step) switch
    {
        (YamlMap map, string key) => map[key],
        (YamlList list, int at) => list.Items.ElementAtOrDefault(at),
        _ => null,
    };

    private YamlValue? Replace(YamlValue? current, int depth, YamlValue? value)
    {
        if (depth == _steps.Length)
        {
            return value;
        }

        YamlValue? child = Replace(Child(current, _steps[depth]), depth + 1, value);
        if (_steps[depth] is int index)
        {
            var items = ((YamlList)current!).Items.Select((item, at) => at == index ? child : item);
            return new YamlList(items.OfType<YamlValue>()) { Tag = current.Tag };
        }

        return (current as YamlMap ?? new YamlMap()).With((string)_steps[depth], child);
    }
}
