using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace CmsRules.Authoring.Cases;

/// <summary>What many cases share, loaded once. So is a refusal to load it. When it is full, it starts anew.</summary>
internal sealed class LoadCache<
    TKey, [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)] TValue>(
    int capacity)
    where TKey : notnull
    where TValue : class
{
    private readonly ConcurrentDictionary<TKey, Lazy<object>> _entries = new();

    public TValue Get(TKey key, Func<TValue> load)
    {
        if (!_entries.TryGetValue(key, out Lazy<object>? entry))
        {
            if (_entries.Count >= capacity)
            {
                _entries.Clear();
            }

            entry = _entries.GetOrAdd(key, new Lazy<object>(load));
        }

        try
        {
            return (TValue)entry.Value;
        }
        catch (OutOfMemoryException)
        {
            // That says nothing about the files, so the next case tries again.
            _entries.TryRemove(KeyValuePair.Create(key, entry));
            throw;
        }
    }
}
