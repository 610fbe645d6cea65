using CmsRules.Cli.Input;

namespace CmsRules.Cli.Output;

/// <summary>How many inputs ended in each way.</summary>
internal sealed class Tally(HiddenFiles hidden)
{
    private readonly Dictionary<int, int> _byExitCode = [];

    public int Code { get; private set; }

    public int Total => _byExitCode.Values.Sum();

    /// <summary>The inputs whose answer could not be written. Each is also counted under its verdict.</summary>
    public int Unanswered { get; private set; }

    public HiddenFiles Hidden { get; } = hidden;

    public int this[int exitCode] => _byExitCode.GetValueOrDefault(exitCode);

    public void Add(int exitCode, AnswerOutcome? answers)
    {
        _byExitCode[exitCode] = this[exitCode] + 1;
        Code = ExitCode.Worst(Code, exitCode);
        if (answers?.Problem is not null)
        {
            Unanswered++;
            Code = ExitCode.Refused;
        }
    }
}
