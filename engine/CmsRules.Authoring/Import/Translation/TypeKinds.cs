using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>What kind of entry in the type table an underlying type becomes.</summary>
internal static class TypeKinds
{
    private static readonly Dictionary<string, Kind> Universal =
        UniversalTypes.Create().ToDictionary(type => type.Name, type => type.Kind);

    /// <summary>Null if the type is not known.</summary>
    public static Kind? Of(TypeSyntax type) => type switch
    {
        PrimitiveType { Name: "ENUMERATED" } => Kind.Enumerated,
        PrimitiveType primitive => Universal[primitive.Name],
        StructureType { At.Text: "SEQUENCE" } => Kind.Sequence,
        StructureType { At.Text: "SET" } => Kind.Set,
        StructureType => Kind.Choice,
        ListType => type.At.Text == "SET" ? Kind.SetOf : Kind.SequenceOf,
        ClassFieldType => Kind.Open,
        BuiltInType builtIn => builtIn.Type.Kind,
        _ => null,
    };
}
