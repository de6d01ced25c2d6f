package orrery.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** Indented JSON, made without a {@code Gson} object, which is slow to set up. */
final class JsonText {
  private JsonText() {}

  static String of(JsonElement element) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      write(element, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static JsonArray array(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  private static void write(JsonElement element, JsonWriter json) throws IOException {
    if (element instanceof JsonObject object) {
      json.beginObject();
      for (Map.Entry<String, JsonElement> member : object.entrySet()) {
        write(member.getValue(), json.name(member.getKey()));
      }
      json.endObject();
    } else if (element instanceof JsonArray array) {
      json.beginArray();
      for (JsonElement each : array) {
        write(each, json);
      }
      json.endArray();
    } else if (element instanceof JsonPrimitive value && value.isBoolean()) {
      json.value(value.getAsBoolean());
    } else if (element instanceof JsonPrimitive value && value.isString()) {
      json.value(value.getAsString());
    } else if (element instanceof JsonPrimitive value && Double.isFinite(value.getAsDouble())) {
      json.value(value.getAsNumber());
    } else {
      json.nullValue();
    }
  }
}
