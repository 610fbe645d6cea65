using CmsRules.Authoring.Storage;

namespace CmsRules.Cli.Output;

/// <summary>
/// Writes answers as NAME.receipt.der, NAME.receipt-2.der, … or NAME.error.der. A file appears only once it is whole,
/// and never replaces another.
/// </summary>
internal sealed class AnswerFolder
{
    private readonly string _folder;
    private readonly PendingFiles _files;
    private readonly HashSet<string> _written = [];
    private readonly Dictionary<string, int> _copies = [];

    public AnswerFolder(string folder, Receiver receiver, PendingFiles files)
    {
        if (receiver.Names.IsEmpty)
        {
            throw new LoadException("--answer needs a --receiver that has a name to answer under");
        }

        _folder = folder;
        _files = files;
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

    public AnswerOutcome Write(string input, OwedAnswers owed)
    {
        List<string> written = [];
        try
        {
            if (owed.Messages.Count > 0)
            {
                Write(input, owed.Messages, written);
            }

            return new AnswerOutcome(written, owed.Warnings, owed.Problem);
        }
        catch (LoadException refusal)
        {
            return new AnswerOutcome(written, owed.Warnings, $"{refusal.Mistakes[0]}");
        }
    }

    private void Write(string input, List<Answer> answers, List<string> written)
    {
        string name = input == "-" ? "stdin" : Path.GetFileNameWithoutExtension(input);
        string stem = FreeStem(name);
        for (int at = 0; at < answers.Count; at++)
        {
            string number = at == 0 ? "" : $"-{at + 1}";
            string ending = $".{Spelling.Of(answers[at].Kind)}{number}.der";
            using PendingFile file = _files.Create(stem + ending);
            file.Stream.Write(answers[at].Encoded.Span);

            // Another process may have taken the name since it was found free.
            while (!file.TryCommitAs(stem + ending))
            {
                stem = FreeStem(name);
            }

            written.Add(stem + ending);
            _written.Add(Path.GetFullPath(stem + ending));
        }
    }

    /// <summary>NAME, or if an answer has that already, NAME~2, NAME~3, …</summary>
    private string FreeStem(string name)
    {
        while (true)
        {
            int copy = _copies.GetValueOrDefault(name) + 1;
            _copies[name] = copy;
            string stem = Path.Combine(_folder, copy == 1 ? name : $"{name}~{copy}");
            if (!Path.Exists($"{stem}.receipt.der") && !Path.Exists($"{stem}.error.der"))
            {
                return stem;
            }
        }
    }
}
