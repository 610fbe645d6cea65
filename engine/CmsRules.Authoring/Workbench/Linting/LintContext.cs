namespace CmsRules.Authoring.Workbench.Linting;

/// <summary>What the checks of one rulebook share: what they know of it, and their warnings.</summary>
internal sealed class LintContext(Rulebook book)
{
    private readonly List<LoadMistake> _warnings = [];
    private readonly Dictionary<object, (Mark At, string Message)> _doubts = [];
    private readonly HashSet<object> _sound = [];

    public Rulebook Book { get; } = book;

    public CmsSchema Schema => Book.Schema;

    public AttributePlaces Places => field ??= new(Book);

    public Variants Variants => field ??= new(Schema, Places);

    public TypePlaces Types => field ??= new(Schema);

    public IEnumerable<LoadMistake> Warnings
    {
        get
        {
            // A list may have thousands of entries with one mistake. The first stands for them all.
            var doubts = _doubts.Where(doubt => !_sound.Contains(doubt.Key)).Select(doubt => doubt.Value);
            return _warnings.Concat(doubts.GroupBy(doubt => doubt.At, doubt => doubt.Message).Select(Summary));
        }
    }

    public void Warn(Mark at, string message) => _warnings.Add(at.Mistake(message));

    /// <summary>
    /// Rules share named expressions and lists. A part of one that is idle in this rule is no mistake if another rule
    /// needs it.
    /// </summary>
    /// <param name="part">Where to warn.</param>
    /// <param name="message">The warning.</param>
    /// <param name="entry">What is idle, if that is an entry of a list and not the whole part.</param>
    public void WarnUnlessSoundElsewhere(Expr part, string message, object? entry = null) =>
        _doubts.TryAdd(entry ?? KeyOf(part), (part.At.Mark, message));

    public void NoteSound(Expr part, object? entry = null) => _sound.Add(entry ?? KeyOf(part));

    private static (Mark, int) KeyOf(Expr part) => (part.At.Mark, part.At.End);

    private static LoadMistake Summary(IGrouping<Mark, string> messages) => messages.Key.Mistake(
        messages.Count() == 1 ? messages.First() : $"{messages.First()} (and {messages.Count() - 1} more)");
}
