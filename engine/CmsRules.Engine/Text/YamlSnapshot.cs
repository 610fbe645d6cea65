namespace CmsRules.Text;

/// <summary>
/// YAML files as the parser gave them, in a form that is several times as fast to read. The build makes one of the
/// built-in rule files, as parsing them would take a third of a short run.
/// </summary>
internal sealed class YamlSnapshot
{
    private readonly Func<Stream> _open;
    private readonly Dictionary<string, (long Text, long Tree)> _files = [];

    /// <param name="open">Opens the snapshot anew, as a stream that can seek.</param>
    public YamlSnapshot(Func<Stream> open)
    {
        _open = open;
        using var reader = new BinaryReader(open());
        Stream stream = reader.BaseStream;
        while (stream.Position < stream.Length)
        {
            (string name, int text, int tree) = (reader.ReadString(), reader.ReadInt32(), reader.ReadInt32());
            _files[name] = (stream.Position, stream.Position + text);
            stream.Position += text + tree;
        }
    }

    private enum Shape : byte
    {
        Scalar,
        List,
        Map,
    }

    public IReadOnlyCollection<string> Names => _files.Keys;

    /// <summary>Adds one file to a snapshot.</summary>
    public static void Write(BinaryWriter snapshot, string name, YamlValue document)
    {
        byte[] text = Bytes(writer => writer.Write(document.At.File!.Text));
        byte[] tree = Bytes(writer => Write(writer, document));
        snapshot.Write(name);
        snapshot.Write(text.Length);
        snapshot.Write(tree.Length);
        snapshot.Write(text);
        snapshot.Write(tree);
    }

    /// <summary>The values of a file. Its text is read only if a place in it is shown.</summary>
    public YamlValue Read(string name)
    {
        var file =
            new TextFile(name, () => ReadAt(_files[name].Text, reader => reader.ReadString())) { IsBuiltIn = true };
        return ReadAt(_files[name].Tree, reader => Read(reader, file));
    }

    private static byte[] Bytes(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        write(writer);
        return bytes.ToArray();
    }

    private static void Write(BinaryWriter writer, YamlValue value)
    {
        writer.Write((byte)(value switch { Scalar => Shape.Scalar, YamlList => Shape.List, _ => Shape.Map }));
        writer.Write(value.At.Index);
        writer.Write(value.End);
        writer.Write(value.Tag ?? "");
        if (value is Scalar scalar)
        {
            writer.Write(scalar.Text);
            return;
        }

        List<YamlValue> parts = (value as YamlList)?.Items
            ?? [.. ((YamlMap)value).Entries.SelectMany(entry => (YamlValue[])[entry.Key, entry.Value])];
        writer.Write(value is YamlList ? parts.Count : parts.Count / 2);
        parts.ForEach(part => Write(writer, part));
    }

    private static YamlValue Read(BinaryReader reader, TextFile file)
    {
        (var shape, var at, int end) =
            ((Shape)reader.ReadByte(), new Mark(file, reader.ReadInt32()), reader.ReadInt32());
        string? tag = reader.ReadString() is { Length: > 0 } given ? given : null;
        if (shape == Shape.Scalar)
        {
            return new Scalar(reader.ReadString()) { At = at, End = end, Tag = tag };
        }

        int count = reader.ReadInt32();
        if (shape == Shape.List)
        {
            var list = new YamlList([]) { At = at, End = end, Tag = tag };
            list.Items.Capacity = count;
            for (int item = 0; item < count; item++)
            {
                list.Items.Add(Read(reader, file));
            }

            return list;
        }

        var map = new YamlMap { At = at, End = end, Tag = tag, Entries = new(count) };
        for (int entry = 0; entry < count; entry++)
        {
            map.Entries.Add(((Scalar)Read(reader, file), Read(reader, file)));
        }

        return map;
    }

    private T ReadAt<T>(long position, Func<BinaryReader, T> read)
    {
        using var reader = new BinaryReader(_open());
        reader.BaseStream.Position = position;
        return read(reader);
    }
}
