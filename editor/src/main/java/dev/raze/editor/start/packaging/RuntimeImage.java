package dev.raze.editor.start.packaging;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Links a Java runtime with just the modules that the class path uses. The argument is the folder to make. */
final class RuntimeImage {
    /** No class names these: the first holds most encodings, and JLine reaches signals in the second by reflection. */
    private static final String UNSEEN_MODULES = "jdk.charsets,jdk.unsupported";

    private RuntimeImage() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(args[0]);
        Folders.delete(folder);
        String modules = usedModules() + "," + UNSEEN_MODULES;
        run(
                "jlink",
                List.of(
                        "--add-modules",
                        modules,
                        "--output",
                        folder.toString(),
                        "--no-header-files",
                        "--no-man-pages",
                        "--strip-java-debug-attributes"));
        // The JDK's own classes as an archive, for the starts before raze has made its own.
        Process dump = new ProcessBuilder(folder.resolve("bin/java").toString(), "-Xshare:dump")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (dump.waitFor() != 0) {
            throw new IOException("the new runtime cannot archive its classes");
        }
    }

    private static String usedModules() throws IOException {
        String release = Integer.toString(Runtime.version().feature());
        List<String> arguments =
                new ArrayList<>(List.of("--print-module-deps", "--ignore-missing-deps", "--multi-release", release));
        arguments.addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));
        return run("jdeps", arguments).strip().lines().reduce("", (earlier, last) -> last);
    }

    private static String run(String name, List<String> arguments) throws IOException {
        ToolProvider tool = ToolProvider.findFirst(name).orElseThrow(() -> new IOException("this JDK has no " + name));
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output);
        if (tool.run(writer, writer, arguments.toArray(String[]::new)) != 0) {
            throw new IOException(name + " failed: " + output);
        }
        return output.toString();
    }
}
