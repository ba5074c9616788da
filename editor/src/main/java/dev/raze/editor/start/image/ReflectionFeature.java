package dev.raze.editor.start.image;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.services.LanguageClient;
import org.graalvm.nativeimage.hosted.Feature;
import org.graalvm.nativeimage.hosted.RuntimeJNIAccess;
import org.graalvm.nativeimage.hosted.RuntimeProxyCreation;
import org.graalvm.nativeimage.hosted.RuntimeReflection;
import org.graalvm.nativeimage.hosted.RuntimeResourceAccess;

/** Runs in the image builder, and tells it what is reached by name. Classes are found in the jars, so no list can age. */
public final class ReflectionFeature implements Feature {
    /** What Gson, LSP4J and picocli inspect. LSP4J's launchers are not used. */
    private static final Pattern INSPECTED =
            Pattern.compile("(org/eclipse/lsp4j/(?!.*Launcher)|dev/raze/editor/(lsp/|start/cli/Options))[^-]*\\.class");

    @Override
    public void beforeAnalysis(BeforeAnalysisAccess access) {
        String zstdLibrary = "linux/" + System.getProperty("os.arch") + "/libzstd-jni";
        for (Path jar : access.getApplicationClassPath()) {
            for (String entry : entries(jar)) {
                if (INSPECTED.matcher(entry).matches()) {
                    open(access.findClassByName(entry.replace(".class", "").replace('/', '.')));
                } else if (entry.startsWith(zstdLibrary)) {
                    RuntimeResourceAccess.addResource(getClass().getModule(), entry);
                } else if (entry.matches("com/github/luben/zstd/\\w+StreamNoFinalizer\\.class")) {
                    Class<?> stream =
                            access.findClassByName(entry.replace(".class", "").replace('/', '.'));
                    RuntimeJNIAccess.register(stream);
                    RuntimeJNIAccess.register(stream.getDeclaredFields());
                }
            }
        }

        // For JLine's Signals.
        Class<?> handler = access.findClassByName("sun.misc.SignalHandler");
        open(handler);
        RuntimeProxyCreation.register(handler);
        open(access.findClassByName("sun.misc.Signal"), "handle");

        // For Gson, which makes objects that have no plain constructor.
        open(access.findClassByName("sun.misc.Unsafe"), "allocateInstance");

        // For ExtendedAttributes.
        RuntimeReflection.register(access.findClassByName("sun.nio.fs.UnixPath"));
        openMethods(
                access.findClassByName("sun.nio.fs.UnixNativeDispatcher"),
                "open",
                "close",
                "flistxattr",
                "fremovexattr");
        openMethods(access.findClassByName("sun.nio.fs.UnixUserDefinedFileAttributeView"), "copyExtendedAttributes");
    }

    /** Opens fields and constructors. Methods are large, and are called by name only on the ends of the protocol. */
    private static void open(Class<?> type, String... methods) {
        openMethods(type, methods);
        RuntimeReflection.register(type.getDeclaredFields());
        RuntimeReflection.register(type.getDeclaredConstructors());
        if (type.isInterface()
                || type.isEnum()
                || LanguageClient.class.isAssignableFrom(type)
                || type.getName().contains(".cli.")) {
            RuntimeReflection.register(type.getDeclaredMethods());
        }
        if (type.isInterface() && type.getName().matches("(org\\.eclipse|dev\\.raze).*(Server|Service)")) {
            RuntimeProxyCreation.register(type, Endpoint.class);
        }
    }

    private static void openMethods(Class<?> type, String... names) {
        RuntimeReflection.register(type);
        RuntimeReflection.register(Stream.of(type.getDeclaredMethods())
                .filter(method -> List.of(names).contains(method.getName()))
                .toArray(Method[]::new));
    }

    private static List<String> entries(Path jar) {
        if (!jar.toString().endsWith(".jar")) {
            return List.of();
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
