using System.Reflection;
using System.Reflection.Emit;

namespace CmsRules.Tests.Support;

/// <summary>
/// Finds the types that a compiled type uses. It cannot see the use of a constant, as the compiler copies its value.
/// </summary>
internal static class TypeUses
{
    public const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic
        | BindingFlags.Instance | BindingFlags.Static;

    private const byte TwoByteOpCodePrefix = 0xFE;

    private static readonly Dictionary<short, OpCode> OpCodesByValue = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)).ToDictionary(code => code.Value);

    /// <summary>A nested type, such as the one that holds a lambda, counts as part of the type around it.</summary>
    public static HashSet<Type> Of(Type type) => [.. InType(type).SelectMany(Parts).Select(Outermost)];

    public static Type Outermost(Type type) => type.IsNested ? Outermost(type.DeclaringType) : type;

    private static List<Type> InType(Type type)
    {
        List<Type> used = [type.BaseType, .. type.GetInterfaces(), .. Attributes(type)];
        used.AddRange(Constraints(type.GetGenericArguments()));
        foreach (MemberInfo member in type.GetMembers(Declared))
        {
            used.AddRange(Attributes(member));
            used.AddRange(member is Type nested ? InType(nested) : InSignature(member));
            if (member is MethodBase method && method.GetMethodBody() is { } body)
            {
                used.AddRange(body.LocalVariables.Select(local => local.LocalType));
                used.AddRange(CaughtTypes(body));
                used.AddRange(Operands(method, body.GetILAsByteArray()).SelectMany(InSignature));
            }
        }

        return used;
    }

    private static List<Type> InSignature(MemberInfo member) => member switch
    {
        Type type => [type],
        FieldInfo field => [field.DeclaringType, field.FieldType],
        ConstructorInfo constructor => [constructor.DeclaringType, .. Parameters(constructor)],
        MethodInfo method =>
        [
            method.DeclaringType, method.ReturnType, .. Parameters(method), .. method.GetGenericArguments(),
            .. Constraints(method.GetGenericArguments()),
        ],

        // Properties and events are seen through their methods.
        _ => [],
    };

    /// <summary>The types, fields and methods that the instructions of a method name.</summary>
    private static IEnumerable<MemberInfo> Operands(MethodBase method, byte[] code)
    {
        Type[] ofType = method.DeclaringType.GetGenericArguments();
        Type[] ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : [];
        int at = 0;
        while (at < code.Length)
        {
            int value = code[at] == TwoByteOpCodePrefix ? (code[at] << 8) | code[at + 1] : code[at];
            OpCode instruction = OpCodesByValue[(short)value];
            at += instruction.Size;
            if (NamesMember(instruction.OperandType))
            {
                yield return method.Module.ResolveMember(BitConverter.ToInt32(code, at), ofType, ofMethod);
            }

            at += OperandSize(instruction.OperandType, code, at);
        }
    }

    private static bool NamesMember(OperandType operand) => operand
        is OperandType.InlineType or OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineTok;

    private static int OperandSize(OperandType operand, byte[] code, int at) => operand switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, at)),
        _ => 4,
    };

    /// <summary>Takes a type such as <c>List&lt;Layer[]&gt;</c> apart.</summary>
    private static IEnumerable<Type> Parts(Type type) => type switch
    {
        null or { IsGenericParameter: true } => [],
        { HasElementType: true } => Parts(type.GetElementType()),
        { IsConstructedGenericType: true } =>
            type.GenericTypeArguments.SelectMany(Parts).Append(type.GetGenericTypeDefinition()),
        _ => [type],
    };

    private static IEnumerable<Type> CaughtTypes(MethodBody body) => body.ExceptionHandlingClauses
        .Where(clause => clause.Flags == ExceptionHandlingClauseOptions.Clause).Select(clause => clause.CatchType);

    private static IEnumerable<Type> Parameters(MethodBase method) =>
        method.GetParameters().Select(parameter => parameter.ParameterType);

    private static IEnumerable<Type> Attributes(MemberInfo member) =>
        member.CustomAttributes.Select(attribute => attribute.AttributeType);

    private static IEnumerable<Type> Constraints(Type[] arguments) => arguments
        .Where(argument => argument.IsGenericParameter)
        .SelectMany(parameter => parameter.GetGenericParameterConstraints());
}
