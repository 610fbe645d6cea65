using System.CommandLine;
using System.CommandLine.Parsing;
using CmsRules.Cli.Output;

namespace CmsRules.Cli.Commands;

/// <summary>A subcommand, such as <c>check</c>. The methods that make an option or an argument also add it.</summary>
internal abstract class Verb(string name, string description, params string[] examples) : Command(name, description)
{
    public string[] Examples { get; } = examples;

    public abstract int Run(ParseResult call, Terminal terminal);

    public Option<T> Option<T>(string name, string? value, string description)
    {
        var option = new Option<T>(name) { Description = description, HelpName = value };
        Options.Add(option);
        return option;
    }

    public Option<string?> Choice(string name, string[] values, string description) =>
        Option<string?>(name, null, description).AcceptOnlyFromAmong(values);

    public Option<string[]> RulesOption() => Option<string[]>(
        "--rules", "PATH", "A rule file or folder to add. Repeatable.");

    public Option<string?> ProfileOption() => Choice(
        "--profile", RuleSet.Profiles, "The built-in rules: rfc7906 (default), or cms for any CMS message.");

    protected Option<int?> JobsOption()
    {
        Option<int?> jobs = Option<int?>("--jobs", "N", "Threads to work on (default: one for each core).");
        jobs.Validators.Add(result =>
        {
            if (result.Tokens is not [var token] || !int.TryParse(token.Value, out int count) || count is < 1 or > 1024)
            {
                result.AddError("--jobs needs a number from 1 to 1024");
            }
        });
        return jobs;
    }

    /// <summary>
    /// Adds an argument. The parser would take a misspelled option such as <c>--trsut</c> for a file name, so a value
    /// that starts with two hyphens is refused unless a file has that name.
    /// </summary>
    protected Argument<T> Argument<T>(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<T>(name) { Description = description, Arity = arity };
        argument.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(LooksLikeOption) is { } stray)
            {
                result.AddError(Spelling.DidYouMean("option", stray.Value, Options.Select(option => option.Name)));
            }
        });
        Arguments.Add(argument);
        return argument;
    }

    /// <summary>Writes to standard output or to the given path, which may not be that of an input.</summary>
    protected static T WriteTo<T>(ParseResult call, string? path, Terminal terminal, Func<Page, T> write)
    {
        bool IsTarget(Token given) =>
            File.Exists(given.Value) && Path.GetFullPath(given.Value) == Path.GetFullPath(path);

        // --output names the file once. If any other word of the command line names it too, it is an input.
        int namedAsOutput = call.GetResult("--output")?.Tokens.Count ?? 0;
        if (File.Exists(path) && call.Tokens.Count(IsTarget) > namedAsOutput)
        {
            throw new LoadException("is an input of this call, so it cannot be the output too", path);
        }

        return OutputPath.Write(path, terminal, write);
    }

    private static bool LooksLikeOption(Token token) => token.Value is ['-', '-', _, ..] && !Path.Exists(token.Value);
}
