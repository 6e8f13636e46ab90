using Vigil.Formats.Text;

namespace Vigil.Formats.Minion;

/// <summary>Checks a file and writes it again, one statement to a line, with no comments and single spaces.</summary>
internal static class Redump
{
    public static void Write(SourceText source, TextOutput output, CancellationToken cancellation)
    {
        List<Range> statements = [];
        new MinionReader(source, cancellation) { Statements = statements }.Read(new OrderOverrides());
        foreach (Range statement in statements) WriteStatement(source.Bytes.AsSpan(statement), output);
    }

    private static void WriteStatement(ReadOnlySpan<byte> text, TextOutput output)
    {
        bool inComment = false, spaceIsDue = false;
        byte last = 0;
        foreach (byte next in text)
        {
            inComment = next == '#' || (inComment && next is not ((byte)'\n' or (byte)'\r'));
            if (inComment || next is <= (byte)' ' or >= 0x80)
            {
                spaceIsDue = true;
                continue;
            }
            // Minion takes a space before a constraint's parenthesis as part of its name.
            if (spaceIsDue && !"([{<"u8.Contains(last) && !"()]}>,"u8.Contains(next)) output.Write(" "u8);
            output.Write([next]);
            (last, spaceIsDue) = (next, false);
        }
        output.Write("\n"u8);
    }
}
