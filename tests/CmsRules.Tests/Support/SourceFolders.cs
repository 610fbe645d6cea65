using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace CmsRules.Tests.Support;

/// <summary>
/// Finds the folder of a project in which each type is declared. It asks the debug symbols, because public types
/// share one namespace wherever they stand.
/// </summary>
internal static class SourceFolders
{
    /// <summary>Stands for the project's own folder.</summary>
    public const string Top = ".";

    /// <summary>The record of a portable PDB that lists the files of a type with no code, such as an enum.</summary>
    private static readonly Guid TypeDefinitionDocuments = new("932E74BC-DBA9-4478-8D46-0F32A7BAB3D3");

    /// <summary>Each outermost type that has a source file, with the first folder on the way to that.</summary>
    public static Dictionary<Type, string> Of(Assembly assembly)
    {
        using var provider = MetadataReaderProvider.FromPortablePdbStream(
            File.OpenRead(Path.ChangeExtension(assembly.Location, "pdb")));
        MetadataReader symbols = provider.GetMetadataReader();
        string project = assembly.GetName().Name;
        Dictionary<Type, string> folders = [];
        foreach (Type type in assembly.GetTypes())
        {
            foreach (DocumentHandle document in Documents(type, symbols).Where(document => !document.IsNil))
            {
                string[] path = symbols.GetString(symbols.GetDocument(document).Name).Split('/', '\\');
                string[] inProject = path[(Array.LastIndexOf(path, project) + 1)..];
                if (inProject[0] != "obj")
                {
                    folders[TypeUses.Outermost(type)] = inProject.Length > 1 ? inProject[0] : Top;
                }
            }
        }

        return folders;
    }

    private static IEnumerable<DocumentHandle> Documents(Type type, MetadataReader symbols)
    {
        foreach (MethodBase method in type.GetMembers(TypeUses.Declared).OfType<MethodBase>())
        {
            var handle = (MethodDefinitionHandle)MetadataTokens.Handle(method.MetadataToken);
            yield return symbols.GetMethodDebugInformation(handle).Document;
        }

        var records = symbols.GetCustomDebugInformation(MetadataTokens.EntityHandle(type.MetadataToken))
            .Select(symbols.GetCustomDebugInformation)
            .Where(record => symbols.GetGuid(record.Kind) == TypeDefinitionDocuments);
        foreach (CustomDebugInformation record in records)
        {
            yield return MetadataTokens.DocumentHandle(symbols.GetBlobReader(record.Value).ReadCompressedInteger());
        }
    }
}
