using CmsRules.Text;

namespace CmsRules.Cli.Output;

/// <summary>
/// Writes answers as NAME.receipt.der, NAME.receipt-2.der, … or NAME.error.der; whole, and over no other file.
/// </summary>
internal sealed class AnswerFolder
{
    private readonly string _folder;
    private readonly HashSet<string> _written = [];
    private readonly Dictionary<string, int> _copies = [];

    public AnswerFolder(string folder, Receiver receiver)
    {
        _folder = receiver.Names.IsEmpty
            ? throw new LoadException("--answer needs a --receiver that has a name to answer under")
            : folder;
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception problem) when (Files.IsFileProblem(problem))
        {
            throw new LoadException($"cannot be made a folder: {Files.Cause(problem, folder)}", folder);
        }
    }

    public bool Wrote(string path) => path.Length > 0 && _written.Contains(Path.GetFullPath(path));

    public void Write(string input, IReadOnlyList<Answer> answers)
    {
        if (answers.Count == 0)
        {
            return;
        }

        string name = input == "-" ? "stdin" : Path.GetFileNameWithoutExtension(input);
        string stem = FreeStem(name);
        for (int at = 0; at < answers.Count; at++)
        {
            string ending = $".{Spelling.Of(answers[at].Kind)}{(at == 0 ? "" : $"-{at + 1}")}.der";
            using var file = new PendingFile(Path.Combine(_folder, "answer"));
            file.Stream.Write(answers[at].Encoded.Span);

            // Another process may have taken the name since it was found free.
            while (!file.TryCommitAs(stem + ending))
            {
                stem = FreeStem(name);
            }

            _written.Add(Path.GetFullPath(stem + ending));
        }
    }

    /// <summary>NAME, or if an answer has that already, NAME~2, NAME~3, …</summary>
    private string FreeStem(string name)
    {
        while (true)
        {
            int copy = _copies[name] = _copies.GetValueOrDefault(name) + 1;
            string stem = Path.Combine(_folder, copy == 1 ? name : $"{name}~{copy}");
            if (!Path.Exists($"{stem}.receipt.der") && !Path.Exists($"{stem}.error.der"))
            {
                return stem;
            }
        }
    }
}
