using System.Collections.Concurrent;

namespace CmsRules.Cryptography;

/// <summary>A thread-safe cache that starts afresh when the weights of its entries pass a bound.</summary>
internal sealed class BoundedCache<TKey, TValue>(int maxWeight, IEqualityComparer<TKey>? comparer = null)
    where TKey : notnull
    where TValue : class
{
    private readonly ConcurrentDictionary<TKey, TValue> _entries = new(comparer);
    private readonly Lock _adding = new();
    private long _weight;

    public int Count => _entries.Count;

    public TValue? Find(TKey key) => _entries.GetValueOrDefault(key);

    public TValue Add(TKey key, TValue value, long weight)
    {
        lock (_adding)
        {
            if (weight > maxWeight)
            {
                return value;
            }

            _weight += weight;
            if (_weight > maxWeight)
            {
                _entries.Clear();
                _weight = weight;
            }

            return _entries[key] = value;
        }
    }
}
