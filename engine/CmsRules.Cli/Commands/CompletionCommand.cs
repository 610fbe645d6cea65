using System.CommandLine;

namespace CmsRules.Cli.Commands;

/// <summary>
/// <c>cmsrules completion</c>: prints a script for a shell. The scripts list no options. They ask the command what may
/// come next, through System.CommandLine's <c>[suggest]</c> directive, and fall back on file names.
/// </summary>
internal sealed class CompletionCommand : Verb
{
    private const string Bash = """
        _cmsrules() {
          local word=${COMP_WORDS[COMP_CWORD]} line=${COMP_LINE#* } words
          words=$(cmsrules "[suggest:$((COMP_POINT - ${#COMP_LINE} + ${#line}))]" "$line" 2>/dev/null)
          [[ $word == -* ]] || words=$(grep -v '^[-/]' <<<"$words")
          COMPREPLY=($(compgen -W "$words" -- "$word"))
        }
        complete -o default -F _cmsrules cmsrules
        """;

    private const string Zsh = """
        (( $+functions[compdef] )) || { autoload -U compinit && compinit -i; }
        autoload -U +X bashcompinit && bashcompinit

        """ + Bash;

    private const string Fish = """
        function __cmsrules
          set -l line (commandline -cp | string replace -r '^\S+\s*' '')
          cmsrules "[suggest:"(string length -- "$line")"]" "$line" 2>/dev/null | string match -v '/*'
        end
        complete -c cmsrules -a '(__cmsrules)'
        """;

    private readonly Argument<string> _shell;

    public CompletionCommand()
        : base(
            "completion", "Print a script that completes commands and options in a shell.",
            "source <(cmsrules completion bash)") =>
        _shell = Argument<string>("SHELL", "The shell.", ArgumentArity.ExactlyOne)
            .AcceptOnlyFromAmong("bash", "zsh", "fish");

    public override int Run(ParseResult call, Terminal terminal)
    {
        terminal.Block(call.GetValue(_shell) switch { "bash" => Bash, "zsh" => Zsh, _ => Fish }, "");
        return ExitCode.Accepted;
    }
}
