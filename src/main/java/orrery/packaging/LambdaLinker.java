package orrery.packaging;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.Method;

/** Makes the classes for a class's lambdas, which the JVM would otherwise do at each start. */
final class LambdaLinker extends ClassVisitor {
  private final ClassReader original;
  private final ClassWriter rewritten;
  private final List<LambdaSite> sites = new ArrayList<>();

  private LambdaLinker(ClassReader original, ClassWriter rewritten) {
    super(Opcodes.ASM9, rewritten);
    this.original = original;
    this.rewritten = rewritten;
  }

  /** The class files that replace one, by their paths; none if it has no lambda. */
  static Map<String, byte[]> link(byte[] classFile) {
    LambdaLinker linker =
        new LambdaLinker(new ClassReader(classFile), new ClassWriter(ClassWriter.COMPUTE_MAXS));
    linker.original.accept(linker, 0);
    Map<String, byte[]> files = new LinkedHashMap<>();
    if (!linker.sites.isEmpty()) {
      files.put(linker.original.getClassName() + ".class", linker.rewritten.toByteArray());
    }
    for (LambdaSite site : linker.sites) {
      files.put(site.type().getInternalName() + ".class", site.classFile());
    }
    return files;
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    return new MethodVisitor(
        api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      @Override
      public void visitInvokeDynamicInsn(
          String method, String factory, Handle bootstrap, Object... arguments) {
        // Serialisable lambdas go through altMetafactory, and are left to the JVM.
        if (!bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory")
            || !bootstrap.getName().equals("metafactory")) {
          super.visitInvokeDynamicInsn(method, factory, bootstrap, arguments);
          return;
        }
        LambdaSite site = addSite(method, factory, arguments);
        visitMethodInsn(
            Opcodes.INVOKESTATIC,
            site.type().getInternalName(),
            site.factory().getName(),
            factory,
            false);
      }
    };
  }

  @Override
  public void visitEnd() {
    sites.forEach(site -> site.addBridge(rewritten));
    super.visitEnd();
  }

  private LambdaSite addSite(String method, String factory, Object[] arguments) {
    LambdaSite site =
        new LambdaSite(
            Type.getObjectType(original.getClassName()),
            (original.getAccess() & Opcodes.ACC_INTERFACE) != 0,
            sites.size(),
            new Method("linked$new", factory),
            new Method(method, ((Type) arguments[0]).getDescriptor()),
            (Handle) arguments[1],
            (Type) arguments[2]);
    sites.add(site);
    return site;
  }
}
