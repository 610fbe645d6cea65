using System.Text.Json;
using CmsRules.Cli.Input;
using CmsRules.Layers;

namespace CmsRules.Cli.Output;

/// <summary>
/// Writes one report as the JSON that report.js draws. Each layer, signer, recipient, key and attribute gets a number,
/// by which findings and keys refer to it.
/// </summary>
internal sealed class HtmlData(Utf8JsonWriter json, Report report)
{
    private const int NoNumber = -1;

    private readonly Descriptions _words = new(report.Analysis) { FieldsStandApart = true };
    private readonly Dictionary<object, int> _numbers = [];
    private readonly Dictionary<Node, int> _byNode = [];

    /// <summary>The attributes in force that were written, in their order.</summary>
    private readonly Dictionary<Occurrence, int> _inForce = [];

    public void Write(CheckedFile file)
    {
        json.WriteString("error", report.Error);
        json.WriteNumber("omitted", report.Omitted);
        json.WriteArray("layers", report.Analysis.Package.Layers.Take(1), Part);
        json.WriteArray("findings", report.Findings, Finding);
        json.WriteArray("unchecked", report.Unchecked, gap =>
        {
            Text("what", gap.What);
            Text("path", gap.Path);
            Text("reason", gap.Reason);
        });
        json.WriteArray("keys", report.Keys, key => Key(key, file.IsUsable(key)));
    }

    private void Part(AttributeOwner owner)
    {
        (string state, bool? good) = _words.Of(owner);
        Number(owner, owner.Node);
        Text("title", Descriptions.Title(owner));
        Text("state", state);
        json.WriteString("tone", good switch { true => "good", false => "bad", _ => "" });
        json.WriteArray("attributes", owner.Occurrences.Where(each => each is not DefaultOccurrence), Attribute);
        json.WriteArray("fields", _words.FieldsOf(owner), field => NameAndValue(field.Name, field.Value));
        if (owner is Layer layer)
        {
            json.WriteArray<AttributeOwner>(
                "parties", [.. layer.Signers, .. layer.Countersigners, .. layer.Recipients], Part);
            json.WriteArray<AttributeOwner>("children", [.. layer.Keys, .. layer.Inner], Part);
        }
    }

    private void Attribute(Occurrence occurrence)
    {
        AttributeOwner owner = occurrence.Owner;
        Number(occurrence, occurrence.Node);
        NameAndValue(occurrence.Name, _words.ValuesOf(occurrence));
        json.WriteString("location", Spelling.Of(occurrence.Location));
        bool hasScope = !occurrence.IsOutOfScope && owner is not Signer { Countersigned: not null };
        AttributeOwner scope = owner is Key ? owner : owner.Layer;
        json.WriteNumber("scope", hasScope ? _numbers[scope] : NoNumber);
    }

    /// <summary>
    /// Many keys may share an attribute. To keep the page small, it is written in full only for the first of them.
    /// Later keys give its index among the attributes that were written in full.
    /// </summary>
    private void Key(PackageKey key, bool usable)
    {
        json.WriteNumber("part", _numbers[key.Key]);
        json.WriteBoolean("usable", usable);
        json.WriteStartArray("attributes");
        foreach ((string name, KeyAttribute attribute) in key.ListAttributes(key.UnknownListedWith is null))
        {
            if (_inForce.TryAdd(attribute.Shared, _inForce.Count))
            {
                InForce(name, attribute);
            }
            else
            {
                json.WriteNumberValue(_inForce[attribute.Shared]);
            }
        }

        json.WriteEndArray();
    }

    private void InForce(string name, KeyAttribute attribute)
    {
        AttributeOwner origin = attribute.Origin is DefaultOccurrence given ? given.Signer : attribute.Origin.Owner;
        json.WriteStartObject();
        NameAndValue(name, attribute.NamedValue);
        json.WriteNumber("origin", _numbers.GetValueOrDefault(origin, NoNumber));
        json.WriteNumber("item", _numbers.GetValueOrDefault(attribute.Origin, NoNumber));
        if (attribute.IsDefault)
        {
            json.WriteBoolean("isDefault", true);
        }

        json.WriteEndObject();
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

    /// <summary>The number of the part or attribute that a node is in.</summary>
    private int Nearest(Node? place)
    {
        for (; place is { } node; place = node.Parent)
        {
            if (_byNode.TryGetValue(node, out int number))
            {
                return number;
            }
        }

        return NoNumber;
    }

    private void Number(object thing, Node node)
    {
        int number = _numbers.Count;
        _numbers[thing] = number;
        _byNode[node] = number;
        json.WriteNumber("id", number);
    }

    private void NameAndValue(string name, object value)
    {
        Text("name", name);
        json.WritePropertyName("value");
        new HtmlValue(json).Write(value);
    }

    private void Text(string name, string text) => json.WriteString(name, Printable.Escape(text));
}
