namespace Vigil.Cli;

/// <summary>A command cannot be carried out. The message tells the user why.</summary>
internal sealed class CommandException(string message) : Exception(message);
