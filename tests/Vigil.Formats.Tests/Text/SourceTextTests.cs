using System.IO.Compression;
using System.Text;
using ICSharpCode.SharpZipLib.BZip2;
using Vigil.Formats.Minion;
using Vigil.Formats.Tests.Minion;
using Vigil.Formats.Text;

namespace Vigil.Formats.Tests.Text;

public class SourceTextTests
{
    private const string Model =
        "MINION 3\n# Café\n**VARIABLES**\nDISCRETE x {1..3} # one\n**CONSTRAINTS**\ndiseq(x, 2)\n**EOF**";

    private static readonly byte[] Plain = Encoding.UTF8.GetBytes(Model);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    [InlineData("latin1")]
    public void EncodingsAreReadWithAndWithoutTheirMark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        AssertIsTheModel(encoding.GetBytes(Model));
        AssertIsTheModel([.. encoding.Preamble, .. encoding.GetBytes(Model)]);
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData(" ", "\t")]
    [InlineData(" ", "\u00A0")]
    public void SpaceOfAnyKindSeparates(string usual, string other) =>
        AssertIsTheModel(Encoding.UTF8.GetBytes(Model.Replace(usual, other)));

    [Theory]
    [InlineData("gzip")]
    [InlineData("bzip2")]
    public void CompressedFilesAreReadInOnePartOrSeveral(string format)
    {
        AssertIsTheModel(Pack(format, Plain));
        AssertIsTheModel([.. Pack(format, Plain[..30]), .. Pack(format, Plain[30..])]);
        AssertIsTheModel(Pack(format, Encoding.Unicode.GetBytes(Model)));
        AssertIsTheModel(Pack(format, Encoding.UTF8.GetBytes($"#{string.Concat(Enumerable.Range(0, 20_000))}\r{Model}")));
    }

    [Theory]
    [InlineData("gzip")]
    [InlineData("bzip2")]
    public void DamagedCompressionIsNeverAnotherModel(string format)
    {
        byte[] packed = Pack(format, Plain);
        for (int place = 0; place < packed.Length; place++)
        {
            byte[] flipped = [.. packed];
            flipped[place] ^= 0x24;
            Assert.True(Record.Exception(() => AssertIsTheModel(packed[..place])) is null or InputException);
            Assert.True(Record.Exception(() => AssertIsTheModel(flipped)) is null or InputException);
        }
        Assert.Throws<InputException>(() => AssertIsTheModel(packed[..(packed.Length / 2)]));
    }

    [Fact]
    public void ATinyFileCannotUnpackToALongText()
    {
        byte[] piece = Pack("bzip2", new byte[1 << 20]);
        Assert.Equal(2 << 20, SourceText.Read(new MemoryStream([.. piece, .. piece]), "test", default).Bytes.Length);
        byte[] bomb = [.. Enumerable.Repeat(piece, 65).SelectMany(bytes => bytes)];
        Assert.Contains("limit of 2000 times", Assert.Throws<InputException>(() => AssertIsTheModel(bomb)).Cause);
    }

    [Fact]
    public void MissingFilesAndFoldersAreNamed()
    {
        Assert.Equal("absent.minion: There is no such file.",
            Assert.Throws<InputException>(() => MinionFile.Load("absent.minion")).Message);
        Assert.Contains("folder", Assert.Throws<InputException>(() => MinionFile.Load(AppContext.BaseDirectory)).Cause);
    }

    private static void AssertIsTheModel(byte[] bytes)
    {
        MinionFile file =
            new MinionReader(SourceText.Read(new MemoryStream(bytes), "test", default), default).Read(new OrderOverrides());
        Assert.Equal(["1", "3"], Reading.Solutions(file));
        Assert.Equal([6], file.ConstraintLines);
    }

    private static byte[] Pack(string format, byte[] bytes)
    {
        var packed = new MemoryStream();
        Stream packer = format == "gzip" ? new GZipStream(packed, CompressionMode.Compress) : new BZip2OutputStream(packed, 1);
        using (packer) packer.Write(bytes);
        return packed.ToArray();
    }
}
