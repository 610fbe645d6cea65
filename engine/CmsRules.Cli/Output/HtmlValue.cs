using System.Text.Json;

namespace CmsRules.Cli.Output;

/// <summary>
/// Writes one value for the page's script to lay out: a string, an array of values, or an object whose "fields" are
/// pairs of a name and a value. A long value is cut short, with an ellipsis where it ends.
/// </summary>
internal sealed class HtmlValue(Utf8JsonWriter json)
{
    private const string Ellipsis = "…";

    /// <summary>Each item counts as this many more characters, so that a list of empty items is cut too.</summary>
    private const int ItemCost = 2;

    private int _charactersLeft = Descriptions.MaxValueLength;

    public void Write(object value)
    {
        _charactersLeft -= ItemCost;
        switch (value)
        {
            case IReadOnlyDictionary<string, object> fields:
                WriteFields(fields);
                break;
            case IEnumerable<object> items:
                WriteItems(items);
                break;
            default:
                WriteText(Printable.Shorten(DisplayValue.Line(value), Math.Max(_charactersLeft, 0)));
                break;
        }
    }

    private void WriteFields(IReadOnlyDictionary<string, object> fields)
    {
        json.WriteStartObject();
        json.WriteStartArray("fields");
        foreach ((string name, object value) in fields)
        {
            bool isCut = _charactersLeft <= 0;
            json.WriteStartArray();
            WriteText(name);
            Write(isCut ? Ellipsis : value);
            json.WriteEndArray();
            if (isCut)
            {
                break;
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private void WriteItems(IEnumerable<object> items)
    {
        json.WriteStartArray();
        foreach (object item in items)
        {
            if (_charactersLeft <= 0)
            {
                WriteText(Ellipsis);
                break;
            }

            Write(item);
        }

        json.WriteEndArray();
    }

    private void WriteText(string text)
    {
        _charactersLeft -= text.Length;
        json.WriteStringValue(Printable.Escape(text));
    }
}
