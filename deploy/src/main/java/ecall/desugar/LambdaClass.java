package ecall.desugar;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that {@link java.lang.invoke.LambdaMetafactory} would make for one call site. */
final class LambdaClass {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String FACTORY = "$create";
  private static final String INSTANCE = "INSTANCE";

  private final ClassNode node = new ClassNode();
  private final Type self;
  private final InvokeDynamicInsnNode site;
  private final Type[] captured;
  private final Method constructor;

  LambdaClass(String name, InvokeDynamicInsnNode site) {
    this.site = site;
    self = Type.getObjectType(name);
    captured = Type.getArgumentTypes(site.desc);
    constructor = new Method("<init>", Type.VOID_TYPE, captured);
  }

  /** Any other site, such as a serialisable lambda's, is left for Java to link. */
  static boolean canReplace(InvokeDynamicInsnNode site) {
    return site.bsm.getName().equals("metafactory")
        && ((Handle) site.bsmArgs[1]).getTag() != H_INVOKESPECIAL;
  }

  /** The instruction that takes the site's place. */
  MethodInsnNode creation() {
    return new MethodInsnNode(INVOKESTATIC, self.getInternalName(), FACTORY, site.desc);
  }

  ClassNode write(ClassNode nestHost) {
    String[] implemented = {Type.getReturnType(site.desc).getInternalName()};
    int access = ACC_FINAL | ACC_SYNTHETIC;
    node.visit(
        nestHost.version,
        access,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        implemented);
    node.visitNestHost(nestHost.name);
    writeConstructor();
    writeFactory();
    writeInterfaceMethod();
    return node;
  }

  private GeneratorAdapter begin(int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, node);
  }

  private void writeConstructor() {
    GeneratorAdapter code = begin(0, constructor);
    code.loadThis();
    code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
    for (int i = 0; i < captured.length; i++) {
      node.visitField(ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, "captured" + i, captured[i]);
    }
    code.returnValue();
  }

  /** A lambda that captures nothing has one instance, so that using it allocates nothing. */
  private void writeFactory() {
    GeneratorAdapter factory = begin(ACC_STATIC, new Method(FACTORY, site.desc));
    if (captured.length > 0) {
      construct(factory);
    } else {
      node.visitField(ACC_STATIC | ACC_FINAL, INSTANCE, self.getDescriptor(), null, null);
      GeneratorAdapter initialiser = begin(ACC_STATIC, new Method("<clinit>", "()V"));
      construct(initialiser);
      initialiser.putStatic(self, INSTANCE, self);
      initialiser.returnValue();
      factory.getStatic(self, INSTANCE, self);
    }
    factory.returnValue();
  }

  private void construct(GeneratorAdapter code) {
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
  }

  private void writeInterfaceMethod() {
    Type erased = (Type) site.bsmArgs[0];
    Handle body = (Handle) site.bsmArgs[1];
    Type declared = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(body.getOwner());
    Type result = Type.getReturnType(body.getDesc());
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    GeneratorAdapter code = begin(ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
    int opcode = INVOKESTATIC;
    if (body.getTag() == H_NEWINVOKESPECIAL) {
      opcode = INVOKESPECIAL;
      result = owner;
      code.newInstance(owner);
      code.dup();
    } else if (body.getTag() != H_INVOKESTATIC) {
      opcode = body.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
      parameters.add(0, owner);
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, "captured" + i, captured[i]);
    }
    for (int i = 0; i < erased.getArgumentCount(); i++) {
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], declared.getArgumentTypes()[i]);
      convert(code, declared.getArgumentTypes()[i], parameters.get(captured.length + i));
    }
    code.visitMethodInsn(
        opcode, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(code, result, erased.getReturnType());
    }
    code.returnValue();
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (!isPrimitive(to)) {
      code.checkCast(to);
    } else if (from.equals(Type.getType(Character.class))) {
      code.unbox(Type.CHAR_TYPE); // It widens to a number, but is no Number.
      code.cast(Type.CHAR_TYPE, to);
    } else {
      code.unbox(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }
}
