using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Railmend.Architecture.Tests;

/// <summary>Finds the types that a compiled type names in its signatures and code. It misses constants, which are inlined.</summary>
internal static class TypeUses
{
    /// <summary>The full names of the outermost types that it uses, its nested types and lambdas included.</summary>
    public static IEnumerable<string> Of(TypeDefinition type) => Mentions(type).SelectMany(Names).Distinct();

    private static IEnumerable<object?> Mentions(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(each => each.InterfaceType),
        .. type.Fields,
        .. type.Methods,
        .. type.Methods.Where(method => method.HasBody).SelectMany(method => Mentions(method.Body)),
        .. type.NestedTypes.SelectMany(Mentions),
    ];

    private static IEnumerable<object?> Mentions(MethodBody body) =>
        body.Instructions.Select(instruction => instruction.Operand).Concat(body.Variables.Select(variable => variable.VariableType));

    private static IEnumerable<string> Names(object? mention) => mention switch
    {
        GenericParameter => [],
        GenericInstanceType type => type.GenericArguments.Append(type.ElementType).SelectMany(Names),
        TypeSpecification type => Names(type.ElementType),
        TypeReference type => type.IsNested ? Names(type.DeclaringType) : [type.FullName],
        FieldReference field => Names(field.DeclaringType).Concat(Names(field.FieldType)),
        GenericInstanceMethod method => method.GenericArguments.SelectMany(Names).Concat(Names(method.ElementMethod)),
        MethodReference method =>
            method.Parameters.Select(each => each.ParameterType).Concat([method.DeclaringType, method.ReturnType]).SelectMany(Names),
        _ => [],
    };
}
