package org.feederbench.internal.benchmarks.instances;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.feederbench.internal.benchmarks.store.SaveException;
import org.feederbench.internal.ir.ProblemCodec;
import org.feederbench.ir.Status;

/** A sequence of instances in one gzipped file; see docs/problem-files.md. */
public final class InstanceFile {
  private static final String MAGIC = "feederbench instances";
  private static final int FORMAT = 1;

  private static final int BUFFER = 1 << 16;
  private static final int LONGEST_NAME = 1000;

  /** The default level takes several times as long, for little gain on doubles. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }

  private InstanceFile() {}

  public static void write(Path file, List<Instance> instances) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(new QuickGzip(Files.newOutputStream(file))))) {
      out.writeUTF(MAGIC);
      out.writeInt(FORMAT);
      out.writeInt(instances.size());
      for (Instance instance : instances) {
        out.writeUTF(instance.name());
        out.writeUTF(instance.expected().name());
        out.writeDouble(instance.objective());
        out.writeUTF(instance.checksum());
        ProblemCodec.write(instance.problem(), out);
      }
      // Last, so that a timed fork need not read them.
      for (Instance instance : instances) {
        for (int j = 0; j < instance.problem().variableCount(); j++) {
          String name = instance.problem().variableName(j);
          out.writeUTF(name.length() > LONGEST_NAME ? "x" + j : name);
        }
      }
    } catch (IOException e) {
      throw new SaveException(file, e);
    }
  }

  public static List<Instance> read(Path file) throws IOException {
    return read(file, false);
  }

  /** With the variables' names, if the file has them; those of release 0.1.0 have none. */
  public static List<Instance> readWithNames(Path file) throws IOException {
    return read(file, true);
  }

  private static List<Instance> read(Path file, boolean withNames) throws IOException {
    try (InputStream bytes = Files.newInputStream(file);
        DataInputStream in =
            new DataInputStream(new BufferedInputStream(new GZIPInputStream(bytes, BUFFER)))) {
      if (!in.readUTF().equals(MAGIC) || in.readInt() != FORMAT) {
        throw new IOException(file + " is not a file of instances in format " + FORMAT);
      }
      List<Instance> instances = new ArrayList<>();
      for (int count = in.readInt(); count > 0; count--) {
        String name = in.readUTF();
        Status expected = Status.valueOf(in.readUTF());
        double objective = in.readDouble();
        String checksum = in.readUTF();
        Instance instance = new Instance(name, ProblemCodec.read(in), expected, objective);
        if (!instance.checksum().equals(checksum)) {
          throw new IOException(file + ": the instance '" + name + "' doesn't match its checksum");
        }
        instances.add(instance);
      }
      in.mark(1);
      boolean hasNames = withNames && in.read() >= 0;
      in.reset();
      for (int i = 0; hasNames && i < instances.size(); i++) {
        instances.set(i, named(instances.get(i), in));
      }
      return instances;
    }
  }

  private static Instance named(Instance instance, DataInputStream in) throws IOException {
    List<String> names = new ArrayList<>();
    while (names.size() < instance.problem().variableCount()) {
      names.add(in.readUTF());
    }
    return new Instance(
        instance.name(),
        instance.problem().withVariableNames(names::get),
        instance.expected(),
        instance.objective());
  }
}
