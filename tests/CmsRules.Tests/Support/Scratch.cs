using System.Diagnostics;
using System.Text;
using CmsRules.Cli;

namespace CmsRules.Tests.Support;

/// <summary>How a command ended.</summary>
internal sealed record Ran(int Code, string Output, string Errors)
{
    /// <summary>Runs cmsrules in this process.</summary>
    public static Ran Cmsrules(params string[] args) => WithInput([], args);

    public static Ran WithInput(byte[] input, params string[] args)
    {
        MemoryStream output = new(), errors = new();
        int code = Program.Run(args, new Terminal(() => new MemoryStream(input), output, () => errors));
        return new Ran(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(errors.ToArray()));
    }

    /// <summary>Checks as the corpus's receiver.</summary>
    public static Ran Check(params string[] args) =>
        Cmsrules(["check", "--receiver", Repository.Context("receiver.yaml"), .. args]);
}

/// <summary>A folder for one test.</summary>
internal sealed class Scratch : IDisposable
{
    /// <summary>The command's assembly, for a test that needs a process of its own.</summary>
    public static string Command { get; } = Path.Combine(AppContext.BaseDirectory, "cmsrules.dll");

    public string Folder { get; } = Directory.CreateTempSubdirectory("cmsrules-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    /// <summary>
    /// The path of a program, or the test is skipped: a fresh machine has only the SDK. CI has them all.
    /// The test fails unless it is marked with <see cref="OutsideProgramAttribute"/>.
    /// </summary>
    public static string Program(params string[] names)
    {
        OutsideProgramAttribute.AssertOnCurrentTest(names[0]);
        string found = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
        if (found is null && Environment.GetEnvironmentVariable("CMSRULES_ALL_TOOLS") is null)
        {
            Assert.Ignore($"{names[0]} is not installed");
        }

        return found ?? throw new FileNotFoundException(names[0]);
    }

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name]));
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public string[] Names(string folder) =>
    [
        .. Directory.GetFiles(this[folder]).Select(Path.GetFileName).Order(StringComparer.Ordinal),
    ];

    public Ran Run(string program, params string[] args) => Start(Program(program), args);

    public Ran OpenSsl(params string[] args) => Run("openssl", args);

    /// <summary>Runs a shell line here, with the command as a process of its own.</summary>
    public Ran Shell(string line) => Start(
        Program("bash"), ["-c", $"cmsrules() {{ dotnet '{Command}' \"$@\"; }}\n{line}"]);

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private Ran Start(string program, string[] args)
    {
        using var process = Process.Start(new ProcessStartInfo(program, args)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Ran(process.ExitCode, output, errors.Result);
    }
}
