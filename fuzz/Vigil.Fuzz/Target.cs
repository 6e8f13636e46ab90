namespace Vigil.Fuzz;

/// <summary>The ways in which an input may end. Anything else is a finding.</summary>
internal enum Outcome
{
    Accepted,

    /// <summary>With an error that says where.</summary>
    Refused,

    /// <summary>A short file can declare a large model. That is no fault, as long as the deadline stops the work.</summary>
    Stopped,
}

/// <summary>A reader to fuzz.</summary>
internal abstract class Target
{
    /// <summary>For the work on one input.</summary>
    protected static readonly TimeSpan Deadline = TimeSpan.FromSeconds(0.3);

    /// <summary>At and just past the limits of the readers and of machine words.</summary>
    public static readonly string[] EdgeNumbers =
    [
        "-1", "63", "64", "65", "2147483647", "2147483648", "-2147483648", "4294967296", "20000001", "100000001",
        "2305843009213693952", "4611686018427387903", "-4611686018427387903", "4611686018427387904", "9223372036854775807",
    ];

    /// <summary>The words of the format, for the fuzzer to insert.</summary>
    public abstract IEnumerable<string> Words { get; }

    public static Target Named(string name) => name switch
    {
        "minion" => new MinionTarget(),
        "flatzinc" => new FlatZincTarget(),
        "checkpoint" => new CheckpointTarget(),
        _ => throw new ArgumentException($"The targets are minion, flatzinc and checkpoint, and not '{name}'."),
    };

    /// <summary>The inputs to start from. Paths are from the root of the repository.</summary>
    public abstract IEnumerable<string> Seeds();

    /// <summary>Throws at a finding.</summary>
    public abstract Outcome Check(byte[] input);
}
