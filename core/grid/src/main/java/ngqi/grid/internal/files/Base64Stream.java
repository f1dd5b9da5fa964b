package ngqi.grid.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Base64;

/**
 * Decodes base64 up to the next XML tag. Unlike the JDK's stream it goes on after padding, because
 * VTK may encode a header and its data one after the other.
 */
final class Base64Stream extends InputStream {
  private final byte[] text;
  private final byte[] chunk = new byte[4096];
  private int at;
  private byte[] decoded = new byte[0];
  private int used;

  Base64Stream(byte[] text, int start) {
    this.text = text;
    at = start;
  }

  @Override
  public int read() throws IOException {
    return refill() ? decoded[used++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (!refill()) {
      return -1;
    }
    int count = Math.min(length, decoded.length - used);
    System.arraycopy(decoded, used, into, offset, count);
    used += count;
    return count;
  }

  private boolean refill() throws IOException {
    if (used < decoded.length) {
      return true;
    }
    int size = 0;
    boolean padded = false;
    while (size < chunk.length && !padded && at < text.length && text[at] != '<') {
      byte next = text[at++];
      if (!Character.isWhitespace(next)) {
        chunk[size++] = next;
        padded = next == '=' && size % 4 == 0;
      }
    }
    try {
      decoded = Base64.getDecoder().decode(Arrays.copyOf(chunk, size));
    } catch (IllegalArgumentException e) {
      throw new IOException("it is not valid base64", e);
    }
    used = 0;
    return decoded.length > 0;
  }
}
