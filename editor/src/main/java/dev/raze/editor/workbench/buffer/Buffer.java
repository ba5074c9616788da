package dev.raze.editor.workbench.buffer;

import dev.raze.editor.display.view.LayoutOptions;
import dev.raze.editor.display.view.Viewport;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Conventions;
import dev.raze.editor.storage.compression.Container;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.workbench.config.EditorConfig;
import dev.raze.editor.workbench.config.IndentChooser;
import dev.raze.editor.workbench.config.IndentStyle;
import dev.raze.editor.workbench.config.Setting;
import dev.raze.editor.workbench.config.Settings;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An open text: its document, the file that it came from, and how it is written. */
public final class Buffer {
    private String name;

    private @Nullable BackingFile file;

    private Encoding encoding = Encoding.UTF_8;
    /** Whether the user named it, so that it holds when the file is read again. */
    private boolean encodingIsChosen;

    private boolean guessIsDoubtful;
    private boolean languageIsChosen;

    private Conventions conventions = Conventions.standard(Ending.LF).with(SyntaxIndex.forEditor(Language.PLAIN));
    Viewport viewport = Viewport.START;
    private Access access = Access.EDITABLE;

    private @Nullable PendingLoad loading;

    private boolean cursorIsPlaced;
    private boolean isUntitled;
    private int holds;
    private final FieldValues fields = new FieldValues();
    /** Null until the workspace has it. */
    private @Nullable BufferEvents events;

    private Document document;
    private Settings settings;

    /** What a command has made soft-wrap for this buffer alone. */
    private @Nullable String softWrap;

    public enum Access {
        EDITABLE,
        READ_ONLY,
        /** Something to read that the editor made, such as help. Esc closes it. */
        PAGE
    }

    public Buffer(String name, Text text, Settings settings, long now) {
        this.name = name;
        this.settings = settings;
        document = Document.of(text, now);
    }

    public static Buffer unnamed(Settings settings, long now) {
        Buffer buffer = new Buffer("untitled", Text.EMPTY, settings, now);
        buffer.isUntitled = true;
        buffer.configure(settings);
        return buffer;
    }

    public String name() {
        return name;
    }

    public @Nullable BackingFile file() {
        return file;
    }

    public Encoding encoding() {
        return encoding;
    }

    public boolean encodingIsChosen() {
        return encodingIsChosen;
    }

    public Conventions conventions() {
        return conventions;
    }

    public Access access() {
        return access;
    }

    public @Nullable PendingLoad loading() {
        return loading;
    }

    public Document document() {
        return document;
    }

    public Text text() {
        return document.text();
    }

    public Settings settings() {
        return settings;
    }

    public Language language() {
        return conventions.language();
    }

    public @Nullable Path path() {
        return file == null ? null : file.path;
    }

    /** Its name without the folders. */
    public String shortName() {
        return file == null ? name : String.valueOf(file.path.getFileName());
    }

    /** What to read the file in, or null to detect that. */
    public @Nullable Encoding knownEncoding() {
        return encodingIsChosen && file != null ? file.encoding() : null;
    }

    /** The saved text, with the encoding in which its file has it. */
    public Decoded saved() {
        return new Decoded(document.history().saved().text(), file == null ? encoding : file.encoding());
    }

    /** Whether the encoding is a guess that may well be wrong. */
    public boolean encodingIsDoubtful() {
        return guessIsDoubtful && !encodingIsChosen;
    }

    /** Whether closing it would lose something. */
    public boolean isModified() {
        return document.isModified() || (file != null && (file.isGone() || !encoding.equals(file.encoding())));
    }

    /** Whether this is the empty buffer that the editor starts with, still untouched. */
    public boolean isBlank() {
        return file == null
                && isUntitled
                && text().length() == 0
                && document.history().versions().size() == 1;
    }

    /** Only {@link Workspace} calls this, since panes have to follow. */
    void update(Document changed, Conventions written, Delta delta) {
        document = changed;
        conventions = written;
        viewport = viewport.map(delta);
    }

    void joinWorkspace(BufferEvents listeners) {
        events = listeners;
    }

    FieldValues fields() {
        return fields;
    }

    /** A feature's state, which is created if the buffer has none yet. */
    public <T> T get(BufferField<T> field) {
        T value = fields.find(field);
        if (value == null) {
            value = field.create.apply(this);
            fields.set(field, value);
        }
        return value;
    }

    /** A feature's state, if the buffer has any. */
    public <T> @Nullable T find(BufferField<T> field) {
        return fields.find(field);
    }

    public <T> void set(BufferField<T> field, T value) {
        fields.set(field, value);
    }

    public void remove(BufferField<?> field) {
        fields.remove(field);
    }

    /** Keeps appends and reloads off the text, until the action that it gives is run, once. */
    public Runnable hold() {
        holds++;
        return () -> holds--;
    }

    public boolean isHeld() {
        return holds > 0;
    }

    /** Whether the user has said where the cursor goes, so that the stored place does not count. */
    public boolean cursorIsPlaced() {
        return cursorIsPlaced;
    }

    public void markCursorPlaced() {
        cursorIsPlaced = true;
    }

    /** Gives it another file or none, as a rename or a save under a new name does. */
    public void setFile(String newName, @Nullable BackingFile newFile) {
        Path before = path();
        name = newName;
        file = newFile;
        announce(listener -> listener.fileChanged(this, before));
    }

    public void setAccess(Access allowed) {
        access = allowed;
    }

    /** Says that the text is only the file's head until a load ends, or with null that it has ended. */
    public void setLoading(@Nullable PendingLoad load) {
        loading = load;
    }

    /** Sets what the next save writes. */
    public void setEncoding(Encoding next) {
        encoding = next;
    }

    public void setEncodingIsChosen(boolean chosen) {
        encodingIsChosen = chosen;
    }

    /** Sets what the next save writes, as the user's own choice. */
    public void chooseEncoding(Encoding chosen) {
        encoding = chosen;
        encodingIsChosen = true;
    }

    /** Takes on how a file that has just been read is written. */
    public void adopt(LoadedFile loaded) {
        // An empty file has no habits of its own to keep.
        boolean isEmpty = loaded.text().length() == 0
                && (encodingIsChosen || loaded.encoding().equals(Encoding.UTF_8));
        String charset = isEmpty && !encodingIsChosen ? project().charset() : null;
        Ending ending = isEmpty ? project().endOfLine() : null;
        encoding = charset != null ? Encoding.named(charset) : loaded.encoding();
        guessIsDoubtful = loaded.doubtful();
        conventions = conventions.with(ending != null ? ending : loaded.ending());
        if (file != null) {
            file.markInSync(loaded);
            file.setEncoding(encoding);
        }
    }

    /** Takes the editor's settings, under the language's and what the project's .editorconfig says. */
    public void configure(Settings general) {
        settings = project().applyTo(general.forLanguage(language()));
        if (softWrap != null) {
            settings = settings.with(Setting.SOFT_WRAP, softWrap);
        }
        conventions = conventions.withTextWidth(settings.textWidth());
        boolean sizeIsGiven = project().setsIndentSize() || general.indentStyle() == IndentStyle.SPACES;
        conventions = conventions.with(indentChooser().choose(sizeIsGiven, false));
        announce(listener -> listener.settingsChanged(this));
    }

    /** A command overrules the project and what was detected. */
    public void set(Setting setting, String value) {
        settings = settings.with(setting, value);
        if (setting == Setting.TAB_WIDTH) {
            conventions = conventions.withTabWidth(settings.tabWidth());
        } else if (setting == Setting.TEXT_WIDTH) {
            conventions = conventions.withTextWidth(settings.textWidth());
        } else if (setting == Setting.SOFT_WRAP) {
            softWrap = value;
        } else if (setting == Setting.INDENT_STYLE || setting == Setting.INDENT_SIZE) {
            conventions = conventions.with(indentChooser().choose(true, true));
        }
        announce(listener -> listener.settingsChanged(this));
    }

    private IndentChooser indentChooser() {
        return new IndentChooser(text(), language(), settings, project());
    }

    private EditorConfig project() {
        return file == null ? EditorConfig.NONE : file.editorConfig;
    }

    /** Does nothing once the user has chosen one. */
    public void detectLanguage(Languages languages) {
        if (languageIsChosen) {
            return;
        }
        String fullName = Objects.toString(path(), "");
        Container container = file == null ? null : file.container();
        setLanguage(languages.detect(container == null ? fullName : container.innerName(fullName), text()));
    }

    /** Takes its language from another set, in which it may be defined otherwise, or be another one. */
    public void renewLanguage(Languages languages) {
        if (languageIsChosen || access == Access.PAGE) {
            setLanguage(Objects.requireNonNullElse(languages.named(language().id()), Language.PLAIN));
        } else {
            detectLanguage(languages);
        }
    }

    public void chooseLanguage(Language chosen) {
        languageIsChosen = true;
        setLanguage(chosen);
    }

    public void setLanguage(Language chosen) {
        conventions = conventions.withComment(null).with(SyntaxIndex.forEditor(chosen));
        announce(listener -> listener.languageChanged(this));
    }

    /** Listeners hear nothing of a buffer before it has opened. */
    private void announce(Consumer<BufferListener> event) {
        if (events != null && loading == null) {
            events.tell(event);
        }
    }

    public LayoutOptions layoutOptions() {
        return new LayoutOptions(
                conventions.tabWidth(),
                settings.softWrap(),
                settings.lineNumbers() && access != Access.PAGE,
                settings.showWhitespace(),
                settings.scrollMargin(),
                language().isProse() || language().isPlain() ? 0 : settings.pinnedLines());
    }
}
