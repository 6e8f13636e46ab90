using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Vigil.Cli.Jobs;
using Vigil.Formats.Text;

namespace Vigil.Cli.Checkpoints;

/// <summary>Reads and writes the files that outlast a run: JSON that names its format and version.</summary>
internal static class StoredFile
{
    public static T Read<T>(string path, string format, int version, JsonTypeInfo<T> type)
    {
        try
        {
            if (new FileInfo(path).Length > InputLimits.Bytes)
                throw Damaged(path, $"It is longer than the limit of {InputLimits.Bytes >> 20} MiB.");
            byte[] bytes = TextDecoding.ToUtf8(File.ReadAllBytes(path));
            Heading? heading = JsonSerializer.Deserialize(bytes, StoredJson.Default.Heading);
            if (heading?.Format != format) throw Damaged(path, $"Its format is not {format}.");
            return heading.Version == version
                ? JsonSerializer.Deserialize(bytes, type)!
                : throw new CommandException(
                    $"{path} has version {heading.Version} of its format, and this Vigil reads version {version}.");
        }
        catch (JsonException fault)
        {
            throw Damaged(path, $"Line {fault.LineNumber + 1} is not valid in a {format} file.");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new CommandException($"Cannot read {path}: {fault.Message}");
        }
    }

    /// <inheritdoc cref="Replace"/>
    public static void Write<T>(string path, T content, JsonTypeInfo<T> type, string draftSuffix = ".tmp")
    {
        var options = new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        Replace(path, WriteJson, draftSuffix);

        void WriteJson(Stream file)
        {
            using (var writer = new Utf8JsonWriter(file, options)) JsonSerializer.Serialize(writer, content, type);
            file.Write("\n"u8);
        }
    }

    /// <summary>Whatever happens meanwhile, the file is then either as it was, or whole and new.</summary>
    public static void Replace(string path, Action<Stream> write, string draftSuffix = ".tmp")
    {
        string draft = path + draftSuffix;
        try
        {
            using (var file = new FileStream(draft, FileMode.Create, FileAccess.Write, FileShare.ReadWrite))
            {
                write(file);
                file.Flush(flushToDisk: true);
            }
            File.Move(draft, path, overwrite: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new CommandException($"Cannot write to {path}: {fault.Message}");
        }
    }

    public static CommandException Damaged(string path, string cause) => new($"{path} is damaged, or is not Vigil's. {cause}");
}

internal sealed record Heading(string Format, int Version);

[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Metadata, PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true, AllowDuplicateProperties = false)]
[JsonSerializable(typeof(Heading))]
[JsonSerializable(typeof(CheckpointData))]
[JsonSerializable(typeof(JobData))]
[JsonSerializable(typeof(NewsData))]
internal sealed partial class StoredJson : JsonSerializerContext;
