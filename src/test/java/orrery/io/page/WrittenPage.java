package orrery.io.page;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import orrery.graph.Point;

/** A page that Orrery wrote, decoded from the format's description and not by its own script. */
public final class WrittenPage {
  public final String html;
  public final JsonObject index;
  private final byte[] data;

  public WrittenPage(Path file) throws IOException {
    html = Files.readString(file);
    int start = html.indexOf("octet-stream\">") + "octet-stream\">".length();
    byte[] packed = Base64.getDecoder().decode(html.substring(start, html.indexOf('<', start)));
    data = new java.util.zip.InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes();
    int length = ByteBuffer.wrap(data).getInt(data.length - 4);
    index = json(data.length - 4 - length, length).getAsJsonObject();
  }

  public List<JsonObject> frames() {
    return index.getAsJsonArray("frames").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  public List<Integer> positions() {
    return frames().stream().map(frame -> frame.get("position").getAsInt()).toList();
  }

  public static JsonObject drawing(JsonObject frame, int run) {
    return frame.getAsJsonArray("runs").get(run).getAsJsonObject();
  }

  /** The recorded positions of a run's nodes, followed by its bends and corners. */
  public List<Point> points(JsonObject frame, int run) {
    JsonObject shapes = drawing(frame, run).getAsJsonObject("shapes");
    double step = shapes.get("step").getAsDouble();
    double[] origin = new Gson().fromJson(shapes.get("origin"), double[].class);
    List<int[]> axes =
        shapes.getAsJsonArray("points").asList().stream().map(this::numbers).toList();
    return IntStream.range(0, axes.get(0).length)
        .mapToObj(
            at ->
                new Point(axes.get(0)[at], axes.get(1)[at], axes.get(2)[at])
                    .times(step)
                    .plus(new Point(origin[0], origin[1], origin[2])))
        .toList();
  }

  public static JsonArray table(JsonObject frame, int run, String name) {
    return drawing(frame, run)
        .getAsJsonObject("shapes")
        .getAsJsonObject("tables")
        .getAsJsonArray(name);
  }

  public int[] numbers(JsonElement block) {
    int start = block.getAsJsonObject().get("at").getAsInt();
    int[] numbers = new int[block.getAsJsonObject().get("length").getAsInt() / 4];
    for (int at = 0; at < numbers.length; at++) {
      for (int plane = 0; plane < 4; plane++) {
        numbers[at] |= (data[start + plane * numbers.length + at] & 0xFF) << (8 * plane);
      }
    }
    if (block.getAsJsonObject().get("delta").getAsBoolean()) {
      Arrays.setAll(
          numbers, at -> numbers[at] % 2 == 0 ? numbers[at] >>> 1 : -(numbers[at] >>> 1) - 1);
      Arrays.parallelPrefix(numbers, Integer::sum);
    }
    return numbers;
  }

  public JsonElement json(JsonElement block) {
    return json(
        block.getAsJsonObject().get("at").getAsInt(),
        block.getAsJsonObject().get("length").getAsInt());
  }

  private JsonElement json(int start, int length) {
    return JsonParser.parseString(new String(data, start, length, StandardCharsets.UTF_8));
  }
}
