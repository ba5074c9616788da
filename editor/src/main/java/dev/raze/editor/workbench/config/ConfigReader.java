package dev.raze.editor.workbench.config;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.Theme;
import dev.raze.editor.engine.base.Spelling;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.syntax.Token;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the entries of config.toml into a {@link Config}. */
final class ConfigReader {
    private static final List<String> TABLES = List.of("keys", "commands", "languages", "themes");

    private final ConfigProblems problems;
    private final Map<String, Theme> themes = new HashMap<>();
    private final List<Config.Binding> bindings = new ArrayList<>();
    private final List<Config.Binding> commands = new ArrayList<>();
    private final LanguageReader languages = new LanguageReader();
    private Settings settings = Settings.DEFAULT;

    private ConfigReader(ConfigProblems problems) {
        this.problems = problems;
    }

    static Config read(Path file, boolean withLanguageFiles) {
        ConfigProblems problems = new ConfigProblems(String.valueOf(file.getFileName()));
        ConfigReader reader = new ConfigReader(problems);
        List<TomlEntry> entries = Files.exists(file) ? TomlEntry.read(file, problems) : List.of();
        if (withLanguageFiles) {
            reader.languages.addFolder(Config.languageFolder(file));
        }
        // Tables first, since a setting may name a theme from further down.
        problems.each(entries, reader::table);
        problems.each(entries, reader::setting);
        Languages languages = reader.languages.languages();
        List<String> messages = problems.messages();
        messages.addAll(reader.languages.problems());
        return new Config(
                reader.settings,
                Map.copyOf(reader.themes),
                List.copyOf(reader.bindings),
                List.copyOf(reader.commands),
                languages,
                messages);
    }

    /** Enough of the config to look themes up. */
    private Config config() {
        return new Config(settings, themes, bindings, commands, Languages.BUILT_IN, List.of());
    }

    private void table(TomlEntry entry) {
        if (entry.key().equals("keys")) {
            problems.each(entry.entries(), key -> bindings.add(binding(key)));
        } else if (entry.key().equals("commands")) {
            problems.each(entry.entries(), this::command);
        } else if (entry.key().equals("themes")) {
            problems.each(entry.entries(), this::theme);
        } else if (entry.key().equals("languages")) {
            problems.each(entry.entries(), table -> languages.addTable(table, problems));
        } else if (entry.isTable()) {
            throw new IllegalArgumentException(Spelling.unknown("table", entry.key(), TABLES));
        }
    }

    private void setting(TomlEntry entry) {
        if (entry.isTable()) {
            return;
        }
        Setting setting = Setting.named(entry.key());
        if (setting == Setting.THEME) {
            config().theme(entry.scalar());
        }
        settings = settings.with(setting, entry.scalar());
    }

    private void command(TomlEntry entry) {
        if (!entry.key().matches("[A-Za-z][A-Za-z0-9-]*")) {
            throw new IllegalArgumentException("a command's name is letters, digits and hyphens, as in test-file");
        }
        commands.add(script(entry));
    }

    private static Config.Binding binding(TomlEntry entry) {
        for (Setting setting : Setting.values()) {
            if (setting.key().equals(entry.key())) {
                throw new IllegalArgumentException("'" + entry.key() + "' is a setting: put it above the first table");
            }
        }
        return script(entry);
    }

    private static Config.Binding script(TomlEntry entry) {
        if (entry.string().indexOf('\uFFFD') >= 0) {
            throw new IllegalArgumentException("this line is not in UTF-8; save the file as UTF-8");
        }
        return new Config.Binding(entry.key(), entry.string(), entry.line());
    }

    private void theme(TomlEntry table) {
        String name = table.key();
        List<TomlEntry> entries = table.entries();
        themes.put(name, Theme.names().contains(name) ? config().theme(name) : Theme.standard());
        problems.each(entries, entry -> {
            if (entry.key().equals("base")) {
                themes.put(name, config().theme(entry.string()));
            }
        });
        problems.each(entries, entry -> {
            if (entry.key().equals("syntax")) {
                problems.each(entry.entries(), token -> tokenStyle(name, token));
            } else if (!entry.key().equals("base")) {
                roleStyle(name, entry);
            }
        });
    }

    private void roleStyle(String theme, TomlEntry entry) {
        if (Spelling.all(Token.values()).contains(entry.key())
                && !Spelling.all(Role.values()).contains(entry.key())) {
            throw new IllegalArgumentException("'" + entry.key() + "' belongs in [themes." + theme + ".syntax]");
        }
        Role role = Spelling.constant("part of the screen", entry.key(), Role.values());
        themes.put(theme, config().theme(theme).with(role, StyleParser.parse(entry.string())));
    }

    private void tokenStyle(String theme, TomlEntry entry) {
        Token token = Spelling.constant("kind of syntax", entry.key(), Token.values());
        themes.put(theme, config().theme(theme).with(token, StyleParser.parse(entry.string())));
    }
}
