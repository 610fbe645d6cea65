using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace CmsRules.Authoring.Storage;

/// <summary>
/// A thread-safe cache of things that are loaded from files. If loading throws, the exception is cached too. When the
/// cache is full, it is emptied.
/// </summary>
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
            // A lack of memory says nothing about the files, so it is not cached and the next caller tries again.
            _entries.TryRemove(KeyValuePair.Create(key, entry));
            throw;
        }
    }
}
