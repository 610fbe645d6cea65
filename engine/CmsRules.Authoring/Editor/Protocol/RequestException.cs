namespace CmsRules.Authoring.Editor.Protocol;

/// <summary>The error codes of JSON-RPC and of the Language Server Protocol.</summary>
internal enum RequestError
{
    ParseError = -32700,
    InvalidRequest = -32600,
    MethodNotFound = -32601,
    InvalidParams = -32602,
    InternalError = -32603,
    ServerNotInitialized = -32002,
}

/// <summary>A message that is answered with an error. The server goes on.</summary>
internal sealed class RequestException(RequestError code, string message) : Exception(message)
{
    public RequestError Code { get; } = code;
}
