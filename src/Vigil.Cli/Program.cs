using System.Runtime;
using System.Runtime.InteropServices;
using Vigil.Cli;

// No background collections. If the project file turns them off instead, the runtime crashes when `ulimit -v` is reached.
GCSettings.LatencyMode = GCLatencyMode.Batch;

using var interruption = new Interruption();
using var onCtrlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Hear);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Hear);
return VigilCommand.Run(args, StandardStreams.OfProcess(), interruption.Token);

void Hear(PosixSignalContext context) => context.Cancel = interruption.Survives(Environment.TickCount64);
