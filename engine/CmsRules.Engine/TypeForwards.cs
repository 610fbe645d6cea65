using System.Runtime.CompilerServices;
using CmsRules;

// Programs that were compiled against this assembly look for these types here.
[assembly: TypeForwardedTo(typeof(Finding))]
[assembly: TypeForwardedTo(typeof(LoadException))]
[assembly: TypeForwardedTo(typeof(LoadMistake))]
[assembly: TypeForwardedTo(typeof(Place))]
[assembly: TypeForwardedTo(typeof(Severity))]
[assembly: TypeForwardedTo(typeof(Verdict))]
