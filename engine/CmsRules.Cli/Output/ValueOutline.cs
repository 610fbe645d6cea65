namespace CmsRules.Cli.Output;

/// <summary>Prints a value with a line for each of its fields and elements, at any depth.</summary>
internal sealed class ValueOutline(CmsSchema schema, Page page)
{
    public void Write(string name, Node node, string indent)
    {
        // An open type only wraps the value that was chosen for it.
        if (node is { Type.Kind: Kind.Open, First: { } chosen })
        {
            Write(name, chosen, indent);
            return;
        }

        page.Write($"{indent}{name}:", Tone.Cyan).Line(node.First is null ? $" {Leaf(node)}" : "");
        int index = 0;
        foreach (Node child in node.Children)
        {
            Write(node.Type.Element is null ? child.Field.Name : $"[{index++}]", child, $"{indent}  ");
        }

        if (node.IsMalformed)
        {
            return;
        }

        // A field that was left out is no child of the node, but its default still applies.
        foreach (Field field in node.Type.Fields)
        {
            if ((field.Default ?? field.Implied) is { } standard && (node[field] ?? standard) == standard)
            {
                page.Write($"{indent}  {field.Name}:", Tone.Cyan).Write($" {Leaf(standard)}")
                    .Line("  [default]", Tone.Faint);
            }
        }
    }

    private string Leaf(Node node)
    {
        string value = DisplayValue.Line(node, schema);
        if (node.Type is not { Kind: Kind.BitString, Names: { } names } || !DisplayValue.CanShow(node))
        {
            return value;
        }

        var setBits = names.Where(bit => node.HasBit((int)bit.Value)).Select(bit => bit.Key);
        return $"{value} [{string.Join(", ", setBits)}]";
    }
}
