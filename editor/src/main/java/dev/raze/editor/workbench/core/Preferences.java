package dev.raze.editor.workbench.core;

import dev.raze.editor.display.terminal.ColourReport;
import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Theme;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.interpreter.Parser;
import dev.raze.editor.scripts.interpreter.ScriptFailure;
import dev.raze.editor.workbench.config.Config;
import dev.raze.editor.workbench.config.Setting;
import dev.raze.editor.workbench.config.Settings;
import dev.raze.editor.workbench.keys.Keymap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings, keys and theme in force: those of config.toml, and what commands have changed since. */
public final class Preferences {
    private Config config;
    private Settings settings;
    private Theme theme;
    private @Nullable ColourReport terminalText;
    private @Nullable ColourReport terminalBackground;
    private Keymap keymap;
    private @Nullable Registry commands;

    /** The keys' scripts are not parsed yet, so that the first frame needs no commands. See {@link #check}. */
    public Preferences(Config config) {
        this.config = config;
        settings = config.settings();
        theme = config.theme();
        keymap = keymapOf(config, null, new ArrayList<>());
    }

    /** Takes another config, and forgets what commands have changed. Then call {@link #check}. */
    public void replace(Config other) {
        config = other;
        settings = other.settings();
        theme = fitted(other.theme());
    }

    /** Gives every mistake in the config. A key whose script is wrong keeps its standard one. */
    public List<String> check(Registry registry) {
        List<String> problems = new ArrayList<>(config.problems());
        commands = UserCommands.addTo(registry, config.commands(), problems);
        keymap = keymapOf(config, commands, problems);
        return problems;
    }

    /** The built-in commands and the user's own. Null until the config has been checked. */
    @Nullable
    Registry commands() {
        return commands;
    }

    public Settings settings() {
        return settings;
    }

    public Languages languages() {
        return config.languages();
    }

    public Theme theme() {
        return theme;
    }

    public void noteTerminalColour(ColourReport colour) {
        if (colour.isBackground()) {
            terminalBackground = colour;
        } else {
            terminalText = colour;
        }
        theme = fitted(config.theme(settings.theme()));
    }

    public List<String> themeNames() {
        return config.themeNames();
    }

    public Keymap keymap() {
        return keymap;
    }

    /** Throws {@link IllegalArgumentException} with a message for the user, if the value is wrong. */
    public void set(Setting setting, String value) {
        Settings changed = settings.with(setting, value);
        theme = fitted(config.theme(changed.theme()));
        settings = changed;
    }

    private Theme fitted(Theme chosen) {
        return terminalText == null || terminalBackground == null
                ? chosen
                : chosen.onTerminal(terminalText.rgb(), terminalBackground.rgb());
    }

    private static Keymap keymapOf(Config config, @Nullable Registry registry, List<String> problems) {
        Keymap keymap = new Keymap();
        for (Config.Binding binding : config.bindings()) {
            try {
                Key key = Key.parse(binding.key());
                keymap.bind(
                        key,
                        binding.script(),
                        registry == null ? null : Parser.parseForEditor(registry, key.name(), binding.script()));
            } catch (IllegalArgumentException | Failure wrong) {
                String cause = wrong instanceof ScriptFailure script ? script.reason() : wrong.getMessage();
                problems.add(Environment.CONFIG_FILE + ":" + binding.line() + ": " + cause);
            }
        }
        return keymap;
    }
}
