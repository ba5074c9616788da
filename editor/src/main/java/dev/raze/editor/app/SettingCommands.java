package dev.raze.editor.app;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Spelling;
import dev.raze.editor.command.Args;
import dev.raze.editor.command.Command;
import dev.raze.editor.command.Param;
import dev.raze.editor.config.Setting;
import dev.raze.editor.syntax.Language;
import dev.raze.editor.text.Text;
import java.util.List;
import java.util.function.Function;

/** The commands that change settings, and those that explain the editor. */
final class SettingCommands {
    private static final Param SETTING = Param.required(Param.Type.NAME, "SETTING");

    private SettingCommands() {}

    static List<Command> commands() {
        return List.of(
                Action.of("help", "Show the keys and the commands", SettingCommands::help),
                Action.of(
                        "palette",
                        "Pick a command by fuzzy name, or type a script",
                        editor -> editor.open(new CommandPalette(editor))),
                Action.of(
                        "set",
                        "Change a setting until the editor ends",
                        SettingCommands::set,
                        SETTING,
                        Param.required(Param.Type.NAME, "VALUE")),
                Action.of("toggle", "Turn a setting on or off", SettingCommands::toggle, SETTING),
                Action.of("pick-theme", "Pick the colours", SettingCommands::pickTheme),
                Action.of(
                        "language",
                        "Set the buffer's language, for colours and comments",
                        SettingCommands::language,
                        Param.optional(Param.Type.NAME, "NAME")),
                Action.of(
                        "edit-config",
                        "Open config.toml; saving it applies it",
                        editor -> editor.opening.open(editor.environment.configFile())),
                Action.of("redraw", "Draw the whole screen again", editor -> editor.console.invalidate()));
    }

    static void reload(Editor editor) {
        editor.preferences.reload(editor.environment.configFile());
        for (Buffer buffer : editor.workspace.buffers()) {
            buffer.configure(editor.preferences.settings());
        }
        editor.complain(editor.preferences.problems());
    }

    private static void help(Editor editor) {
        if (editor.buffer().access == Buffer.Access.PAGE && editor.buffer().name.equals("help")) {
            FileCommands.close(editor);
        } else {
            editor.opening.page("help", Text.of(HelpPage.of(editor.preferences.keymap())), Language.MARKDOWN);
        }
    }

    private static void set(Editor editor, Args args) {
        change(editor, args.string(0), setting -> args.string(1));
    }

    private static void toggle(Editor editor, Args args) {
        change(
                editor,
                args.string(0),
                setting -> editor.preferences.settings().toggled(setting).get(setting));
    }

    private static void change(Editor editor, String name, Function<Setting, String> value) {
        try {
            Setting setting = Setting.named(name);
            editor.preferences.set(setting, value.apply(setting));
            String chosen = editor.preferences.settings().get(setting);
            for (Buffer buffer : editor.workspace.buffers()) {
                buffer.set(setting, chosen);
            }
            editor.pane().following = true;
            editor.say(name + " = " + chosen);
        } catch (IllegalArgumentException wrong) {
            throw new Failure(String.valueOf(wrong.getMessage()));
        }
    }

    private static void pickTheme(Editor editor) {
        List<Picker.Item> themes = editor.preferences.themeNames().stream()
                .map(name -> new Picker.Item(name, "", "", () -> change(editor, "theme", setting -> name)))
                .toList();
        editor.open(new Picker(editor, "Theme:", themes));
    }

    private static void language(Editor editor, Args args) {
        Buffer buffer = editor.buffer();
        if (!args.has(0)) {
            List<Picker.Item> languages = Language.all().stream()
                    .map(language -> new Picker.Item(language.id(), "", "", () -> buffer.setLanguage(language)))
                    .toList();
            editor.open(new Picker(editor, "Language:", languages));
            return;
        }
        Language named = Language.named(args.string(0));
        if (named == null) {
            throw new Failure(Spelling.unknown(
                    "language",
                    args.string(0),
                    Language.all().stream().map(Language::id).toList()));
        }
        buffer.setLanguage(named);
    }
}
