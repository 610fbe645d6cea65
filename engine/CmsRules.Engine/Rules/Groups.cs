namespace CmsRules.Rules;

/// <summary>
/// Items by key, in their order, in one array: first each is counted, and then each is added. A package has few keys,
/// for which a search is faster than hashing.
/// </summary>
internal sealed class Groups<TKey, TItem>
    where TKey : class
{
    private Group[] _groups = new Group[10];
    private TItem[]? _items;

    public int Count { get; private set; }

    public ReadOnlySpan<TItem> this[TKey key] => IndexOf(key) is var at && at < Count ? ItemsAt(at) : [];

    public TKey KeyAt(int at) => _groups[at].Key;

    public ReadOnlySpan<TItem> ItemsAt(int at) => new(_items, _groups[at].Start, _groups[at].Length);

    public void Expect(TKey key)
    {
        int at = IndexOf(key);
        if (at == Count)
        {
            Array.Resize(ref _groups, Count++ == _groups.Length ? 2 * at : _groups.Length);
            _groups[at].Key = key;
        }

        _groups[at].Length++;
    }

    public void Add(TKey key, TItem item)
    {
        _items ??= MakeRoom();
        ref Group group = ref _groups[IndexOf(key)];
        _items[group.Start + group.Length++] = item;
    }

    private TItem[] MakeRoom()
    {
        int total = 0;
        foreach (ref Group group in _groups.AsSpan(0, Count))
        {
            (group.Start, total, group.Length) = (total, total + group.Length, 0);
        }

        return new TItem[total];
    }

    private int IndexOf(TKey key)
    {
        int at = 0;
        while (at < Count && _groups[at].Key != key)
        {
            at++;
        }

        return at;
    }

    private struct Group
    {
        public TKey Key;
        public int Start, Length;
    }
}
