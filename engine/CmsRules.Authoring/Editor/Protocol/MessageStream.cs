using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace CmsRules.Authoring.Editor.Protocol;

/// <summary>The framing of the Language Server Protocol: headers, an empty line, and so many bytes of JSON.</summary>
internal static class MessageStream
{
    // The largest rule file, with every character escaped.
    private const int MaxBytes = 8 * YamlParser.MaxBytes;
    private const int MaxHeaderLength = 1000;
    private const string LengthHeader = "Content-Length:";

    /// <summary>The next message; null at the end of the input.</summary>
    /// <exception cref="LoadException">The framing is broken, so no later message could be found.</exception>
    public static byte[]? Read(Stream input)
    {
        int first = input.ReadByte();
        if (first < 0)
        {
            return null;
        }

        int? length = null;
        for (string header = ReadLine(input, first); header.Length > 0; header = ReadLine(input, input.ReadByte()))
        {
            if (header.StartsWith(LengthHeader, StringComparison.OrdinalIgnoreCase)
                && int.TryParse(header.AsSpan(LengthHeader.Length), CultureInfo.InvariantCulture, out int number))
            {
                length = number;
            }
        }

        if (length is not (>= 0 and <= MaxBytes))
        {
            throw Broken($"a message needs a Content-Length of at most {MaxBytes}");
        }

        byte[] body = new byte[length.Value];
        bool isWhole = input.ReadAtLeast(body, body.Length, throwOnEndOfStream: false) == body.Length;
        return isWhole ? body : throw Broken("it ends inside a message");
    }

    public static void Write(Stream output, JsonObject message)
    {
        byte[] body = Encoding.UTF8.GetBytes(message.ToJsonString());
        output.Write([.. Encoding.ASCII.GetBytes($"{LengthHeader} {body.Length}\r\n\r\n"), .. body]);
        output.Flush();
    }

    private static string ReadLine(Stream input, int first)
    {
        var line = new StringBuilder();
        for (int next = first; next != '\n'; next = input.ReadByte())
        {
            if (next < 0 || line.Length == MaxHeaderLength)
            {
                throw Broken(next < 0 ? "it ends inside a header" : "a header is too long");
            }

            line.Append((char)next);
        }

        return line.ToString().TrimEnd('\r');
    }

    private static LoadException Broken(string cause) =>
        new($"not the Language Server Protocol: {cause}", "standard input");
}
