package dev.raze.editor.features.formatting;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.storage.disk.IoErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** The edition that {@code cargo fmt} gives rustfmt for a file. rustfmt by itself does not read Cargo.toml. */
final class RustEdition {
    private static final String MANIFEST = "Cargo.toml";

    /** Cargo's, for a package that names none. */
    private static final String FIRST = "2015";

    /** For a file in no package. It has the style of rustfmt's default, and reads newer syntax too. */
    private static final String LOOSE = "2021";

    private RustEdition() {}

    /** Empty where rustfmt's own settings name it. */
    static String of(Path file) {
        Path crate = ProgramFormatter.nearestWith(file, List.of(MANIFEST));
        if (crate == null || valueIn(crate.resolve(MANIFEST), "package") == null) {
            return isInSettings(file) ? "" : LOOSE;
        }
        Object edition = valueIn(crate.resolve(MANIFEST), "package.edition");
        if (edition instanceof TomlTable) {
            edition = inherited(crate);
        }
        return edition instanceof String year ? year : FIRST;
    }

    private static @Nullable Object inherited(Path crate) {
        Path start = valueIn(crate.resolve(MANIFEST), "package.workspace") instanceof String way
                ? crate.resolve(way).normalize()
                : crate;
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            Object edition = valueIn(folder.resolve(MANIFEST), "workspace.package.edition");
            if (edition != null) {
                return edition;
            }
        }
        return null;
    }

    private static boolean isInSettings(Path file) {
        List<String> names = List.of("rustfmt.toml", ".rustfmt.toml");
        Path folder = ProgramFormatter.nearestWith(file, names);
        return folder != null && names.stream().anyMatch(name -> valueIn(folder.resolve(name), "edition") != null);
    }

    private static @Nullable Object valueIn(Path file, String key) {
        try {
            return Files.isRegularFile(file) ? Toml.parse(file).get(key) : null;
        } catch (IOException e) {
            throw new Failure("cannot read " + file + ": " + IoErrors.of(e));
        }
    }
}
