using System.Runtime.InteropServices;

namespace CmsRules.Rules;

/// <summary>Items by key, in their order. A package has few keys, for which a search is faster than hashing.</summary>
internal sealed class Groups<TKey, TItem>
    where TKey : class
{
    private readonly List<TKey> _keys = new(16);
    private readonly List<List<TItem>> _groups = new(16);

    public ReadOnlySpan<TKey> Keys => CollectionsMarshal.AsSpan(_keys);

    public ReadOnlySpan<TItem> this[TKey key] => CollectionsMarshal.AsSpan(Find(key));

    public void Add(TKey key, TItem item)
    {
        if (Find(key) is { } group)
        {
            group.Add(item);
            return;
        }

        _keys.Add(key);
        _groups.Add([item]);
    }

    private List<TItem>? Find(TKey key)
    {
        ReadOnlySpan<TKey> keys = Keys;
        for (int at = 0; at < keys.Length; at++)
        {
            if (ReferenceEquals(keys[at], key))
            {
                return _groups[at];
            }
        }

        return null;
    }
}
