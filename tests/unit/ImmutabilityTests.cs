using System.Reflection;
using System.Runtime.CompilerServices;

namespace Ida.Tests;

public class ImmutabilityTests
{
    private const BindingFlags Every = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly Type[] Types = [.. new[] { typeof(Rule), typeof(Solvers), typeof(Table), typeof(Store) }
        .SelectMany(type => type.Assembly.GetExportedTypes())
        .Where(type => !type.IsEnum && !type.IsInterface && !type.IsSubclassOf(typeof(Delegate)))];

    [Fact]
    public void No_public_type_can_change() => Assert.Empty(Types.SelectMany(Faults));

    [Fact]
    public void The_check_sees_each_kind_of_fault() => Assert.Equal(4, Faults(typeof(Mutable)).Count());

    [Fact]
    public void Every_model_type_compares_by_value() => Assert.DoesNotContain(Types, type =>
        type.Assembly == typeof(Rule).Assembly && !(type.IsAbstract && type.IsSealed)
        && !type.IsAssignableTo(typeof(IEquatable<>).MakeGenericType(type)));

    [Fact]
    public void Results_computed_twice_are_equal()
    {
        static TransferMatrix Matrix() => States.Enumerate(6).OrThrow().Matrix(Animals.Rule(0.3m, 1)).OrThrow();
        Assert.Equal(Matrix(), Matrix());
        Assert.Equal(Matrix().Solve().OrThrow(), Matrix().Solve().OrThrow());
        Assert.NotEqual(Matrix().Solve().OrThrow(), Matrix().Solve(Precision.Extended).OrThrow());
    }

    private static IEnumerable<string> Faults(Type type) =>
    [
        .. type.GetFields(Every | BindingFlags.DeclaredOnly).Where(field => !field.IsInitOnly && !field.IsLiteral)
            .Select(field => $"{type.Name}.{field.Name} can be written"),
        .. type.GetProperties().Where(property => property.SetMethod is { } set
                && !set.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)))
            .Select(property => $"{type.Name}.{property.Name} can be set"),
        .. type.GetProperties().Where(property => property.PropertyType.IsArray
                || property.PropertyType is { IsClass: true, Namespace: "System.Collections.Generic" })
            .Select(property => $"{type.Name}.{property.Name} hands out a collection that can change"),
    ];

    private sealed class Mutable
    {
        public int Count { get; set; }

        public int[] Items { get; } = [];

        public List<int> More { get; } = [];
    }
}
