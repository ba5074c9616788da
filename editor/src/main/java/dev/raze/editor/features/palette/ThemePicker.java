package dev.raze.editor.features.palette;

import dev.raze.editor.display.view.Rect;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.save.Saver;
import dev.raze.editor.workbench.config.Setting;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Picker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Shows each theme as the list moves over it, and keeps the picked one in config.toml. */
final class ThemePicker extends Picker {
    private final String original;

    ThemePicker(Editor editor) {
        super(
                editor,
                "Theme:",
                editor.preferences.themeNames().stream()
                        .map(name -> new Item(name, "", "", () -> keep(editor, name)))
                        .toList());
        original = editor.preferences.settings().theme();
    }

    @Override
    public void opened() {
        super.opened();
        highlight(editor.preferences.themeNames().indexOf(original));
    }

    @Override
    public void fit(Rect screen) {
        super.fit(screen);
        Item item = highlighted();
        editor.preferences.set(Setting.THEME, item == null ? original : item.label());
    }

    @Override
    public void closed() {
        editor.preferences.set(Setting.THEME, original);
    }

    private static void keep(Editor editor, String theme) {
        editor.preferences.set(Setting.THEME, theme);
        Path file = editor.environment.configFile();
        try {
            editor.jobs.awaitWriting("Saving the theme", () -> write(file, theme));
        } catch (Failure failure) {
            throw new Failure(
                    "the theme lasts until the editor ends; cannot save " + file + ": " + failure.getMessage());
        }
        editor.messages.info("The theme " + theme + " is saved in " + file.getFileName());
    }

    private static void write(Path file, String theme) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
        } catch (IOException e) {
            throw new Failure(IoErrors.of(e));
        }
        LoadedFile old = Files.exists(file)
                ? Loader.load(file, null, Progress.NONE)
                : new LoadedFile(Text.of(ConfigText.template()), Encoding.UTF_8, Ending.LF, FileStamp.MISSING);
        Text changed = Text.of(ConfigText.withTheme(old.text().toString(), theme, old.ending()));
        Saver.save(file, changed, old.encoding(), old.stamp(), Progress.NONE);
    }
}
