using CmsRules.Authoring.Import.Parsing;

namespace CmsRules.Authoring.Import.Translation;

/// <summary>Finds what a name stands for: in the modules that were given, and then among the built-in types.</summary>
internal sealed class Resolver(List<Module> modules, CmsSchema builtIn, string pack, WarningLog log)
{
    private static readonly string[] StandardClasses = ["TYPE-IDENTIFIER", "ABSTRACT-SYNTAX"];

    private readonly ILookup<string, Module> _modules = modules.ToLookup(module => module.Name.Text);

    private readonly ILookup<string, Assignment> _definitions =
        modules.SelectMany(module => module.Assignments.Values).ToLookup(definition => definition.Name.Text);

    // From the plain name of each built-in type to its name as pack.Type, which an imported type cannot shadow.
    private readonly Dictionary<string, string> _builtInNames = builtIn.UserTypes.Keys
        .Where(name => name.Contains('.'))
        .Select(name => (Plain: name[(name.LastIndexOf('.') + 1)..], Qualified: name))
        .Where(name => !CommonDefinitions.Module.Assignments.ContainsKey(name.Plain))
        .ToDictionary();

    private int _steps;

    /// <summary>Counts work towards <see cref="ImportLimits.Steps"/>, and ends the import if it is too much.</summary>
    public void Step(Token at, int count = 1)
    {
        _steps += count;
        if (_steps > ImportLimits.Steps)
        {
            string message = $"the definitions need more than {ImportLimits.Steps} steps to expand";
            throw new LoadException([new LoadMistake(at.File, at.Line, at.Column, message)]);
        }
    }

    /// <summary>The definition of a name in the modules that were given.</summary>
    public Assignment? Find(Token name, Scope scope, string? moduleName = null)
    {
        Step(name);
        Module? module = moduleName is null ? scope.Module : _modules[moduleName].FirstOrDefault();
        for (int hops = 0; module is not null && hops < ImportLimits.Depth; hops++)
        {
            if (module.Assignments.TryGetValue(name.Text, out Assignment? definition))
            {
                return definition;
            }

            module = module.Imports.TryGetValue(name.Text, out string? source)
                ? _modules[source].FirstOrDefault()
                : null;
        }

        if (_builtInNames.ContainsKey(name.Text))
        {
            return null;
        }

        // Modules are renamed from edition to edition, so the one that was given may be the one that is meant.
        if (_definitions[name.Text].FirstOrDefault() is { } elsewhere)
        {
            log.Warn(name, $"{Missing(name, scope, moduleName)}, so that of {elsewhere.Module.Name.Text} is used");
            return elsewhere;
        }

        Assignment? common = CommonDefinitions.Module.Assignments.GetValueOrDefault(name.Text);
        if (common is not null)
        {
            WarnUnlessImported(name, scope, moduleName);
        }

        return common;
    }

    /// <summary>Says why a name has no definition.</summary>
    public string Missing(Token name, Scope scope, string? moduleName = null)
    {
        string? source = moduleName ?? scope.Module.Imports.GetValueOrDefault(name.Text);
        if (source is null)
        {
            return $"{name} is neither defined nor imported";
        }

        return _modules.Contains(source)
            ? $"{name} is not defined in {source}"
            : $"{name} is from {source}, which was not given";
    }

    /// <summary>What a reference stands for. If that is a definition, the new scope has it.</summary>
    public ScopedType Follow(ReferenceType reference, Scope scope)
    {
        Token name = reference.At;
        if (reference.Module is null && scope.Arguments.TryGetValue(name.Text, out Token[]? argument))
        {
            Step(name, argument.Length);
            return argument.Length == 0
                ? new(new UnknownType(name, $"the parameter {name} is not given"), scope)
                : new(TypeParser.Parse(argument, scope.Caller!.Module, log), scope.Caller);
        }

        if (Find(name, scope, reference.Module) is { } definition)
        {
            return TypeOf(definition) is { } type
                ? new(type, Scope.Of(definition, reference.Arguments, scope))
                : new(new UnknownType(name, $"{name} is not a type"), scope);
        }

        // If the new pack is named like a built-in one and has a type of this name, pack.Type would mean the new type.
        string? known = _builtInNames.GetValueOrDefault(name.Text);
        bool isShadowed = known == $"{pack}.{name.Text}" && _definitions.Contains(name.Text);
        if (known is null || isShadowed)
        {
            return new(new UnknownType(name, Missing(name, scope, reference.Module)), scope);
        }

        WarnUnlessImported(name, scope, reference.Module);
        return new(new BuiltInType(name, known, builtIn.UserTypes[known]), scope);
    }

    /// <summary>The type of a field of a class that holds a value, such as <c>&amp;id</c>.</summary>
    public ScopedType Follow(ClassFieldType field, Scope scope)
    {
        (string className, Assignment? definition) = ClassOf(field.Class, scope);
        Token[]? declared = definition?.ClassFields!.Find(each => each.Length > 1 && each[0].Text == field.Field);
        if (declared is not null)
        {
            return declared[1].Kind == TokenKind.ClassField
                ? new(new PrimitiveType(field.At, "ANY"), scope)
                : new(TypeParser.Parse(declared[1..], definition!.Module, log), Scope.Of(definition, caller: scope));
        }

        return field.Field == "&id" && HasOids(className)
            ? new(new PrimitiveType(field.At, "OBJECT IDENTIFIER"), scope)
            : new(new UnknownType(field.At, $"the field {field.Field} of the class {className} is not known"), scope);
    }

    /// <summary>What a type is behind its references and constraints, and if asked, behind its tags.</summary>
    public ScopedType Underlying(TypeSyntax type, Scope scope, bool throughTags)
    {
        HashSet<Assignment> passed = [];
        for (int hops = 0; hops < ImportLimits.Aliases; hops++)
        {
            Scope before = scope;
            switch (type)
            {
                case ReferenceType reference:
                    // The comments are dropped here. They are made again where the reference itself is translated.
                    ((type, scope), _) = log.Collect(() => Follow(reference, scope));
                    break;
                case ClassFieldType { IsOpen: false } field:
                    (type, scope) = Follow(field, scope);
                    break;
                case ConstrainedType constrained:
                    type = constrained.Inner;
                    break;
                case TaggedType tagged when throughTags:
                    type = tagged.Inner;
                    break;
                default:
                    return new(type, scope);
            }

            // With other arguments, a definition may be passed twice and still lead somewhere.
            if (scope.Caller == before && scope.Definition is { Parameters: [] } entered && !passed.Add(entered))
            {
                return new(new UnknownType(entered.Name, $"{entered.Name} is defined by itself"), scope);
            }
        }

        return new(new UnknownType(type.At, $"{type.At} leads through more than {ImportLimits.Aliases} names"), scope);
    }

    /// <summary>The type that a definition gives, if any. A set of values is a type too (X.680 §16.6).</summary>
    public TypeSyntax? TypeOf(Assignment definition)
    {
        var scope = Scope.Of(definition);
        if (definition.Type is { } type)
        {
            return type is ReferenceType alias && IsKnownClass(alias, scope) ? null : type;
        }

        if (definition is not { Name.IsUpper: true, Governor: { } governor } || MayBeClass(governor, scope))
        {
            return null;
        }

        Token[]? values = definition.Value.Inside("{");
        return values is null ? null : new ConstrainedType(definition.Value[0], governor, values);
    }

    private bool IsKnownClass(ReferenceType reference, Scope scope)
    {
        (string name, Assignment? definition) = ClassOf(reference, scope);
        return definition is not null || (HasOids(name) && !_definitions.Contains(name));
    }

    /// <summary>
    /// <c>Name GOVERNOR ::= { ... }</c> is a set of objects if the governor is a class, and a set of values if it is a
    /// type. A governor in capitals is taken for a class, which is far more common, unless it is plainly a type.
    /// </summary>
    private bool MayBeClass(TypeSyntax governor, Scope scope) =>
        governor is ReferenceType { At.IsCapitals: true } reference
        && log.Collect(() => Find(reference.At, scope)).Result?.Type is null or ReferenceType;

    private static bool HasOids(string className) =>
        StandardClasses.Contains(className) || ObjectReader.ClassesWithOids.Contains(className);

    /// <summary>The class behind any parameters and other names, and its definition if that was given.</summary>
    public (string Name, Assignment? Definition) ClassOf(ReferenceType reference, Scope scope)
    {
        Token name = reference.At;
        for (int hops = 0; hops < ImportLimits.Depth; hops++)
        {
            if (scope.Arguments.TryGetValue(name.Text, out Token[]? argument))
            {
                if (argument is not [var actual])
                {
                    break;
                }

                (name, scope) = (actual, scope.Caller!);
                continue;
            }

            Assignment? definition = log.Collect(() => Find(name, scope)).Result;
            if (definition?.Type is not ReferenceType alias)
            {
                return (name.Text, definition?.ClassFields is null ? null : definition);
            }

            (name, scope) = (alias.At, Scope.Of(definition));
        }

        return (name.Text, null);
    }

    private void WarnUnlessImported(Token name, Scope scope, string? moduleName)
    {
        if (moduleName is null && !scope.Module.Imports.ContainsKey(name.Text))
        {
            log.Warn(name, $"{Missing(name, scope)}, so the built-in one is used");
        }
    }
}
