using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>Translates the components of a SEQUENCE, SET or CHOICE.</summary>
internal sealed class StructureTranslator(ImportContext context, TypeTranslator types)
{
    private readonly TagConflicts _conflicts = new(context.Resolver, context.Log);

    // ASN.1 cannot say that a field holds keys. So a field is marked secret if a built-in secret field has its name.
    private readonly HashSet<string> _secretNames =
    [
        .. context.BuiltIn.AllTypes.SelectMany(type => type.Fields)
            .Where(field => field.Type.Secret && field.Role is Role.Material or Role.Content)
            .Select(field => field.Name),
    ];

    public TypeEntry Translate(StructureType structure, Scope scope)
    {
        List<(Component Component, Scope Scope)> components = [];
        if (Flatten(structure, scope, components, depth: 0) is { } problem)
        {
            return types.Unknown(problem with { StandIn = structure.IsChoice ? "ANY" : structure.At.Text });
        }

        Dictionary<int, int> tags = structure.HasAutomaticTags ? AutomaticTags(components) : [];
        List<FieldEntry> fields = [];
        HashSet<string> names = [];
        int outer = types.Selectors.Count;
        foreach ((int at, (Component component, Scope itsScope)) in components.Index())
        {
            ((string name, TypeEntry type), string[] comments) = context.Log.Collect(() => (
                UniqueName(component, names),
                Field(component, itsScope, structure, tags.TryGetValue(at, out int tag) ? tag : null)));
            fields.Add(new FieldEntry(name, type, comments, component));
            if (KindOf(component.Type, itsScope) == Kind.Oid)
            {
                types.Selectors.Add(name);
            }
        }

        types.Selectors.RemoveRange(outer, types.Selectors.Count - outer);
        _conflicts.Resolve(structure, fields, components.ConvertAll(each => each.Scope));
        string form = structure.At.Text.ToLowerInvariant();
        return new TypeEntry(form) { Fields = fields, Extensible = structure.Extensible };
    }

    /// <summary>
    /// The tag for the component at each index. X.680 §25.7, §29.5: extension additions are numbered after all other
    /// components, so that adding one changes no other tag.
    /// </summary>
    private static Dictionary<int, int> AutomaticTags(List<(Component Component, Scope Scope)> components)
    {
        var inTagOrder = Enumerable.Range(0, components.Count).OrderBy(at => components[at].Component.IsAddition);
        return inTagOrder.Select((at, tag) => (at, tag)).ToDictionary();
    }

    /// <summary>Lists the components with those of each COMPONENTS OF, or says why it cannot.</summary>
    private UnknownType? Flatten(StructureType structure, Scope scope, List<(Component, Scope)> found, int depth)
    {
        // X.680 §25.5: the additions of the included type are left out.
        foreach (Component component in structure.Components.Where(each => depth == 0 || !each.IsAddition))
        {
            context.Resolver.Step(component.At);
            if (component.Name is not null)
            {
                found.Add((component, scope));
                continue;
            }

            (TypeSyntax included, Scope itsScope) =
                context.Resolver.Underlying(component.Type, scope, throughTags: true);
            UnknownType? problem = included is StructureType { IsChoice: false } other && depth < ImportLimits.Depth
                ? Flatten(other, itsScope, found, depth + 1)
                : new UnknownType(component.At, $"the components of {component.Type.At} are not known");
            if (problem is not null)
            {
                return problem;
            }
        }

        return null;
    }

    private string UniqueName(Component component, HashSet<string> taken)
    {
        string name = component.Name!;
        if (!taken.Add(name))
        {
            name = TypeNames.Free($"{name}-{taken.Count + 1}", taken.Contains);
            taken.Add(name);
            context.Log.Warn(component.At, $"another field is named '{component.Name}' too, so this one is '{name}'");
        }

        return name;
    }

    private TypeEntry Field(Component component, Scope scope, StructureType structure, int? automaticTag)
    {
        TypeEntry entry = automaticTag is null
            ? types.Translate(component.Type, scope)
            : types.WithTag($"{automaticTag}", isExplicit: false, component.Type, scope);
        if (_secretNames.Contains(component.Name!) && KindOf(component.Type, scope) is Kind.OctetString or null)
        {
            context.Log.Comment("It may hold keys, as the built-in field of this name does.");
            entry = entry with { Secret = true };
        }

        string? standard = component.Default is null ? null : Default(component, scope);
        bool mayBeAbsent = component.Optional || component.Default is not null || component.IsAddition;
        return entry with { Default = standard, Optional = mayBeAbsent && standard is null && !structure.IsChoice };
    }

    private Kind? KindOf(TypeSyntax type, Scope scope) =>
        TypeKinds.Of(context.Resolver.Underlying(type, scope, throughTags: true).Type);

    private string? Default(Component component, Scope scope)
    {
        string? problem = component.DefaultProblem;
        try
        {
            if (problem is null)
            {
                return context.Values.Yaml(component.Default!, scope, new(component.Type, scope));
            }
        }
        catch (ValueException unreadable)
        {
            problem = unreadable.Message;
        }

        context.Log.Warn(
            component.Default![0],
            $"the default {component.Default.Show()} is left out, and the field is optional: {problem}");
        return null;
    }
}
