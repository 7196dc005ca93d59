using System.Text;

namespace Cvq.Tests;

/// <summary>A folder outside the repository, so that none of the repository's settings reach what is put in it.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("cvq-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    public string Write(string name, string text, Encoding? encoding = null)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllText(this[name], text, encoding ?? new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        return this[name];
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
