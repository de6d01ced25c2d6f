package orrery.packaging;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * One lambda or method reference, in the terms of {@link java.lang.invoke.LambdaMetafactory}. It
 * becomes a class, and a bridge in its owner through which that class reaches private code.
 *
 * @param number tells it from the owner's others
 * @param factory takes the captured values and returns the interface
 * @param method the interface's method
 * @param target the code to call
 * @param specialised the method's type with its type variables filled in
 */
record LambdaSite(
    Type owner,
    boolean inInterface,
    int number,
    Method factory,
    Method method,
    Handle target,
    Type specialised) {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String INSTANCE = "INSTANCE";

  Type type() {
    return Type.getObjectType(owner.getInternalName() + "$$Linked" + number);
  }

  byte[] classFile() {
    ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    file.visit(
        V17,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        type().getInternalName(),
        null,
        OBJECT.getInternalName(),
        new String[] {factory.getReturnType().getInternalName()});
    addConstructor(file);
    addFactory(file);
    GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, method, null, null, file);
    Type[] captured = factory.getArgumentTypes();
    for (int at = 0; at < captured.length; at++) {
      code.loadThis();
      code.getField(type(), "captured" + at, captured[at]);
    }
    code.loadArgs();
    code.visitMethodInsn(
        INVOKESTATIC,
        owner.getInternalName(),
        bridge().getName(),
        bridge().getDescriptor(),
        inInterface);
    end(code);
    return file.toByteArray();
  }

  void addBridge(ClassVisitor ownersFile) {
    int access = ACC_STATIC | ACC_SYNTHETIC | (inInterface ? ACC_PUBLIC : 0);
    GeneratorAdapter code = new GeneratorAdapter(access, bridge(), null, null, ownersFile);
    Type declaring = Type.getObjectType(target.getOwner());
    boolean constructs = target.getTag() == H_NEWINVOKESPECIAL;
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    if (constructs) {
      code.newInstance(declaring);
      code.dup();
    } else if (target.getTag() != H_INVOKESTATIC) {
      wanted.add(0, declaring);
    }
    int captured = factory.getArgumentTypes().length;
    for (int at = 0; at < wanted.size(); at++) {
      code.loadArg(at);
      if (at >= captured) {
        Type known = specialised.getArgumentTypes()[at - captured];
        Conversions.convert(code, method.getArgumentTypes()[at - captured], known, wanted.get(at));
      }
    }
    code.visitMethodInsn(
        opcode(), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    if (method.getReturnType().getSort() != Type.VOID) {
      Type result = constructs ? declaring : Type.getReturnType(target.getDesc());
      Conversions.convert(code, result, result, method.getReturnType());
    }
    end(code);
  }

  private Method bridge() {
    List<Type> arguments = new ArrayList<>(List.of(factory.getArgumentTypes()));
    arguments.addAll(List.of(method.getArgumentTypes()));
    return new Method("linked$" + number, method.getReturnType(), arguments.toArray(Type[]::new));
  }

  private Method constructor() {
    return new Method("<init>", Type.VOID_TYPE, factory.getArgumentTypes());
  }

  private void addConstructor(ClassVisitor file) {
    Type[] captured = factory.getArgumentTypes();
    GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor(), null, null, file);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int at = 0; at < captured.length; at++) {
      file.visitField(
          ACC_PRIVATE | ACC_FINAL, "captured" + at, captured[at].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(at);
      code.putField(type(), "captured" + at, captured[at]);
    }
    end(code);
  }

  /** As in the JVM's own linking, a lambda that captures nothing is made only once. */
  private void addFactory(ClassVisitor file) {
    GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, factory, null, null, file);
    if (factory.getArgumentTypes().length > 0) {
      construct(code);
    } else {
      file.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, INSTANCE, type().getDescriptor(), null, null);
      GeneratorAdapter once =
          new GeneratorAdapter(ACC_STATIC, Method.getMethod("void <clinit>()"), null, null, file);
      construct(once);
      once.putStatic(type(), INSTANCE, type());
      end(once);
      code.getStatic(type(), INSTANCE, type());
    }
    end(code);
  }

  private void construct(GeneratorAdapter code) {
    code.newInstance(type());
    code.dup();
    code.loadArgs();
    code.invokeConstructor(type(), constructor());
  }

  private int opcode() {
    return switch (target.getTag()) {
      case H_INVOKESTATIC -> INVOKESTATIC;
      case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
      case H_INVOKEINTERFACE -> INVOKEINTERFACE;
      case H_INVOKESPECIAL, H_NEWINVOKESPECIAL -> INVOKESPECIAL;
      default -> throw new IllegalArgumentException(target + " is no method");
    };
  }

  private static void end(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }
}
