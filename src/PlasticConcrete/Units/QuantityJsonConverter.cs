#if NET
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PlasticConcrete.Units;

/// <summary>The text of <see cref="QuantityConverter{T}"/> as a JSON string, for System.Text.Json.</summary>
internal sealed class QuantityJsonConverter<T> : JsonConverter<T>
    where T : struct, IQuantity
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.String)
        {
            QuantityKind kind = default(T).Kind;
            throw new JsonException(
                $"Cannot read a JSON {reader.TokenType} as {kind.Description}: give text such as \"5 {kind.UsualUnit}\".");
        }

        try
        {
            return QuantityConverter<T>.Read(reader.GetString()!, CultureInfo.InvariantCulture);
        }
        catch (FormatException error)
        {
            throw new JsonException(error.Message, error);
        }
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(QuantityText.Exact(value.Value, value.Kind, CultureInfo.InvariantCulture));
}
#endif
