package ngqi.paper.internal;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import ngqi.grid.internal.files.AtomicFile;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Run;

/** Finished runs on disk, one file each, found only by the same settings and the same version. */
final class RunStore {
  private final Path folder;
  private final String version;

  RunStore(Path folder, String version) {
    this.folder = folder;
    this.version = version;
  }

  /** A damaged file counts as missing, so its run is done again. */
  Optional<Measures> find(Run run) {
    try (InputStream file = Files.newInputStream(file(run));
        InputStream unzipped = new GZIPInputStream(file)) {
      // Reading to the end checks the CRC before any of it is believed.
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(unzipped.readAllBytes()));
      return in.readUTF().equals(key(run)) ? Optional.of(Measures.read(in)) : Optional.empty();
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  void keep(Run run, Measures measures) {
    AtomicFile.write(
        file(run),
        file -> {
          GZIPOutputStream zipped = new GZIPOutputStream(file);
          DataOutputStream out = new DataOutputStream(new BufferedOutputStream(zipped));
          out.writeUTF(key(run));
          measures.write(out);
          out.flush();
          zipped.finish();
        });
  }

  Path file(Run run) {
    return folder.resolve(CodeVersion.hash(key(run)) + ".run");
  }

  private String key(Run run) {
    return version + "\n" + run;
  }
}
