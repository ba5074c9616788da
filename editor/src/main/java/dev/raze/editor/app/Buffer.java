package dev.raze.editor.app;

import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Document;
import dev.raze.editor.command.Conventions;
import dev.raze.editor.command.Indentation;
import dev.raze.editor.config.EditorConfig;
import dev.raze.editor.config.IndentStyle;
import dev.raze.editor.config.Setting;
import dev.raze.editor.config.Settings;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.file.LoadedFile;
import dev.raze.editor.syntax.Highlighter;
import dev.raze.editor.syntax.Highlights;
import dev.raze.editor.syntax.Language;
import dev.raze.editor.text.Ending;
import dev.raze.editor.text.Text;
import dev.raze.editor.view.LayoutOptions;
import dev.raze.editor.view.Viewport;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An open text: its document, the file that it came from, and how it is written and coloured. */
final class Buffer {
    private static final int FIRST_LINE_BYTES = 200;

    final ChangeMarks changeMarks = new ChangeMarks();
    String name;

    @Nullable
    BackingFile source;

    Encoding encoding = Encoding.UTF_8;
    /** Whether the user named it, so that it holds when the file is read again. */
    boolean encodingIsChosen;

    Conventions conventions = Conventions.standard(Ending.LF);
    Viewport viewport = Viewport.START;
    Access access = Access.EDITABLE;

    @Nullable
    PendingLoad loading;

    private Document document;
    private Settings settings;
    private Language language = Language.PLAIN;
    private @Nullable Highlighter highlighter;

    enum Access {
        EDITABLE,
        READ_ONLY,
        /** Something to read that the editor made, such as help. Esc closes it. */
        PAGE
    }

    Buffer(String name, Text text, Settings settings) {
        this.name = name;
        this.settings = settings;
        document = Document.of(text, System.currentTimeMillis());
    }

    static Buffer unnamed(Settings settings) {
        Buffer buffer = new Buffer("untitled", Text.EMPTY, settings);
        buffer.configure(settings);
        return buffer;
    }

    Document document() {
        return document;
    }

    Text text() {
        return document.text();
    }

    Settings settings() {
        return settings;
    }

    Language language() {
        return language;
    }

    @Nullable
    Path path() {
        return source == null ? null : source.path;
    }

    /** Its name without the folders. */
    String shortName() {
        return source == null ? name : String.valueOf(source.path.getFileName());
    }

    /** What to read the file in, or null to detect that. */
    @Nullable
    Encoding knownEncoding() {
        return encodingIsChosen && source != null ? source.encoding : null;
    }

    /** Whether closing it would lose something. */
    boolean isModified() {
        return document.isModified() || (source != null && (source.isGone() || !encoding.equals(source.encoding)));
    }

    /** Whether this is the empty buffer that the editor starts with, still untouched. */
    boolean isBlank() {
        return source == null
                && text().length() == 0
                && document.history().versions().size() == 1;
    }

    /** Only {@link Workspace#update} calls this, since panes have to follow. */
    void update(Document changed, Delta delta) {
        document = changed;
        if (!delta.isEmpty()) {
            viewport = viewport.map(delta);
            changeMarks.edited(delta);
            if (highlighter != null) {
                highlighter.edited(changed.text(), delta);
            }
        }
    }

    /** Takes a document that did not come from the last one. */
    void restart(Document fresh) {
        document = fresh;
        highlighter = null;
    }

    /** Takes on how a file that has just been read is written. */
    void adopt(LoadedFile file) {
        encoding = file.encoding();
        conventions = conventions.with(file.ending());
        if (source != null) {
            source.agreeWith(file.stamp(), file.encoding());
        }
    }

    /** Takes the editor's settings, under what the project's .editorconfig says. */
    void configure(Settings general) {
        EditorConfig project = source == null ? EditorConfig.NONE : source.project;
        settings = project.applyTo(general);
        conventions = new Conventions(conventions.ending(), settings.tabWidth(), null, commentOf(language));
        chooseIndent(project.setsIndentSize() || general.indentStyle() == IndentStyle.SPACES);
    }

    /** A command overrules the project and what was detected. */
    void set(Setting setting, String value) {
        settings = settings.with(setting, value);
        if (setting == Setting.TAB_WIDTH) {
            conventions = new Conventions(
                    conventions.ending(), settings.tabWidth(), conventions.indent(), conventions.comment());
        } else if (setting == Setting.INDENT_STYLE || setting == Setting.INDENT_SIZE) {
            chooseIndent(true);
        }
    }

    private void chooseIndent(boolean sizeIsGiven) {
        String spaces = " ".repeat(settings.indentSize());
        String detected = Indentation.detect(text(), spaces);
        boolean tabs = settings.indentStyle() == IndentStyle.AUTO
                ? detected.equals("\t") || language == Language.MAKEFILE
                : settings.indentStyle() == IndentStyle.TABS;
        String indent = tabs ? "\t" : sizeIsGiven || detected.equals("\t") ? spaces : detected;
        conventions = new Conventions(conventions.ending(), conventions.tabWidth(), indent, conventions.comment());
    }

    void detectLanguage() {
        Path path = path();
        Text first = text().at(0);
        setLanguage(Language.detect(
                path == null ? "" : String.valueOf(path.getFileName()),
                first.string(0, Math.min(first.lineEnd(), FIRST_LINE_BYTES))));
    }

    void setLanguage(Language chosen) {
        language = chosen;
        highlighter = null;
        conventions =
                new Conventions(conventions.ending(), conventions.tabWidth(), conventions.indent(), commentOf(chosen));
    }

    /** The colours so far of some lines. Better ones are announced as an event. */
    Highlights highlights(long firstLine, long lastLine, EventQueue events) {
        if (language == Language.PLAIN || !settings.syntax()) {
            return Highlights.NONE;
        }
        if (highlighter == null) {
            highlighter = new Highlighter(language, () -> events.post(() -> {}));
        }
        return highlighter.request(text(), firstLine, lastLine);
    }

    LayoutOptions look() {
        return new LayoutOptions(
                conventions.tabWidth(),
                settings.softWrap(),
                settings.lineNumbers() && access != Access.PAGE,
                settings.showWhitespace(),
                settings.scrollMargin());
    }

    private static Conventions.@Nullable Comment commentOf(Language language) {
        String line = language.lineComment();
        Language.BlockComment block = language.blockComment();
        if (line != null) {
            return new Conventions.Comment(line, "");
        }
        return block == null ? null : new Conventions.Comment(block.open(), block.close());
    }
}
