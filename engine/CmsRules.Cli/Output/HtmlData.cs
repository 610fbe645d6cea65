using System.Text.Json;
using CmsRules.Cli.Input;
using CmsRules.Layers;
using CmsRules.Syntax;
using CmsRules.Text;

namespace CmsRules.Cli.Output;

/// <summary>
/// One report as the script wants it. Parts and attributes have numbers, by which the rest refers to them.
/// </summary>
internal sealed class HtmlData(Utf8JsonWriter json, Report report)
{
    private readonly Descriptions _words = new(report.Analysis);
    private readonly Dictionary<object, int> _numbers = [];
    private readonly Dictionary<Node, int> _byNode = [];

    public void Write(CheckedFile file)
    {
        json.WriteString("error", report.Error);
        json.WriteNumber("omitted", report.Omitted);
        json.WriteArray("layers", report.Analysis.Package.Layers.Take(1), Part);
        json.WriteArray("findings", report.Findings, Finding);
        json.WriteArray("unchecked", report.Unchecked, gap => Text("text", $"{gap.What} at {gap.Path}: {gap.Reason}"));
        List<(string Name, KeyAttribute Attribute)> inForce = [];
        Dictionary<Occurrence, int> listed = [];
        json.WriteArray("keys", report.Keys, key =>
        {
            json.WriteNumber("part", _numbers[key.Key]);
            json.WriteBoolean("usable", file.IsUsable(key));
            json.WriteStartArray("attributes");
            foreach ((string name, KeyAttribute attribute) in key.ListAttributes())
            {
                inForce.AddRange(listed.TryAdd(attribute.Shared, inForce.Count) ? [(name, attribute)] : []);
                json.WriteNumberValue(listed[attribute.Shared]);
            }

            json.WriteEndArray();
        });
        json.WriteArray("inForce", inForce, entry =>
        {
            Text("name", entry.Name);
            Text("value", Printable.Shorten($"{entry.Attribute}"));
            Text(
                "from",
                entry.Attribute.IsDefault
                    ? $"default from the constraints of {entry.Attribute.From}"
                    : entry.Attribute.From);
            json.WriteNumber("item", _numbers.GetValueOrDefault(entry.Attribute.Origin, -1));
        });
    }

    private void Part(Holder holder)
    {
        (string state, bool? good) = _words.Of(holder);
        Number(holder, holder.Node);
        Text("title", Descriptions.Title(holder));
        Text("state", state);
        json.WriteString("tone", good switch { true => "good", false => "bad", _ => "" });
        var sent = holder.Occurrences.Where(occurrence => occurrence is not DefaultOccurrence);
        json.WriteArray("attributes", sent, occurrence =>
        {
            Number(occurrence, occurrence.Node);
            Text("name", occurrence.Name);
            Text("value", _words.Of(occurrence));
            json.WriteString("location", Spelling.Of(occurrence.Location));
            json.WriteNumber(
                "scope",
                occurrence.IsAside || holder is Signer { Countersigned: not null }
                    ? -1
                    : _numbers[holder is Key ? holder : holder.Layer]);
        });
        if (holder is Layer layer)
        {
            json.WriteArray("fields", _words.Fields(layer), field => Text("text", $"{field.Name}: {field.Value}"));
            json.WriteArray<Holder>("parties", [.. layer.Signers, .. layer.Countersigners, .. layer.Recipients], Part);
            json.WriteArray<Holder>("children", [.. layer.Keys, .. layer.Inner], Part);
        }
    }

    private void Finding(Finding finding)
    {
        json.WriteString("rule", finding.Rule);
        json.WriteString("severity", Spelling.Of(finding.Severity));
        json.WriteString("cite", finding.Cite);
        json.WriteString("message", finding.Message);
        json.WriteString("override", finding.OverrideReason);
        json.WriteArray<Place>("places", [finding.Place, .. finding.Related], place =>
        {
            var window = new HexWindow(report.Analysis.Package, place.Bytes);
            json.WriteString("path", place.Path);
            json.WriteString("where", TextReport.Offset(place));
            json.WriteNumber("item", Nearest(place.Node));
            json.WriteNumber("offset", place.Offset);
            json.WriteNumber("length", place.Length);
            json.WriteNumber("start", window.Start);
            json.WriteString("hex", window.ToString());
        });
    }

    private int Nearest(Node? place) => place is not { } node ? -1
        : _byNode.TryGetValue(node, out int number) ? number : Nearest(node.Parent);

    private void Number(object thing, Node node) =>
        json.WriteNumber("id", _byNode[node] = _numbers[thing] = _numbers.Count);

    private void Text(string name, string text) => json.WriteString(name, Printable.Escape(text));
}
