using System.Runtime;
using System.Runtime.InteropServices;
using Vigil.Cli;

// No background collections. If the project file turns them off instead, the runtime crashes when `ulimit -v` is reached.
GCSettings.LatencyMode = GCLatencyMode.Batch;

using var interrupt = new CancellationTokenSource();
using var onCtrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
return VigilCommand.Run(args, StandardStreams.OfProcess(), interrupt.Token);

// The first signal stops the search and lets the results out. A second one ends the process.
void Interrupt(PosixSignalContext context)
{
    context.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
}
