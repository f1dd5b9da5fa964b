package ngqi.grid.internal.files;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;

/** Replaces a file all at once: whatever goes wrong, it is either the old one or the new one. */
public final class AtomicFile {
  /** Writes what the file is to hold, and leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Makes the file's folder if it is missing. A symbolic link is followed, not replaced. */
  public static void write(Path file, Content content) {
    try {
      boolean exists = Files.exists(file);
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      if (exists && !Files.isRegularFile(target)) {
        throw new IOException("it is a folder or a device, not a file");
      }
      Path folder = Objects.requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path draft = folder.resolve(".ngqi-" + UUID.randomUUID() + ".tmp");
      try {
        try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
          if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
          }
          OutputStream out = new BufferedOutputStream(stream, 1 << 16);
          content.writeTo(out);
          out.flush();
          stream.getFD().sync();
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file.toAbsolutePath() + ": " + e, e);
    }
  }
}
