using System.Text;

namespace CmsRules.Text;

/// <summary>YAML from files, and the files that YAML names. The core itself opens none.</summary>
internal static class YamlFiles
{
    extension(YamlParser)
    {
        public static YamlValue Load(string path) => YamlParser.ParseBytes(path, Files.Read(path, YamlParser.MaxBytes));

        public static YamlValue ParseBytes(string name, byte[] bytes)
        {
            try
            {
                return YamlParser.Parse(name, Files.Text(bytes));
            }
            catch (DecoderFallbackException problem)
            {
                int line = bytes.AsSpan(0, Math.Clamp(problem.Index, 0, bytes.Length)).Count((byte)'\n') + 1;
                throw new LoadException(
                    [new LoadMistake(name, line, 1, "this line is not UTF-8; save the file as UTF-8")]);
            }
        }
    }

    extension(YamlBinder binder)
    {
        /// <summary>Loads the file that a value names, relative to the file in which the value stands.</summary>
        public T? File<T>(YamlValue? value, Func<byte[], T> load)
            where T : class
        {
            if (binder.Text(value) is not { } name)
            {
                return null;
            }

            if (binder.FilesInMemory is { } read)
            {
                return binder.Try(name.At, () => load(read(name.Text)));
            }

            string path = Files.Beside(name.At.File?.Name ?? "", name.Text);
            return binder.Try(name.At, () => YamlBinder.LoadFile(path, load));
        }

        /// <summary>Loads a file, and names it in a refusal that does not.</summary>
        public static T LoadFile<T>(string path, Func<byte[], T> load)
        {
            try
            {
                return load(Files.ReadWhole(path));
            }
            catch (LoadException refusal) when (refusal.Mistakes is [{ File: "" } mistake])
            {
                throw new LoadException(mistake.Message, path);
            }
        }
    }
}
