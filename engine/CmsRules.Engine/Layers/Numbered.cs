namespace CmsRules.Layers;

/// <summary>What a later stage knows of each layer or signer, by its number. It is cheaper than a dictionary.</summary>
internal sealed class Numbered<T>
    where T : class
{
    private T?[] _items = new T?[2];

    public IEnumerable<T> Values => _items.OfType<T>();

    public T? this[int number]
    {
        get => number < _items.Length ? _items[number] : null;
        set
        {
            if (number >= _items.Length)
            {
                Array.Resize(ref _items, 2 * number);
            }

            _items[number] = value;
        }
    }
}
