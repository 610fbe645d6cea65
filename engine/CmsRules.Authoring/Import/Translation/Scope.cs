using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>Where a name is looked up: among the parameters of a definition, and then in its module.</summary>
internal sealed class Scope(Module module)
{
    public Module Module { get; } = module;

    /// <summary>The actual parameters by their formal names. They are read in the scope of the caller.</summary>
    public Dictionary<string, Token[]> Arguments { get; } = [];

    public Scope? Caller { get; private init; }

    public Assignment? Definition { get; private init; }

    /// <summary>Whether the definition is being expanded inside itself, which would never end.</summary>
    public bool IsCircular
    {
        get
        {
            for (Scope? outer = Caller; outer is not null; outer = outer.Caller)
            {
                if (outer.Definition == Definition)
                {
                    return Definition is not null;
                }
            }

            return false;
        }
    }

    /// <summary>The scope inside a definition. A parameter that is not given has no tokens.</summary>
    public static Scope Of(Assignment definition, List<Token[]>? arguments = null, Scope? caller = null)
    {
        var scope = new Scope(definition.Module) { Definition = definition, Caller = caller };
        for (int at = 0; at < definition.Parameters.Count; at++)
        {
            scope.Arguments[definition.Parameters[at][^1].Text] = arguments?.ElementAtOrDefault(at) ?? [];
        }

        return scope;
    }
}

/// <summary>A type, and the scope that its names belong to.</summary>
internal readonly record struct ScopedType(TypeSyntax Type, Scope Scope);
