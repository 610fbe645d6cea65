using System.Collections;

namespace CmsRules.Layers;

/// <summary>
/// A list in small pages. One large array would go on the large object heap, which is seldom collected. Until it was,
/// it would keep all the keys of a finished package alive, and each collection in between would copy them.
/// </summary>
internal sealed class PagedList<T> : IReadOnlyList<T>
    where T : class
{
    private const int PageSize = 1024;

    private List<T[]>? _full;
    private T[] _last = [];

    public int Count { get; private set; }

    public T this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
            T[] page = index / PageSize < _full?.Count ? _full[index / PageSize] : _last;
            return page[index % PageSize];
        }
    }

    public void Add(T item)
    {
        if (Count % PageSize == 0 && Count > 0)
        {
            (_full ??= []).Add(_last);
            _last = new T[PageSize];
        }
        else if (Count == _last.Length)
        {
            Array.Resize(ref _last, Math.Max(4, 4 * Count));
        }

        _last[Count++ % PageSize] = item;
    }

    public Enumerator GetEnumerator() => new(this);

    IEnumerator<T> IEnumerable<T>.GetEnumerator()
    {
        foreach (T item in this)
        {
            yield return item;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<T>)this).GetEnumerator();

    internal struct Enumerator(PagedList<T> list)
    {
        private int _at = -1;

        public readonly T Current => list[_at];

        public bool MoveNext() => ++_at < list.Count;
    }
}
