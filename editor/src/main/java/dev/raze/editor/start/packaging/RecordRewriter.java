package dev.raze.editor.start.packaging;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.io.IOException;
import java.lang.invoke.MethodType;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/**
 * Writes out the {@code equals} and {@code hashCode} of the records in some jars, for the native executable. javac leaves
 * them to method handles, which GraalVM for Java 17 interprets by reflection, at microseconds a call.
 */
final class RecordRewriter extends ClassVisitor {
    private RecordRewriter(ClassWriter writer) {
        super(ASM9, writer);
    }

    public static void main(String[] jars) throws IOException {
        for (String jar : jars) {
            try (FileSystem zip = FileSystems.newFileSystem(Path.of(jar));
                    Stream<Path> entries = Files.walk(zip.getPath("dev"))) {
                for (Path entry : entries.filter(path -> path.toString().endsWith(".class"))
                        .toList()) {
                    Files.write(entry, rewrite(Files.readAllBytes(entry)));
                }
            }
        }
    }

    static byte[] rewrite(byte[] classFile) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        new ClassReader(classFile).accept(new RecordRewriter(writer), 0);
        return writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] thrown) {
        return new MethodVisitor(ASM9, super.visitMethod(access, name, descriptor, signature, thrown)) {
            /** For a record, the arguments are its type, its components' names, and then their fields. */
            @Override
            public void visitInvokeDynamicInsn(String method, String type, Handle linker, Object... arguments) {
                if (!linker.getOwner().equals("java/lang/runtime/ObjectMethods") || method.equals("toString")) {
                    super.visitInvokeDynamicInsn(method, type, linker, arguments);
                    return;
                }
                Type record = (Type) arguments[0];
                addMethod(
                        method,
                        type,
                        record,
                        Stream.of(arguments).skip(2).map(Handle.class::cast).toList());
                super.visitMethodInsn(INVOKESTATIC, record.getInternalName(), method + "$", type, false);
            }
        };
    }

    private void addMethod(String name, String descriptor, Type record, List<Handle> fields) {
        InstructionAdapter code = new InstructionAdapter(
                super.visitMethod(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, name + "$", descriptor, null, null));
        code.visitCode();
        if (name.equals("equals")) {
            writeEquals(code, record, fields);
        } else {
            writeHashCode(code, record, fields);
        }
        code.areturn(Type.INT_TYPE);
        code.visitMaxs(0, 0);
        code.visitEnd();
    }

    private static void writeEquals(InstructionAdapter code, Type record, List<Handle> fields) {
        Label different = new Label();
        code.load(1, record);
        code.instanceOf(record);
        code.ifeq(different);
        for (Handle field : fields) {
            loadField(code, 0, record, field);
            loadField(code, 1, record, field);
            String type = field.getDesc();
            if (type.length() == 1) {
                code.invokestatic(wrapper(type), "compare", "(" + type + type + ")I", false);
                code.ifne(different);
            } else {
                code.invokestatic("java/util/Objects", "equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z", false);
                code.ifeq(different);
            }
        }
        code.iconst(1);
        code.areturn(Type.BOOLEAN_TYPE);
        code.mark(different);
        code.visitFrame(F_SAME, 0, null, 0, null);
        code.iconst(0);
    }

    /** The JDK's own formula, so that hash tables have the same order in both builds. */
    private static void writeHashCode(InstructionAdapter code, Type record, List<Handle> fields) {
        code.iconst(0);
        for (Handle field : fields) {
            code.iconst(31);
            code.mul(Type.INT_TYPE);
            loadField(code, 0, record, field);
            String type = field.getDesc();
            if (type.length() == 1) {
                code.invokestatic(wrapper(type), "hashCode", "(" + type + ")I", false);
            } else {
                code.invokestatic("java/util/Objects", "hashCode", "(Ljava/lang/Object;)I", false);
            }
            code.add(Type.INT_TYPE);
        }
    }

    private static void loadField(InstructionAdapter code, int parameter, Type record, Handle field) {
        code.load(parameter, record);
        code.checkcast(record);
        code.getfield(field.getOwner(), field.getName(), field.getDesc());
    }

    private static String wrapper(String primitive) {
        return Type.getInternalName(MethodType.fromMethodDescriptorString("()" + primitive, null)
                .wrap()
                .returnType());
    }
}
