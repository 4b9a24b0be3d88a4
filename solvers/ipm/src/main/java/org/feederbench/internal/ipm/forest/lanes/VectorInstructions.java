package org.feederbench.internal.ipm.forest.lanes;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Copies a method's instructions, with a vector in place of each double. Our own static methods are
 * copied in, since a vector that crosses a call is boxed on the heap.
 */
final class VectorInstructions extends MethodVisitor {
  private static final String API = "jdk/incubator/vector/";
  private static final String OWNER = API + "DoubleVector";
  private static final String VECTOR = "L" + OWNER + ";";
  private static final String OPERAND = "L" + API + "Vector;";
  private static final String SPECIES = "L" + API + "VectorSpecies;";
  private static final String MASK = "L" + API + "VectorMask;";

  private final int lanes;

  /** The copied method's local variables begin here. */
  private final int base;

  private final Label end = new Label();
  private int firstFree;

  private VectorInstructions(MethodVisitor target, int lanes, int base) {
    super(Opcodes.ASM9, target);
    this.lanes = lanes;
    this.base = base;
    firstFree = base;
  }

  /** Writes a whole instance method that returns nothing. */
  static void translate(Method method, int lanes, MethodVisitor target) {
    VectorInstructions body = new VectorInstructions(target, lanes, 0);
    target.visitCode();
    body.firstFree = 1;
    for (Type argument : Type.getArgumentTypes(method)) {
      if (argument.equals(Type.DOUBLE_TYPE)) {
        target.visitVarInsn(Opcodes.DLOAD, body.firstFree);
        body.broadcast();
        target.visitVarInsn(Opcodes.ASTORE, body.firstFree);
      }
      body.firstFree += argument.getSize();
    }
    body.copy(
        Type.getInternalName(method.getDeclaringClass()),
        method.getName(),
        Type.getMethodDescriptor(method));
    target.visitInsn(Opcodes.RETURN);
    target.visitMaxs(0, 0);
    target.visitEnd();
  }

  private void copy(String owner, String name, String descriptor) {
    boolean[] found = {false};
    VectorClasses.read(owner)
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public @Nullable MethodVisitor visitMethod(
                  int access,
                  String other,
                  String otherDescriptor,
                  String signature,
                  String[] thrown) {
                boolean wanted = other.equals(name) && otherDescriptor.equals(descriptor);
                found[0] |= wanted;
                return wanted ? VectorInstructions.this : null;
              }
            },
            ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    if (!found[0]) {
      throw new IllegalStateException(owner + " does not declare " + name);
    }
    mv.visitLabel(end);
  }

  @Override
  public void visitCode() {}

  @Override
  public void visitMaxs(int stack, int locals) {}

  @Override
  public void visitEnd() {}

  @Override
  public void visitVarInsn(int opcode, int local) {
    firstFree = Math.max(firstFree, base + local + 1);
    mv.visitVarInsn(
        opcode == Opcodes.DLOAD
            ? Opcodes.ALOAD
            : opcode == Opcodes.DSTORE ? Opcodes.ASTORE : opcode,
        base + local);
  }

  @Override
  public void visitIincInsn(int local, int increment) {
    mv.visitIincInsn(base + local, increment);
  }

  @Override
  public void visitLdcInsn(Object value) {
    mv.visitLdcInsn(value);
    if (value instanceof Double) {
      broadcast();
    }
  }

  @Override
  public void visitInsn(int opcode) {
    switch (opcode) {
      case Opcodes.DADD -> call("add", OPERAND, VECTOR);
      case Opcodes.DSUB -> call("sub", OPERAND, VECTOR);
      case Opcodes.DMUL -> call("mul", OPERAND, VECTOR);
      case Opcodes.DDIV -> call("div", OPERAND, VECTOR);
      case Opcodes.DNEG -> call("neg", "", VECTOR);
      case Opcodes.DCONST_0 -> visitLdcInsn(0.0);
      case Opcodes.DCONST_1 -> visitLdcInsn(1.0);
      case Opcodes.DALOAD -> make("fromArray", "[DI");
      case Opcodes.DASTORE -> {
        sinkTop();
        call("intoArray", "[DI", "V");
      }
      case Opcodes.RETURN, Opcodes.DRETURN, Opcodes.IRETURN -> mv.visitJumpInsn(Opcodes.GOTO, end);
      // Any other instruction on a double is left for the JVM's verifier to refuse.
      default -> mv.visitInsn(opcode);
    }
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean onInterface) {
    if (owner.equals("java/lang/Math") && descriptor.equals("(D)D")) {
      call(name, "", VECTOR);
    } else if (owner.equals(Type.getInternalName(Lanes.class)) && name.equals("shared")) {
      mv.visitInsn(Opcodes.DALOAD);
      broadcast();
    } else if (owner.equals(Type.getInternalName(Lanes.class)) && name.equals("ifGreater")) {
      blend();
    } else if (owner.equals(Type.getInternalName(Lanes.class))
        && name.equals("laneAt")
        && lanes == Lanes.WIDTH) {
      // A constant lets the compiler check a total's index once, outside the loop.
      mv.visitInsn(Opcodes.POP);
      mv.visitInsn(Opcodes.ICONST_0);
    } else if (opcode == Opcodes.INVOKESTATIC && owner.startsWith("org/feederbench/")) {
      inline(owner, name, descriptor);
    } else {
      mv.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
    }
  }

  private void inline(String owner, String name, String descriptor) {
    VectorInstructions callee = new VectorInstructions(mv, lanes, firstFree);
    Type[] arguments = Type.getArgumentTypes(descriptor);
    int local = Arrays.stream(arguments).mapToInt(Type::getSize).sum();
    for (int k = arguments.length - 1; k >= 0; k--) {
      local -= arguments[k].getSize();
      callee.visitVarInsn(arguments[k].getOpcode(Opcodes.ISTORE), local);
    }
    callee.copy(owner, name, descriptor);
  }

  /** {@code otherwise.blend(then, y.lt(x))}. */
  private void blend() {
    mv.visitVarInsn(Opcodes.ASTORE, firstFree);
    mv.visitVarInsn(Opcodes.ASTORE, firstFree + 1);
    mv.visitInsn(Opcodes.SWAP);
    call("lt", OPERAND, MASK);
    mv.visitVarInsn(Opcodes.ALOAD, firstFree);
    mv.visitInsn(Opcodes.SWAP);
    mv.visitVarInsn(Opcodes.ALOAD, firstFree + 1);
    mv.visitInsn(Opcodes.SWAP);
    call("blend", OPERAND + MASK, VECTOR);
  }

  private void broadcast() {
    make("broadcast", "D");
  }

  /** Calls a factory whose other arguments fill two words of the stack. */
  private void make(String factory, String arguments) {
    mv.visitFieldInsn(Opcodes.GETSTATIC, OWNER, "SPECIES_" + Double.SIZE * lanes, SPECIES);
    sinkTop();
    mv.visitMethodInsn(
        Opcodes.INVOKESTATIC, OWNER, factory, "(" + SPECIES + arguments + ")" + VECTOR, false);
  }

  /** Moves the top of the stack under the next two words. */
  private void sinkTop() {
    mv.visitInsn(Opcodes.DUP_X2);
    mv.visitInsn(Opcodes.POP);
  }

  private void call(String name, String arguments, String result) {
    mv.visitMethodInsn(Opcodes.INVOKEVIRTUAL, OWNER, name, "(" + arguments + ")" + result, false);
  }
}
