package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.base.Spelling;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.disk.XdgFolders;
import dev.raze.editor.storage.save.Saver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The saved macros: scripts in one folder. Each is read once, so that every file of a batch gets the same edit; make a
 * new store, which costs nothing, to see later changes. Any thread may use it.
 */
public final class Macros {
    private static final String SUFFIX = ".raze";
    private static final int LONGEST_NAME = 200;

    final IncludedFiles included;

    private final Registry registry;
    private final Path folder;
    private final Map<String, Block> loaded = new ConcurrentHashMap<>();

    public Macros(Registry registry, Path folder) {
        this(registry, folder, Path.of(""));
    }

    /** For scripts that {@code read} files from a working folder other than the process's. */
    public Macros(Registry registry, Path folder, Path workingFolder) {
        included = new IncludedFiles(workingFolder);
        this.registry = registry;
        this.folder = folder;
    }

    /** The user's macros. */
    public static Macros standard(Registry registry) {
        return new Macros(registry, XdgFolders.config().resolve("macros"));
    }

    /**
     * Where a macro is, or would be saved.
     *
     * @throws Failure if the name is not a plain file name
     */
    public Path path(String name) {
        try {
            if (isName(name)) {
                return folder.resolve(name + SUFFIX);
            }
        } catch (InvalidPathException e) {
            // The file system cannot encode the name, so it is refused like any other bad one.
        }
        throw new Refusal("'" + Quoting.visible(ScriptLexer.shortened(name))
                + "' cannot name a macro (use a short name with no slash and no dot in front)");
    }

    /**
     * A macro, parsed.
     *
     * @throws Failure if it is missing or broken
     */
    public Block load(String name) {
        return loaded.computeIfAbsent(name, this::read);
    }

    /** The files of those that have been loaded. */
    public List<Path> loadedFiles() {
        List<Path> files = new ArrayList<>();
        for (String name : loaded.keySet()) {
            files.add(path(name));
        }
        return files;
    }

    /** The names, in order. */
    public List<String> list() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(SUFFIX))
                    .map(file -> file.substring(0, file.length() - SUFFIX.length()))
                    .filter(Macros::isName)
                    .sorted()
                    .toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    /** Replaces any macro of that name, wholly or not at all, and gives its file. */
    public Path save(String name, String source) {
        Path file = path(name);
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new Failure("cannot make " + folder + ": " + IoErrors.of(e));
        }
        Saver.save(file, Text.of(source), Encoding.UTF_8, null, Progress.NONE);
        loaded.remove(name);
        return file;
    }

    private Block read(String name) {
        Path file = path(name);
        if (!Files.exists(file)) {
            throw new Refusal(Spelling.unknown("macro", name, list()) + " in " + folder);
        }
        return Parser.parse(registry, name + SUFFIX, source(file));
    }

    private static String source(Path file) {
        try {
            return Scripts.read(file);
        } catch (Failure e) {
            throw new Refusal("cannot read " + file + ": " + e.getMessage());
        }
    }

    private static boolean isName(String name) {
        return !name.isEmpty()
                && Utf8.encode(name).length <= LONGEST_NAME
                && !name.startsWith(".")
                && name.indexOf('/') < 0
                && name.indexOf('\\') < 0
                && Quoting.visible(name).equals(name);
    }
}
