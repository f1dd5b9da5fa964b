package ngqi.grid.internal.files;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import ngqi.grid.GridFormatException;
import ngqi.internal.parallel.Workers;

/** Loads a file, and undoes what was done to it in saving: gzip, a byte-order mark, UTF-16. */
public final class FileBytes {
  private FileBytes() {}

  /** The size of the largest file that is loaded: a third of the heap, and at most 2 GB. */
  static long mostBytes() {
    return Math.min(2_000_000_000L, Runtime.getRuntime().maxMemory() / 3);
  }

  /** Says where a missing file was looked for. */
  public static String notFound(Path file) {
    Path full = file.toAbsolutePath().normalize();
    Path folder = full.getParent();
    return file
        + ": there is no such file in "
        + folder
        + (folder != null && Files.isDirectory(folder) ? "." : ", and no such folder.")
        + (file.isAbsolute()
            ? ""
            : " A relative path starts from the working folder, "
                + Path.of("").toAbsolutePath()
                + ".");
  }

  static byte[] load(Path file) {
    if (!Files.exists(file)) {
      throw new GridFormatException(notFound(file));
    }
    if (!Files.isRegularFile(file)) {
      throw new GridFormatException(file + ": it is a folder or a device. Name a grid file.");
    }
    try {
      refuseIfTooLarge(file, Files.size(file));
      byte[] bytes = Files.readAllBytes(file);
      return asUtf8(startsWith(bytes, 0x1f, 0x8b) ? gunzip(file, bytes) : bytes);
    } catch (EOFException | ZipException e) {
      throw new GridFormatException(
          file + ": the gzip data is truncated or damaged. Copy or compress the file again.");
    } catch (IOException e) {
      throw new GridFormatException(file + ": it cannot be read: " + e);
    }
  }

  static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** Inflates twice, first only to count, because the size that gzip records may be wrong. */
  private static byte[] gunzip(Path file, byte[] packed) throws IOException {
    long size = 0;
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
      byte[] chunk = new byte[1 << 16];
      for (int n = in.read(chunk); n >= 0; n = in.read(chunk)) {
        Workers.checkStop();
        size += n;
        refuseIfTooLarge(file, size);
      }
    }
    byte[] bytes = new byte[(int) size];
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
      in.readNBytes(bytes, 0, bytes.length);
    }
    return bytes;
  }

  private static void refuseIfTooLarge(Path file, long size) {
    if (size > mostBytes()) {
      throw new GridFormatException(
          file
              + ": it holds more than "
              + mostBytes() / 1_000_000
              + " MB. The limit is a third of Java's heap, and at most 2000 MB. Use a binary"
              + " format or a coarser grid, or raise the heap with -Xmx.");
    }
  }

  private static byte[] asUtf8(byte[] bytes) {
    if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
      return Arrays.copyOfRange(bytes, 3, bytes.length);
    }
    for (String name : new String[] {"UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE"}) {
      Charset charset = Charset.forName(name);
      if (opensWithText(bytes, charset)) {
        String text = new String(bytes, charset);
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0).getBytes(StandardCharsets.UTF_8);
      }
    }
    return bytes;
  }

  /** The counts that open a binary file can look like a byte-order mark, but not like text. */
  private static boolean opensWithText(byte[] bytes, Charset charset) {
    String head = new String(bytes, 0, Math.min(bytes.length, 32), charset);
    return head.length() >= 4
        && head.chars().allMatch(c -> (c >= '\t' && c <= 0xff) || c == 0xfeff)
        && head.chars().noneMatch(c -> c > '\r' && c < ' ');
  }
}
