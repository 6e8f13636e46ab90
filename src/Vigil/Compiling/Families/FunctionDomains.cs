using Vigil.Kernel;
using Vigil.Modelling;

namespace Vigil.Compiling;

/// <summary>Where each function is defined, and between which bounds its values lie.</summary>
internal static class FunctionDomains
{
    public static Formula Definedness(Compiler compiler, Function function, int[] arguments)
    {
        Logic logic = compiler.Logic;
        return function switch
        {
            Division => !logic.Is(arguments[1], 0),
            Power => logic.Or(logic.Of(Atom.AtLeast(arguments[1], 0)), logic.In(arguments[0], ValueSet.Of(-1, 1))),
            Lookup => logic.In(arguments[^1], ValueSet.Range(0, arguments.Length - 2)),
            Extremum => logic.Truth(arguments.Length > 0),
            _ => logic.True,
        };
    }

    /// <summary>A last argument with which a partial function is defined, if it is anywhere.</summary>
    public static long HarmlessArgument(Function function) => function is Division ? 1 : 0;

    /// <summary>Bounds on the values of a storable function.</summary>
    public static (long Min, long Max) Range(Domains domains, Function function, int[] arguments)
    {
        switch (function, arguments)
        {
            case (AbsoluteValue, [int x]):
                return (0, Magnitude(x));
            case (Product, [int x, int y]):
                Int128[] corners = [.. from a in Ends(x) from b in Ends(y) select Math.BigMul(a, b)];
                return (Storable(corners.Min()), Storable(corners.Max()));
            case (Quotient, [int x, int y]):
                return (domains.Min(x) >= 0 && domains.Min(y) >= 0 ? 0 : -Magnitude(x), Magnitude(x));
            case (Remainder remainder, [int x, int y]):
                long largest = Math.Max(0, Magnitude(y) - 1);
                return (domains.Min(remainder.Floor ? y : x) >= 0 ? 0 : -largest, largest);
            case (Power, [int x, int y]):
                long bound = Storable(function.Apply([Math.Max(1, Magnitude(x)), Math.Max(0, domains.Max(y))])!.Value);
                return (domains.Min(x) >= 0 ? 0 : -bound, bound);
            case (Extremum { IsMax: true }, _):
                return (arguments.Max(domains.Min), arguments.Max(domains.Max));
            case (Extremum, _):
                return (arguments.Min(domains.Min), arguments.Min(domains.Max));
            case (Lookup, [.. var items, _]):
                return (items.Min(domains.Min), items.Max(domains.Max));
            default:
                // The other functions count their arguments.
                return (0, arguments.Length);
        }

        long Magnitude(int x) => Math.Max(-domains.Min(x), domains.Max(x));

        long[] Ends(int x) => [domains.Min(x), domains.Max(x)];
    }

    public static long Storable(Int128 bound) => (long)Int128.Clamp(bound, -ValueSet.MaxMagnitude, ValueSet.MaxMagnitude);
}
