package ngqi.paper.internal.run;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/** What a run measured: arrays of numbers, by name. */
public final class Measures {
  private final Map<String, double[]> arrays = new TreeMap<>();

  Measures put(String name, double... values) {
    arrays.put(name, values);
    return this;
  }

  Measures put(String name, boolean value) {
    return put(name, value ? 1 : 0);
  }

  public double[] array(String name) {
    double[] values = arrays.get(name);
    if (values == null) {
      throw new IllegalArgumentException("There is no \"" + name + "\" in " + arrays.keySet());
    }
    return values.clone();
  }

  public double number(String name) {
    return array(name)[0];
  }

  /** Whether the solver reached its tolerance or its end time. */
  public boolean finished() {
    return number("finished") == 1;
  }

  public void write(DataOutputStream out) throws IOException {
    out.writeInt(arrays.size());
    for (Map.Entry<String, double[]> entry : arrays.entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeInt(entry.getValue().length);
      for (double value : entry.getValue()) {
        out.writeDouble(value);
      }
    }
  }

  public static Measures read(DataInputStream in) throws IOException {
    Measures measures = new Measures();
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      double[] values = new double[in.readInt()];
      for (int i = 0; i < values.length; i++) {
        values[i] = in.readDouble();
      }
      measures.put(name, values);
    }
    return measures;
  }
}
