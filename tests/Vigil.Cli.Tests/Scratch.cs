namespace Vigil.Cli.Tests;

/// <summary>A temporary folder with an awkward name.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("vigil 'test' ");

    public string this[string name] => Path.Combine(_folder.FullName, name);

    public static string Stored(string name) => Path.Combine(AppContext.BaseDirectory, "Stored", name);

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    /// <summary>Copies a folder of the stored files here.</summary>
    public void Copy(string stored)
    {
        foreach (string file in Directory.EnumerateFiles(Stored(stored), "*", SearchOption.AllDirectories))
        {
            string target = this[Path.GetRelativePath(Stored(stored), file)];
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(file, target);
        }
    }

    public void Dispose() => _folder.Delete(recursive: true);
}
