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

        foreach (Field field in node.IsMalformed ? [] : node.Type.Fields)
        {
            if (field.Default is { } standard && node[field] == standard)
            {
                page.Write($"{indent}  {field.Name}:", Tone.Cyan).Write($" {Leaf(standard)}")
                    .Line("  [default]", Tone.Faint);
            }
        }
    }

    private string Leaf(Node node)
    {
        string value = DisplayValue.Line(node, schema);
        return node.Type is { Kind: Kind.BitString, Names: { } names } && DisplayValue.CanShow(node)
            ? $"{value} [{string.Join(", ", names.Where(bit => node.HasBit((int)bit.Value)).Select(bit => bit.Key))}]"
            : value;
    }
}
