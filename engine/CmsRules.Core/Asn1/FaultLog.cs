using System.Formats.Asn1;

namespace CmsRules.Core.Asn1;

/// <summary>Records faults, and marks the nodes that they concern.</summary>
internal sealed class FaultLog(Budget budget)
{
    public List<Fault> Faults { get; } = [];

    public void Malformed(Node node, string problem, Region? place = null, Asn1Tag? found = null) =>
        Add(FaultKind.Malformed, node, $"{Subject(node)} {problem}.", place, found);

    public void Unreadable(Node node, string problem, Region place) =>
        Malformed(node, $"cannot be read: {problem}", place);

    public void WrongTag(Node node, Asn1Tag tag)
    {
        string expected = node.Field switch
        {
            { Tag: { } own, Explicit: false } => Header.Bracketed(own),
            { Type.Universal: { } universal } => UniversalTypes.NameOf(universal),
            _ => node.Type.Name,
        };
        Malformed(node, $"should be {expected}, but is {Header.Describe(tag)}", found: tag);
    }

    public void AbsentFields(Node node)
    {
        foreach (Field field in node.Type.Fields)
        {
            if (!field.Optional && node[field] is null)
            {
                Malformed(node, $"lacks its {field.Name}");
            }
        }
    }

    public void WrongCount(Node node, int count, Bounds size) =>
        Constraint(node, $"has {count} elements, but must have {size}");

    public void Constraint(Node node, string problem) => Add(FaultKind.Constraint, node, $"{Subject(node)} {problem}.");

    public void Extension(Node node, string what, Region? place = null) =>
        Add(FaultKind.Extension, node, $"{Subject(node)} has {what} that these rules do not define.", place);

    /// <summary>Marks the node, and records a fault if its type or one around it demands DER.</summary>
    public void NotDer(Node node, string reason)
    {
        bool first = node.IsDer;
        node.Mark(NodeFlags.NotDer);
        if (first && DemandsDer(node))
        {
            Asn1Tag? found = Asn1Tag.TryDecode(node.Encoded.Span, out Asn1Tag tag, out _) ? tag : null;
            Add(FaultKind.NotDer, node, $"{Subject(node)} is not DER: {reason}.", found: found);
        }
    }

    public void SortedByBytes(Node node)
    {
        if (DemandsDer(node))
        {
            Add(FaultKind.SetOrder, node, $"{Subject(node)} is sorted by first byte; DER sorts a SET by tag number.");
        }
    }

    public void Add(FaultKind kind, Node node, string message, Region? place = null, Asn1Tag? found = null)
    {
        budget.Faults.Spend();
        if (kind is FaultKind.Malformed or FaultKind.Constraint)
        {
            node.Mark(NodeFlags.Malformed | NodeFlags.Damaged);
            node.Tree.HasMalformed = true;
        }

        Faults.Add(new Fault(kind, node, place ?? node.Encoded, message, found is { } tag ? Header.Describe(tag) : ""));
    }

    private static bool DemandsDer(Node node) => node.Type.Der || (node.Parent is { } parent && DemandsDer(parent));

    private static string Subject(Node node) =>
        node.Field.Name.Length > 0 ? node.Field.Name : $"An element of {Subject(node.Parent!.Value)}";
}
