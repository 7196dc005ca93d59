using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Cvq.Package.Tests;

/// <summary>An editor's side of a session with csharp-ls, with one file open.</summary>
internal sealed class LanguageServer : IDisposable
{
    /// <summary>Only so that a server that never answers fails the test instead of hanging it.</summary>
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(5));
    private readonly Process process;
    private readonly string uri;
    private int version = 1;
    private int requests;

    private LanguageServer(string file)
    {
        uri = new Uri(file).AbsoluteUri;
        process = Process.Start(new ProcessStartInfo("dotnet", ["tool", "run", "csharp-ls", "--loglevel", "error"])
        {
            WorkingDirectory = Path.GetDirectoryName(file),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,

            // One character to a byte, since a header counts bytes.
            StandardOutputEncoding = Encoding.Latin1,
        })!;
    }

    /// <summary>Starts the server in the folder of <paramref name="file"/>, where the tool must have been restored.</summary>
    public static async Task<LanguageServer> Open(string file)
    {
        var server = new LanguageServer(file);
        try
        {
            await server.Greet(new Uri(Path.GetDirectoryName(file)!).AbsoluteUri, await File.ReadAllTextAsync(file));
            return server;
        }
        catch
        {
            server.Dispose();
            throw;
        }
    }

    public Task Type(string text) =>
        Tell("textDocument/didChange", new { textDocument = new { uri, version = ++version }, contentChanges = new[] { new { text } } });

    /// <summary>The errors in the file as it was last typed.</summary>
    public async Task<List<JsonElement>> Errors()
    {
        var report = await Ask("textDocument/diagnostic", new { textDocument = new { uri } });
        return [.. report.GetProperty("items").EnumerateArray().Where(each => each.GetProperty("severity").GetInt32() == 1)];
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        patience.Dispose();
    }

    private async Task Greet(string rootUri, string text)
    {
        var capabilities = new { workspace = new { configuration = true }, textDocument = new { diagnostic = new { } } };
        await Ask("initialize", new { processId = Environment.ProcessId, rootUri, capabilities });
        await Tell("initialized", new { });
        await Tell("textDocument/didOpen", new { textDocument = new { uri, languageId = "csharp", version, text } });
    }

    /// <summary>Until the answer comes, the server's own requests are answered. All that it needs is its one setting.</summary>
    private async Task<JsonElement> Ask(string method, object parameters)
    {
        await Send(new { jsonrpc = "2.0", id = ++requests, method, @params = parameters });
        while (true)
        {
            var message = await Receive();
            bool hasId = message.TryGetProperty("id", out var id);
            if (!message.TryGetProperty("method", out var asked))
            {
                return message.GetProperty("result");
            }

            if (hasId)
            {
                var result = asked.ValueEquals("workspace/configuration") ? new[] { new { analyzersEnabled = true } } : null;
                await Send(new { jsonrpc = "2.0", id, result });
            }
        }
    }

    private Task Tell(string method, object parameters) => Send(new { jsonrpc = "2.0", method, @params = parameters });

    /// <summary>The serializer escapes all but ASCII, so there are as many bytes as characters.</summary>
    private Task Send(object message)
    {
        string body = JsonSerializer.Serialize(message);
        return process.StandardInput.WriteAsync(FormattableString.Invariant($"Content-Length: {body.Length}\r\n\r\n{body}"));
    }

    private async Task<JsonElement> Receive()
    {
        char[] body = [];
        while (await process.StandardOutput.ReadLineAsync(patience.Token) is { Length: > 0 } header)
        {
            body = header.Split(':') is ["Content-Length", var length] ? new char[int.Parse(length, CultureInfo.InvariantCulture)] : body;
        }

        await process.StandardOutput.ReadBlockAsync(body, patience.Token);
        return JsonSerializer.Deserialize<JsonElement>(Encoding.Latin1.GetBytes(body));
    }
}
