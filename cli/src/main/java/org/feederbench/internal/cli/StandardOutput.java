package org.feederbench.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;

/**
 * Native solvers print to file descriptor 1 unasked, which would break {@code --json}. So the
 * launcher points that at standard error, and hands us the real standard output under another
 * number.
 */
final class StandardOutput {
  private StandardOutput() {}

  static OutputStream open() {
    Integer number = Integer.getInteger("feederbench.stdout");
    if (number == null) {
      return System.out;
    }
    try {
      // Opening /dev/fd/N instead would fail where standard output is a socket.
      Constructor<FileDescriptor> descriptor =
          FileDescriptor.class.getDeclaredConstructor(int.class);
      descriptor.setAccessible(true);
      return new FileOutputStream(descriptor.newInstance(number));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this JVM can't write to file descriptor " + number, e);
    }
  }
}
