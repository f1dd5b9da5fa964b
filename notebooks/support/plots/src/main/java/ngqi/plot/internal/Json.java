package ngqi.plot.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Builds and reads the JSON that plotly.js takes, in which null stands for a missing number. */
public final class Json {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  /** An object from alternating keys and values. */
  public static ObjectNode object(Object... keysAndValues) {
    ObjectNode object = MAPPER.createObjectNode();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.set((String) keysAndValues[i], of(keysAndValues[i + 1]));
    }
    return object;
  }

  public static ArrayNode array(Object... items) {
    ArrayNode array = MAPPER.createArrayNode();
    for (Object item : items) {
      array.add(of(item));
    }
    return array;
  }

  private static JsonNode of(Object value) {
    if (value instanceof JsonNode node) {
      return node;
    }
    if (value instanceof double[] numbers) {
      ArrayNode array = MAPPER.createArrayNode();
      for (double number : numbers) {
        array.add(Double.isFinite(number) ? Double.valueOf(number) : null);
      }
      return array;
    }
    return MAPPER.valueToTree(value);
  }

  /** The items of an array, with NaN for whatever is not a number. */
  public static double[] numbers(JsonNode array) {
    double[] numbers = new double[array.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = array.get(i).isNumber() ? array.get(i).doubleValue() : Double.NaN;
    }
    return numbers;
  }

  public static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** JSON text that is also safe inside an HTML script element. */
  public static String text(JsonNode node) {
    return node.toString().replace("<", "\\u003c");
  }
}
