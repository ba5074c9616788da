package dev.raze.editor.app;

import dev.raze.editor.base.Failure;
import dev.raze.editor.config.Config;
import dev.raze.editor.config.Setting;
import dev.raze.editor.config.Settings;
import dev.raze.editor.script.ScriptFailure;
import dev.raze.editor.terminal.Key;
import dev.raze.editor.view.Theme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The settings, keys and theme in force: those of config.toml, and what commands have changed since. */
final class Preferences {
    private final List<String> problems = new ArrayList<>();
    private Config config = Config.DEFAULT;
    private Settings settings = Settings.DEFAULT;
    private Theme theme = Theme.standard();
    private Keymap keymap = new Keymap();

    static Preferences read(Path file) {
        Preferences preferences = new Preferences();
        preferences.apply(file);
        return preferences;
    }

    void reload(Path file) {
        problems.clear();
        keymap = new Keymap();
        apply(file);
    }

    Settings settings() {
        return settings;
    }

    Theme theme() {
        return theme;
    }

    List<String> themeNames() {
        return config.themeNames();
    }

    Keymap keymap() {
        return keymap;
    }

    /** The mistakes in the file. */
    List<String> problems() {
        return problems;
    }

    /** Throws {@link IllegalArgumentException} with a message for the user, if the value is wrong. */
    void set(Setting setting, String value) {
        Settings changed = settings.with(setting, value);
        theme = config.theme(changed.theme());
        settings = changed;
    }

    private void apply(Path file) {
        config = Config.load(file);
        settings = config.settings();
        theme = config.theme();
        problems.addAll(config.problems());
        for (Config.Binding binding : config.bindings()) {
            try {
                keymap.bind(Key.parse(binding.key()), binding.script());
            } catch (IllegalArgumentException | Failure wrong) {
                String cause = wrong instanceof ScriptFailure script ? script.reason() : wrong.getMessage();
                problems.add(file.getFileName() + ":" + binding.line() + ": " + cause);
            }
        }
    }
}
