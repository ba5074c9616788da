package dev.raze.editor.features.palette;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.config.Config;
import dev.raze.editor.workbench.config.Setting;
import dev.raze.editor.workbench.config.Settings;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Picker;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** The commands that change settings, and those that explain the editor. */
public final class SettingsFeature implements Feature, BufferListener {
    private static final Param SETTING = Param.required(Param.Type.NAME, "SETTING");

    private final Editor editor;
    private final BufferOpener opener;

    public SettingsFeature(Editor editor, BufferOpener opener) {
        this.editor = editor;
        this.opener = opener;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Settings and help",
                List.of(
                        Action.of("help", "Show the keys and the commands", this::help),
                        Action.of(
                                "palette",
                                "Pick a command by fuzzy name, or type a script",
                                () -> editor.overlays.open(new CommandPalette(editor))),
                        Action.of(
                                "set",
                                "Change a setting until the editor ends",
                                this::set,
                                SETTING,
                                Param.required(Param.Type.NAME, "VALUE")),
                        Action.of("toggle", "Turn a setting on or off", this::toggle, SETTING),
                        Action.of(
                                "pick-theme",
                                "Pick the colours, and keep them",
                                () -> editor.overlays.open(new ThemePicker(editor))),
                        Action.of(
                                "language",
                                "Set the buffer's language, for colours and comments",
                                this::language,
                                Param.optional(Param.Type.NAME, "NAME")),
                        Action.of("edit-config", "Open config.toml; saving it applies it", this::editConfig),
                        Action.of("redraw", "Draw the whole screen again", () -> editor.console.invalidate())));
    }

    @Override
    public void start() {
        editor.workspace.listen(this);
        editor.messages.error(editor.preferences.check(editor.registry()));
    }

    /** Saving config.toml or a language's file applies it. */
    @Override
    public void saved(Buffer buffer) {
        BackingFile file = buffer.file();
        Path path = editor.environment.configFile();
        if (file != null && editor.awaitIo("Reading the settings", () -> holdsSettings(file, path))) {
            editor.configure(editor.awaitIo("Reading the settings", () -> Config.load(path)));
            editor.messages.error(editor.preferences.check(editor.registry()));
        }
    }

    private static boolean holdsSettings(BackingFile file, Path config) {
        String name = String.valueOf(file.path.getFileName());
        FileIdentity saved = FileIdentity.of(file.path);
        return saved.equals(FileIdentity.of(config))
                || (name.endsWith(".toml")
                        && saved.equals(
                                FileIdentity.of(Config.languageFolder(config).resolve(name))));
    }

    private void help() {
        if (editor.buffer().access() == Buffer.Access.PAGE
                && editor.buffer().name().equals("help")) {
            editor.close(editor.buffer());
        } else {
            editor.showPage(
                    "help",
                    Text.of(HelpPage.of(editor.preferences.keymap(), editor.namedCommands())),
                    Language.MARKDOWN);
        }
    }

    private void set(Args args) {
        change(args.string(0), setting -> args.string(1));
    }

    private void toggle(Args args) {
        change(args.string(0), setting -> settingsFor(setting).toggled(setting).get(setting));
    }

    /** Soft wrap is each buffer's own. */
    private Settings settingsFor(Setting setting) {
        return setting == Setting.SOFT_WRAP ? editor.buffer().settings() : editor.preferences.settings();
    }

    private void change(String name, Function<Setting, String> value) {
        try {
            Setting setting = Setting.named(name);
            String chosen =
                    settingsFor(setting).with(setting, value.apply(setting)).get(setting);
            if (setting == Setting.SOFT_WRAP) {
                editor.buffer().set(setting, chosen);
            } else {
                editor.preferences.set(setting, chosen);
                editor.workspace.buffers().forEach(buffer -> buffer.set(setting, chosen));
            }
            editor.pane().setFollowing(true);
            editor.messages.info(name + " = " + chosen);
        } catch (IllegalArgumentException wrong) {
            throw new Failure(String.valueOf(wrong.getMessage()));
        }
    }

    /** A file that does not exist yet starts as a template, which is saved only if the user does so. */
    private void editConfig() {
        opener.open(editor.environment.configFile());
        Buffer buffer = editor.buffer();
        if (buffer.file() != null
                && !buffer.file().stamp().exists()
                && buffer.text().length() == 0
                && buffer.access() == Buffer.Access.EDITABLE) {
            State empty = editor.executor.awaitState();
            Change filled = Change.on(empty.text())
                    .replace(0, 0, Text.of(ConfigText.template()))
                    .build();
            editor.executor.commit(Block.of(), empty.apply(filled, Selections.START));
        }
    }

    private void language(Args args) {
        Buffer buffer = editor.buffer();
        if (!args.has(0)) {
            List<Picker.Item> languages = editor.preferences.languages().all().stream()
                    .map(language -> new Picker.Item(language.id(), "", "", () -> setLanguage(buffer, language)))
                    .toList();
            editor.overlays.open(new Picker(editor, "Language:", languages));
            return;
        }
        setLanguage(buffer, editor.preferences.languages().require(args.string(0)));
    }

    private void setLanguage(Buffer buffer, Language language) {
        buffer.chooseLanguage(language);
        buffer.configure(editor.preferences.settings());
    }
}
