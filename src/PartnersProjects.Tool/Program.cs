using System.Runtime.InteropServices;
using System.Text;
using PartnersProjects.Tool;

if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
    Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

var interrupt = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);

var terminal = new Terminal(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.OpenStandardError())
{
    ShowsProgress = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
    OutputIsScreen = !Console.IsOutputRedirected,
    Interrupt = interrupt.Token,
};
return Cli.Run(args, terminal);

// The command gets a moment to delete its draft and put the cursor back. If it is still busy then, the signal ends it.
void Stop(PosixSignalContext context)
{
    interrupt.Cancel();
    Thread.Sleep(TimeSpan.FromSeconds(1));
}
