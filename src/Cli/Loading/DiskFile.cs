using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Cli.Loading;

/// <summary>A file's bytes, and the text that Roslyn reads from them.</summary>
internal sealed class DiskFile
{
    private readonly byte[] mark;
    private bool? roundTrips;

    /// <param name="path">The file.</param>
    /// <param name="text">What Roslyn has read from it, with the encoding that it chose.</param>
    public DiskFile(string path, SourceText text)
        : this(path, text, File.ReadAllBytes(path)) { }

    private DiskFile(string path, SourceText text, byte[] bytes)
    {
        Path = path;
        Bytes = bytes;
        Text = text.ToString();

        // A text that is already a string has no encoding, and neither has that of a file that could not be read.
        Encoding = text.Encoding ?? Encoding.UTF8;
        mark = Bytes.AsSpan().StartsWith(Encoding.Preamble) ? Encoding.GetPreamble() : [];
    }

    public string Path { get; }

    public byte[] Bytes { get; }

    /// <summary>False of a file that an edit is to create.</summary>
    public bool Exists { get; private init; } = true;

    public Encoding Encoding { get; }

    public string Text { get; }

    public string NewLine => Text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";

    /// <summary>Whether the text gives the bytes back, so that an edit leaves the rest of them alone.</summary>
    public bool RoundTrips => roundTrips ??= Encode(Text) is { } bytes && bytes.AsSpan().SequenceEqual(Bytes);

    /// <summary>Why an edit would damage it, as a clause. Null if it would not.</summary>
    public string? WhyUnwritable =>
        RoundTrips
            ? null
            : $"{System.IO.Path.GetFileName(Path)} holds bytes that are not valid {Encoding.WebName}, "
                + "as which the compiler reads it; save it as UTF-8, or set the project's CodePage";

    /// <summary>A file that is not there yet. It will be UTF-8.</summary>
    public static DiskFile Absent(string path) => new(path, SourceText.From(""), bytes: []) { Exists = false };

    /// <summary>Reads a file that is no document of a project.</summary>
    public static DiskFile Read(string path)
    {
        using var stream = File.OpenRead(path);
        return new DiskFile(path, SourceText.From(stream));
    }

    /// <summary>A text as this file would hold it. Null if its encoding lacks a character.</summary>
    public byte[]? Encode(string text)
    {
        // The encoding that Roslyn chose may throw where it lacks a character.
        var lenient = (Encoding)Encoding.Clone();
        lenient.EncoderFallback = EncoderFallback.ReplacementFallback;
        var bytes = lenient.GetBytes(text);
        return lenient.GetString(bytes) == text ? [.. mark, .. bytes] : null;
    }
}
