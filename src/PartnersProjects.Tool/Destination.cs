using PartnersProjects.IO;
using PartnersProjects.Tool.Text;

namespace PartnersProjects.Tool;

/// <summary>Where a result goes, and in which format.</summary>
internal sealed class Destination(string format, Terminal terminal, string name = "standard output", OutputFile? file = null) : IDisposable
{
    public string Format => format;

    public bool IsScreen => file is null && terminal.OutputIsScreen;

    /// <summary>Writes the result as JSON or as text, whichever was asked for.</summary>
    public void Write(Action<Stream> json, Action<Page> text) => Write(format == "json" ? json : stream => Page.Write(stream, text));

    public void Write(Action<Stream> write) => BadInputException.Guard(name, () =>
    {
        // A search that is interrupted hands back its best so far, which nobody asked for.
        terminal.Interrupt.ThrowIfCancellationRequested();
        if (file is null)
            WriteUnlessInterrupted(terminal.Output);
        else
            file.Write(WriteUnlessInterrupted);

        return true;

        void WriteUnlessInterrupted(Stream stream) => write(new InterruptibleStream(stream, terminal.Interrupt));
    });

    public void Dispose() => file?.Dispose();

    private sealed class InterruptibleStream(Stream target, CancellationToken interrupt) : Stream
    {
        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override void Write(byte[] buffer, int offset, int count)
        {
            interrupt.ThrowIfCancellationRequested();
            target.Write(buffer, offset, count);
        }

        public override void Flush() => target.Flush();

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
