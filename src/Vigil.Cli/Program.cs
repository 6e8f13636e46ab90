using System.Runtime;
using System.Runtime.InteropServices;
using Vigil.Cli;

// No background collections. If the project file turns them off instead, the runtime crashes when `ulimit -v` is reached.
GCSettings.LatencyMode = GCLatencyMode.Batch;

using var interruption = new Interruption();
using var onCtrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Hear);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Hear);
var streams = StandardStreams.OfProcess();
AppDomain.CurrentDomain.UnhandledException += EndIfOutOfMemory;
return VigilCommand.Run(args, streams, interruption.Token);

// Memory can also end on one of the runtime's own threads, such as that of the timers.
void EndIfOutOfMemory(object sender, UnhandledExceptionEventArgs unhandled)
{
    if (unhandled.ExceptionObject is not OutOfMemoryException) return;
    streams.ReportOutOfMemory();
    Environment.Exit(VigilCommand.Failure);
}

void Hear(PosixSignalContext context) => context.Cancel = interruption.Survives(Environment.TickCount64);
