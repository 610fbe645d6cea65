namespace CmsRules.Authoring.Workbench;

/// <summary>Describes an ASN.1 type in one line, for <c>cmsrules rules</c> and for the editor.</summary>
internal static class TypeSummary
{
    // In a file that is still being edited, a type may contain itself without end.
    private const int MaxDepth = 12;

    /// <summary>A type on one line, with ? after an optional field. If named is set, its name will do.</summary>
    public static string Of(AsnType type, Schema schema, bool named) => Of(type, schema, named, 0);

    private static string Of(AsnType type, Schema schema, bool named, int depth)
    {
        string Inner(AsnType inner) => Of(inner, schema, named: true, depth + 1);
        string Field(Field field) =>
            $"{field.Name}{(field is { Optional: true, Default: null } ? "?" : "")}: {Inner(field.Type)}";
        bool hasName = schema.Types.GetValueOrDefault(type.Name) == type
            || schema.UserTypes.GetValueOrDefault(type.Name) == type;
        return type switch
        {
            _ when (named && hasName) || depth == MaxDepth => type.Name,
            { Base: { Range: null } parent, Range: { } range } => $"{Inner(parent)} ({range})",
            { Base: { } parent } => Inner(parent),
            { Kind: Kind.Choice } => $"({string.Join(" | ", type.Fields.Select(Field))})",
            { Kind: Kind.SequenceOf or Kind.SetOf, Element: { } element } => $"list of {Inner(element.Type)}",
            { Kind: Kind.Enumerated, Names: { } names } => $"one of {string.Join(", ", names.Keys)}",
            { Table: { } table } => $"one of the {table.Name}",
            _ => $"{{{string.Join(", ", type.Fields.Select(Field))}}}",
        };
    }
}
