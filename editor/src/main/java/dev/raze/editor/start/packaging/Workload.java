package dev.raze.editor.start.packaging;

import dev.raze.editor.scripts.batch.StandardStream;
import dev.raze.editor.start.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The program of a {@link TrainingRun}: a script and the editor in one JVM, since an archive is made from one run. */
final class Workload {
    static final String EDITED = "Edited.java";
    static final String SCRIPTED = "scripted.txt";

    /** The argument that adds raze's other classes. An AOT cache goes without, since a JVM loads all of it at the start. */
    static final String EVERY_CLASS = "every-class";

    private static final String SCRIPT = """
            replace "one" "three"; replace /(t\\w+) two/i "$1!"
            each /^class/ { upper }; try { find "word"; line-end; insert "x"; undo }
            """;

    private Workload() {}

    public static void main(String[] args) throws IOException {
        raze("-i", "-e", SCRIPT, SCRIPTED);
        raze(EDITED, SCRIPTED);
        if (List.of(args).contains(EVERY_CLASS)) {
            try (JarFile own = new JarFile(System.getProperty("java.class.path"))) {
                own.stream().map(JarEntry::getName).forEach(Workload::load);
            }
        }
        System.exit(0);
    }

    private static void raze(String... arguments) {
        StandardStream nowhere = new StandardStream(OutputStream.nullOutputStream());
        Main.run(arguments, InputStream.nullInputStream(), nowhere, nowhere);
    }

    private static void load(String entry) {
        if (entry.endsWith(".class") && !entry.endsWith("-info.class")) {
            try {
                String name = entry.substring(0, entry.lastIndexOf('.')).replace('/', '.');
                Class.forName(name, false, Workload.class.getClassLoader());
            } catch (ClassNotFoundException | LinkageError missing) {
                // It stays out of the archive.
            }
        }
    }
}
