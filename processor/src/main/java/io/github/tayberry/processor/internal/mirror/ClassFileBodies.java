package io.github.tayberry.processor.internal.mirror;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Reads what the methods of a class file assign. */
final class ClassFileBodies {
  private ClassFileBodies() {}

  static List<Assignments.Body> of(ProcessingEnvironment environment, TypeElement type)
      throws IOException {
    String path = environment.getElementUtils().getBinaryName(type).toString().replace('.', '/');
    ClassNode file = new ClassNode();
    try (InputStream bytes =
        environment
            .getFiler()
            .getResource(StandardLocation.CLASS_PATH, "", path + ".class")
            .openInputStream()) {
      new ClassReader(bytes).accept(file, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    }
    // A bridge only calls the method that it stands for.
    return file.methods.stream()
        .filter(method -> (method.access & Opcodes.ACC_BRIDGE) == 0)
        .map(method -> bodyOf(file, method))
        .toList();
  }

  private static Assignments.Body bodyOf(ClassNode file, MethodNode method) {
    Assignments.Body body = new Assignments.Body(method.name);
    int parameterSlots = Type.getArgumentsAndReturnSizes(method.desc) >> 2;
    for (AbstractInsnNode step : method.instructions) {
      AbstractInsnNode before = step.getPrevious();
      if (step instanceof FieldInsnNode field
          && step.getOpcode() == Opcodes.PUTFIELD
          && before.getOpcode() != Opcodes.ACONST_NULL) {
        boolean copies =
            before instanceof VarInsnNode load && load.var > 0 && load.var < parameterSlots;
        (copies ? body.copied() : body.computed()).add(field.name);
      } else if (step instanceof MethodInsnNode call && isOnItself(call, file, method)) {
        body.calls().add(call.name);
      }
    }
    return body;
  }

  private static boolean isOnItself(MethodInsnNode call, ClassNode file, MethodNode caller) {
    boolean ownClass = call.owner.equals(file.name) || call.owner.equals(file.superName);
    return ownClass
        && (!call.name.equals(Assignments.Body.CONSTRUCTOR)
            || (caller.name.equals(call.name) && !call.desc.equals("()V")));
  }
}
