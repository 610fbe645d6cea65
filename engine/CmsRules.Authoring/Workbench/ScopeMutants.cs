using CmsRules.Authoring.Workbench.Linting;
using CmsRules.Rules.Facts;

namespace CmsRules.Authoring.Workbench;

/// <summary>
/// Takes a key's own attributes for those in force, and the other way round. All reads of one attribute change
/// together, since a read that is guarded by <c>key.own</c> gives the same through <c>key.attributes</c>.
/// </summary>
internal static class ScopeMutants
{
    public static IEnumerable<ExpressionChange> Of(List<Expr> own, ExpressionParts parts, FactTypes facts)
    {
        var reads = own.Select(ReadOf).OfType<Read>()
            .Where(read => parts.Compiled(read.Map.Target)?.Type.Required == facts.Key)
            .Where(read => MayComeFromOutside(read.Attribute, facts.Schema));
        foreach (var group in reads.GroupBy(read => (read.Attribute, Scope: read.Map.Field.Text)))
        {
            (string attribute, string scope) = group.Key;
            string other = scope == "own" ? "attributes" : "own";
            Expr Rewrite(Expr part) => part is Select map && group.Any(read => ExpressionParts.AreSame(read.Map, map))
                ? map with { Field = map.Field with { Text = other } }
                : part;
            yield return new ExpressionChange(
                $"use {other} for {scope} to read {attribute}", Rewrite,
                $"one in which a key has its {attribute} only from a layer around it");
        }
    }

    private static Read? ReadOf(Expr part) => part switch
    {
        Call { Function.Text: "has", Arguments: [var tested] } => ReadOf(tested),
        Subscript { Index: Literal { Value: string name } } subscript => ReadOf(subscript.Target, name),
        Infix { Operator: "in", Left: Literal { Value: string name } } test => ReadOf(test.Right, name),
        Select select => ReadOf(select.Target, select.Field.Text),
        _ => null,
    };

    private static Read? ReadOf(Expr map, string attribute) =>
        map is Select { Field.Text: "own" or "attributes" } select ? new Read(select, attribute) : null;

    /// <summary>If it can stand only on keys, the two scopes differ only in packages that misplace it.</summary>
    private static bool MayComeFromOutside(string name, CmsSchema schema) =>
        schema.Attributes.ByName.GetValueOrDefault(name) is not AttributeDefinition attribute
        || (attribute.Inherited
            && !attribute.Placements.Exists(allowed => allowed.All(AttributePlaces.OfKeys.Contains)));

    private sealed record Read(Select Map, string Attribute);
}
