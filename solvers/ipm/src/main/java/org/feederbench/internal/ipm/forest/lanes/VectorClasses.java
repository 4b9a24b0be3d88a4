package org.feederbench.internal.ipm.forest.lanes;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Derives from a class of kernels a subclass that computes the same in several lanes at once, with
 * the Vector API. The algebra is thus written once, and both forms give the same bits.
 */
public final class VectorClasses {
  private VectorClasses() {}

  /** Overrides every instance method. Call it once for a class, and only if there are vectors. */
  public static <T> T instanceOf(Class<T> plain, int lanes) {
    String parent = Type.getInternalName(plain);
    ClassWriter writer =
        new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
          @Override
          protected String getCommonSuperClass(String first, String second) {
            // Two types meet only in a local variable that is no longer read.
            return "java/lang/Object";
          }
        };
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
        parent + "InLanes",
        null,
        parent,
        null);
    MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitCode();
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    for (Method method : plain.getDeclaredMethods()) {
      if (!Modifier.isStatic(method.getModifiers())) {
        VectorInstructions.translate(
            method,
            lanes,
            writer.visitMethod(
                Opcodes.ACC_PUBLIC,
                method.getName(),
                Type.getMethodDescriptor(method),
                null,
                null));
      }
    }
    try {
      return MethodHandles.privateLookupIn(plain, MethodHandles.lookup())
          .defineClass(writer.toByteArray())
          .asSubclass(plain)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static ClassReader read(String internalName) {
    try (InputStream bytes =
        VectorClasses.class.getResourceAsStream("/" + internalName + ".class")) {
      return new ClassReader(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
