using System.Diagnostics;

namespace CmsRules.Authoring.Editor.Protocol;

/// <summary>
/// The editor that started the server. If it is killed while another of its children holds the server's input open,
/// that input never ends, so the server looks for the editor itself.
/// </summary>
internal sealed class ParentProcess(int id)
{
    public bool HasEnded()
    {
        try
        {
            Process.GetProcessById(id).Dispose();
            return false;
        }
        catch (ArgumentException)
        {
            return true;
        }
    }
}
