namespace Vigil.Cli.Checkpoints;

/// <summary>
/// The sole right to write a file, held by a lock on a neighbour. The system releases it when the process ends, however it ends.
/// </summary>
internal sealed class FileLock : IDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(0.1);

    /// <summary>"It would block" on Linux and on macOS, and Windows' sharing violation.</summary>
    private static readonly int[] TakenCodes = [11, 35, unchecked((int)0x80070020)];

    private readonly FileStream _held;

    private FileLock(string path) =>
        (Path, _held) = (path, new FileStream(path + ".lock", FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None));

    public string Path { get; }

    /// <summary>Null if another has it.</summary>
    public static FileLock? TryTake(string path)
    {
        try
        {
            return new FileLock(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return TakenCodes.Contains(fault.HResult)
                ? null
                : throw new CommandException($"Cannot write to {path}: {fault.Message}");
        }
    }

    /// <summary>Waits for the lock. Null if it was stopped first.</summary>
    public static FileLock? Take(string path, CancellationToken stop)
    {
        do
        {
            if (TryTake(path) is FileLock taken) return taken;
        }
        while (!stop.WaitHandle.WaitOne(RetryInterval));
        return null;
    }

    public void Dispose() => _held.Dispose();
}
