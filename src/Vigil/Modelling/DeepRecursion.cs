using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Vigil.Modelling;

/// <summary>Lets a walk over a tree of any depth go on, on a fresh stack, when this one is nearly full.</summary>
internal static class DeepRecursion
{
    private const int StackBytes = 16 << 20;

    public static bool StackIsLow => !RuntimeHelpers.TryEnsureSufficientExecutionStack();

    public static TResult OnFreshStack<TState, TResult>(TState state, Func<TState, TResult> walk)
    {
        TResult result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Run, StackBytes) { IsBackground = true };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;

        void Run()
        {
            try
            {
                result = walk(state);
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
