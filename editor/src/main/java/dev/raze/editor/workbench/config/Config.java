package dev.raze.editor.workbench.config;

import dev.raze.editor.display.view.Theme;
import dev.raze.editor.engine.base.Spelling;
import dev.raze.editor.engine.syntax.Languages;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * What config.toml says. An invalid entry is reported and ignored; the others still apply.
 *
 * @param ownThemes the user's themes, which may replace built-in ones
 * @param bindings in the file's order, with neither key nor script checked
 * @param commands the user's own, likewise unchecked
 * @param problems each as {@code config.toml:LINE: cause}, in the file's order
 */
public record Config(
        Settings settings,
        Map<String, Theme> ownThemes,
        List<Binding> bindings,
        List<Binding> commands,
        Languages languages,
        List<String> problems) {
    public static final Config DEFAULT =
            new Config(Settings.DEFAULT, Map.of(), List.of(), List.of(), Languages.BUILT_IN, List.of());

    /** An entry of {@code [keys]} or {@code [commands]}. Lines count from 1. */
    public record Binding(String key, String script, int line) {}

    /** Reads a file, and the languages beside it. Without either it gives the defaults, and loads no parser. */
    public static Config load(Path file) {
        return Files.exists(file) || Files.exists(languageFolder(file)) ? ConfigReader.read(file, true) : DEFAULT;
    }

    /** Enough for the first frame. Its problems may name languages that the files would have added. */
    public static Config loadWithoutLanguageFiles(Path file) {
        return Files.exists(file) ? ConfigReader.read(file, false) : DEFAULT;
    }

    /** Where the user's language files are, given where config.toml is. */
    public static Path languageFolder(Path file) {
        return file.resolveSibling("languages");
    }

    /** The theme that the settings name. */
    public Theme theme() {
        return theme(settings.theme());
    }

    /**
     * The user's or the built-in theme with a name.
     *
     * @throws IllegalArgumentException with a message for the user, if there is none
     */
    public Theme theme(String name) {
        Theme theme = ownThemes.containsKey(name) ? ownThemes.get(name) : Theme.named(name);
        if (theme == null) {
            throw new IllegalArgumentException(Spelling.unknown("theme", name, themeNames()));
        }
        return theme;
    }

    public List<String> themeNames() {
        TreeSet<String> names = new TreeSet<>(Theme.names());
        names.addAll(ownThemes.keySet());
        return new ArrayList<>(names);
    }
}
