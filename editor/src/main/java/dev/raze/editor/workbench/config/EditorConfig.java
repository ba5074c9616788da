package dev.raze.editor.workbench.config;

import dev.raze.editor.engine.text.Ending;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the .editorconfig files above a file say about it. */
public final class EditorConfig {
    public static final EditorConfig NONE = new EditorConfig(Map.of(), List.of());

    /** Names and values are in lower case, and the values have been checked. */
    private final Map<String, String> properties;

    private final List<String> problems;

    private EditorConfig(Map<String, String> properties, List<String> problems) {
        this.properties = properties;
        this.problems = problems;
    }

    /** Looks in each folder above a file, which need not exist. The parser is loaded only if there is work for it. */
    public static EditorConfig of(Path file) {
        Path target = file.toAbsolutePath().normalize();
        Map<String, String> properties = new HashMap<>();
        List<String> problems = new ArrayList<>();
        for (Path folder = target.getParent(); folder != null; folder = folder.getParent()) {
            Path source = folder.resolve(".editorconfig");
            if (Files.exists(source)
                    && EditorConfigReader.read(source, folder.relativize(target), properties, problems)) {
                break;
            }
        }
        return new EditorConfig(properties, List.copyOf(problems));
    }

    /** The settings, with the indentation that the project asks for. */
    public Settings applyTo(Settings settings) {
        String style = get("indent_style");
        String size = get("indent_size");
        String width = get("tab_width");
        Settings applied = settings;
        if (style != null) {
            applied = applied.with(Setting.INDENT_STYLE, style.equals("tab") ? "tabs" : "spaces");
        }
        if (width != null) {
            applied = applied.with(Setting.TAB_WIDTH, width);
        } else if (size != null && !size.equals("tab")) {
            applied = applied.with(Setting.TAB_WIDTH, size);
        }
        String length = get("max_line_length");
        if (length != null && length.matches("[1-9]\\d{0,2}")) {
            applied = applied.with(Setting.TEXT_WIDTH, length);
        }
        if ("tab".equals(size) || (size == null && "tab".equals(style))) {
            size = applied.get(Setting.TAB_WIDTH);
        }
        return size == null ? applied : applied.with(Setting.INDENT_SIZE, size);
    }

    /** Whether the size of an indent is given, and so should not be detected from the text. */
    public boolean setsIndentSize() {
        return get("indent_size") != null;
    }

    /** Whether a level is to be of another width than a tab, and yet made of tabs as far as it can be. */
    public boolean fillsWithTabs() {
        String size = get("indent_size");
        String width = get("tab_width");
        return size != null && width != null && !size.equals("tab") && !size.equals(width);
    }

    public @Nullable Ending endOfLine() {
        String name = get("end_of_line");
        return name == null ? null : Ending.valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** One of latin1, utf-8, utf-8-bom, utf-16be and utf-16le. */
    public @Nullable String charset() {
        return get("charset");
    }

    public boolean trimTrailingWhitespace() {
        return "true".equals(get("trim_trailing_whitespace"));
    }

    public boolean insertFinalNewline() {
        return "true".equals(get("insert_final_newline"));
    }

    /** Each as {@code PATH:LINE: cause}. */
    public List<String> problems() {
        return problems;
    }

    private @Nullable String get(String name) {
        String value = properties.get(name);
        return "unset".equals(value) ? null : value;
    }
}
