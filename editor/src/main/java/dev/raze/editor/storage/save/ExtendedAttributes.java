package dev.raze.editor.storage.save;

import dev.raze.editor.storage.process.ChildProcess;
import java.io.IOException;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries a file's extended attributes over to another. On Linux they hold its access control list and its security
 * label, which Java's own interface leaves out. A native library would double the time of a short script run, so this
 * uses the system calls inside the JDK, which the launcher opens. Without them it runs {@code cp}.
 */
final class ExtendedAttributes {
    private static final boolean LINUX = System.getProperty("os.name", "").equals("Linux");
    private static final byte[] ACCESS_LIST = "system.posix_acl_access".getBytes(StandardCharsets.US_ASCII);
    private static final @Nullable SystemCalls CALLS = LINUX ? SystemCalls.find() : null;

    private ExtendedAttributes() {}

    /** Says whether the copy now has the attributes of the original, and none that its folder gave it. */
    static boolean copy(Path original, Path copy) throws IOException {
        if (!LINUX || !original.getFileSystem().equals(FileSystems.getDefault())) {
            copyUserAttributes(original, copy);
            return true;
        }
        return CALLS != null ? CALLS.copy(original, copy) : copyByProgram(original, copy);
    }

    private static boolean copyByProgram(Path original, Path copy) {
        return ChildProcess.succeeds(ChildProcess.builder(
                List.of("cp", "--attributes-only", "--preserve=mode,xattr", original.toString(), copy.toString())));
    }

    private static void copyUserAttributes(Path original, Path copy) throws IOException {
        UserDefinedFileAttributeView source = Files.getFileAttributeView(original, UserDefinedFileAttributeView.class);
        if (source == null) {
            return;
        }
        Iterable<String> names;
        try {
            names = source.list();
        } catch (FileSystemException unsupported) {
            return;
        }
        for (String name : names) {
            ByteBuffer value = ByteBuffer.allocate(source.size(name));
            source.read(name, value);
            Files.getFileAttributeView(copy, UserDefinedFileAttributeView.class).write(name, value.flip());
        }
    }

    private record SystemCalls(Method open, Method close, Method list, Method remove, Method copyAll) {
        private static final int READ_ONLY = 0;
        private static final int WRITE_ONLY = 1;

        static @Nullable SystemCalls find() {
            try {
                Class<?> calls = Class.forName("sun.nio.fs.UnixNativeDispatcher");
                Class<?> view = Class.forName("sun.nio.fs.UnixUserDefinedFileAttributeView");
                return new SystemCalls(
                        method(calls, "open", Class.forName("sun.nio.fs.UnixPath"), int.class, int.class),
                        method(calls, "close", int.class),
                        method(calls, "flistxattr", int.class, long.class, int.class),
                        method(calls, "fremovexattr", int.class, byte[].class),
                        method(view, "copyExtendedAttributes", int.class, int.class));
            } catch (ReflectiveOperationException | InaccessibleObjectException anotherJdk) {
                return null;
            }
        }

        boolean copy(Path original, Path copy) {
            try {
                Object from = open.invoke(null, original, Files.isReadable(original) ? READ_ONLY : WRITE_ONLY, 0);
                try {
                    Object to = open.invoke(null, copy, READ_ONLY, 0);
                    try {
                        return copyOpen(from, to);
                    } finally {
                        close.invoke(null, to);
                    }
                } finally {
                    close.invoke(null, from);
                }
            } catch (ReflectiveOperationException failed) {
                return false;
            }
        }

        /** The JDK passes over an attribute that it cannot set, so the lengths of the two lists of names are compared. */
        private boolean copyOpen(Object from, Object to) throws ReflectiveOperationException {
            if (namesLength(to) > 0) {
                try {
                    remove.invoke(null, to, ACCESS_LIST);
                } catch (InvocationTargetException notInherited) {
                    // It has only other attributes, such as a label.
                }
            }
            int wanted = namesLength(from);
            if (wanted > 0) {
                copyAll.invoke(null, from, to);
            }
            return namesLength(to) == wanted;
        }

        private int namesLength(Object descriptor) throws IllegalAccessException {
            try {
                return (Integer) list.invoke(null, descriptor, 0L, 0);
            } catch (InvocationTargetException unsupported) {
                return 0;
            }
        }

        private static Method method(Class<?> owner, String name, Class<?>... parameters) throws NoSuchMethodException {
            Method method = owner.getDeclaredMethod(name, parameters);
            method.setAccessible(true);
            return method;
        }
    }
}
