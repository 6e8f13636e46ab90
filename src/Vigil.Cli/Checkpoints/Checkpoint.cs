using Vigil.Cli.Running;

namespace Vigil.Cli.Checkpoints;

/// <summary>A checkpoint file in use, and the solution files that must agree with it.</summary>
/// <remarks>
/// A save first forces the solution files to disk, and then replaces the checkpoint in one step. After a crash, whatever those
/// files hold beyond their saved lengths is cut off, because the search will find it again.
/// </remarks>
internal sealed class Checkpoint : IDisposable
{
    private readonly FileLock _lock;
    private readonly Problem _problem;
    private readonly string[] _flags, _solutionFiles;
    private readonly PathText _paths;

    /// <summary>Takes over the lock, reads the file if it exists, and brings the solution files back to its state.</summary>
    public Checkpoint(FileLock file, Problem problem, string[] flags, string[] solutionFiles)
    {
        (_lock, _problem, _flags, _solutionFiles, _paths) = (file, problem, flags, solutionFiles, new PathText(problem));
        try
        {
            if (solutionFiles.Any(solutions => NameOf(solutions) == NameOf(file.Path)))
                throw new CommandException($"{file.Path} cannot hold both the checkpoint and the solutions.");
            if (!Path.Exists(file.Path)) return;
            Earlier = CheckpointData.Load(file.Path, problem, flags);
            Open = _paths.Read(Earlier.Open, file.Path);
            Rewind(Earlier);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Null if the search is new.</summary>
    public CheckpointData? Earlier { get; }

    /// <summary>What earlier runs have left to search; null if the search is new.</summary>
    public IReadOnlyList<Subproblem>? Open { get; }

    /// <summary>Whether the last save left the search where the earlier run had, so that this one has gained nothing.</summary>
    public bool HasStalled { get; private set; }

    public void Save(IReadOnlyList<Subproblem> open, Counts counts, BestSolution? best, bool isRunning)
    {
        var data = new CheckpointData(
            CheckpointData.FormatName, CheckpointData.CurrentVersion, _problem.Fingerprint, _flags, counts, best, isRunning,
            [.. _solutionFiles.Select(Mark)], _paths.Write(open));
        data.Save(_lock.Path);
        HasStalled = Earlier?.Counts.Solutions == counts.Solutions && Earlier.Open.SequenceEqual(data.Open);
    }

    public void Dispose() => _lock.Dispose();

    private static FileStream OpenSolutions(string path)
    {
        var file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);
        if (file.CanSeek) return file;
        file.Dispose();
        throw new CommandException($"With a checkpoint, solutions must go to a plain file, and {path} is none.");
    }

    /// <summary>Whether one of Vigil's own lines ends here. Cutting a converted file at its old length would lose some.</summary>
    private static bool EndsLine(FileStream file, long length)
    {
        Span<byte> end = stackalloc byte[2];
        return length < end.Length
            || (RandomAccess.Read(file.SafeFileHandle, end, length - end.Length) == end.Length
                && end is [not (0 or (byte)'\r'), (byte)'\n']);
    }

    private FileMark Mark(string path)
    {
        using FileStream file = OpenSolutions(path);
        file.Flush(flushToDisk: true);
        return new FileMark(NameOf(path), file.Length);
    }

    private void Rewind(CheckpointData earlier)
    {
        if (earlier is { Files: [], Counts.Solutions: 0 }) return;
        if (!earlier.Files.Select(mark => mark.Path).SequenceEqual(_solutionFiles.Select(NameOf)))
        {
            string places = string.Join(" and ", earlier.Files.Select(mark => mark.Path).DefaultIfEmpty("no file"));
            throw new CommandException(
                $"The checkpoint {_lock.Path} has its solutions in {places}, as seen from its own folder.");
        }
        foreach ((string path, FileMark mark) in _solutionFiles.Zip(earlier.Files))
        {
            using FileStream file = OpenSolutions(path);
            if (file.Length < mark.Length)
                throw new CommandException($"{path} has lost solutions that the checkpoint {_lock.Path} counts.");
            if (!earlier.IsRunning || file.Length == mark.Length) continue;
            if (earlier.Counts.Solutions > 0 && !EndsLine(file, mark.Length))
                throw new CommandException($"{path} has been changed since the checkpoint {_lock.Path} measured it.");
            file.SetLength(mark.Length);
        }
    }

    private string NameOf(string path) =>
        Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(_lock.Path))!, Path.GetFullPath(path)).Replace('\\', '/');
}
