using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Emit;

namespace StringIndex.Reading;

/// <summary>
/// Calls a method or a constructor that reflection has found, through a few generated instructions. Reflection's own
/// first call passes through the runtime's native code, and under Wine an exception on that way hangs the thread.
/// A decoder throws on every damaged file.
/// </summary>
internal static class DirectCall
{
    private static readonly ConcurrentDictionary<MethodBase, Func<object?, object?[], object?>> Callers = new();

    /// <param name="method">A constructor of a class, or a method of a class that returns something.</param>
    /// <param name="target">Null for a constructor or a static method.</param>
    /// <param name="arguments">One for each parameter.</param>
    public static object? Invoke(MethodBase method, object? target, params object?[] arguments) =>
        Callers.GetOrAdd(method, Generate)(target, arguments);

    private static Func<object?, object?[], object?> Generate(MethodBase method)
    {
        Type[] signature = [typeof(object), typeof(object[])];
        var caller = new DynamicMethod(method.Name, typeof(object), signature, restrictedSkipVisibility: true);
        ILGenerator code = caller.GetILGenerator();
        if (method is MethodInfo { IsStatic: false })
        {
            code.Emit(OpCodes.Ldarg_0);
            code.Emit(OpCodes.Castclass, method.DeclaringType!);
        }

        foreach (ParameterInfo parameter in method.GetParameters())
        {
            code.Emit(OpCodes.Ldarg_1);
            code.Emit(OpCodes.Ldc_I4, parameter.Position);
            code.Emit(OpCodes.Ldelem_Ref);
            code.Emit(OpCodes.Unbox_Any, parameter.ParameterType);
        }

        if (method is ConstructorInfo constructor)
        {
            code.Emit(OpCodes.Newobj, constructor);
        }
        else
        {
            code.Emit(method.IsStatic ? OpCodes.Call : OpCodes.Callvirt, (MethodInfo)method);
        }

        if (method is MethodInfo { ReturnType: { IsValueType: true } result })
        {
            code.Emit(OpCodes.Box, result);
        }

        code.Emit(OpCodes.Ret);
        return caller.CreateDelegate<Func<object?, object?[], object?>>();
    }
}
