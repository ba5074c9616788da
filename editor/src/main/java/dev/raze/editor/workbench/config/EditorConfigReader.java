package dev.raze.editor.workbench.config;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ec4j.core.PropertyTypeRegistry;
import org.ec4j.core.Resource;
import org.ec4j.core.model.Ec4jPath;
import org.ec4j.core.model.Glob;
import org.ec4j.core.parser.EditorConfigParser;
import org.ec4j.core.parser.ErrorHandler;
import org.ec4j.core.parser.ParseContext;
import org.ec4j.core.parser.ValidatingHandler;

/** Gathers what one .editorconfig says about one file. It listens to the parser, whose model would lose the lines. */
final class EditorConfigReader extends ValidatingHandler {
    private static final Map<String, List<String>> CHOICES = Map.of(
            "indent_style", List.of("tab", "space"),
            "end_of_line", List.of("lf", "crlf", "cr"),
            "charset", List.of("utf-8", "utf-8-bom", "utf-16be", "utf-16le", "latin1"),
            "trim_trailing_whitespace", List.of("true", "false"),
            "insert_final_newline", List.of("true", "false"));

    private final EditorConfigParser parser = EditorConfigParser.default_();
    private final Ec4jPath target;
    private final ConfigProblems problems;
    private final Map<String, String> properties = new HashMap<>();
    private int lineNumber;
    private boolean root;
    private boolean inSection;
    private boolean sectionApplies;
    private String name = "";

    private EditorConfigReader(Path target, ConfigProblems problems) {
        super(PropertyTypeRegistry.builder().build());
        this.target = Ec4jPath.Ec4jPaths.of(target);
        this.problems = problems;
    }

    /**
     * Adds the properties that no nearer file has given.
     *
     * @param target the edited file, relative to the source's folder
     * @return whether this file is the root, so that none further up counts
     */
    static boolean read(Path source, Path target, Map<String, String> properties, List<String> messages) {
        ConfigProblems problems = new ConfigProblems(source.toString());
        EditorConfigReader reader = new EditorConfigReader(target, problems);
        for (String line : SettingsText.read(source, problems).split("\n", -1)) {
            reader.parse(line.replace('\t', ' ').strip());
        }
        for (var property : reader.properties.entrySet()) {
            properties.putIfAbsent(property.getKey(), property.getValue());
        }
        messages.addAll(problems.messages());
        return reader.root;
    }

    /** One line at a time, because the parser can stop at a mistake but cannot go on after one. */
    private void parse(String line) {
        lineNumber++;
        boolean header = line.startsWith("[");
        inSection |= header;
        sectionApplies &= !header;
        if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
            return;
        }
        try {
            parser.parse(Resource.Resources.ofString(".editorconfig", line + "\n"), this, ErrorHandler.THROWING);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            problems.add(lineNumber, header ? "expected '[pattern]'" : "expected 'name = value'");
        }
    }

    @Override
    protected void glob(ParseContext context, Glob glob) {
        sectionApplies = glob.isValid() && glob.match(target);
    }

    @Override
    public void endPropertyName(ParseContext context, String written) {
        name = written.strip().toLowerCase(Locale.ROOT);
    }

    @Override
    public void endPropertyValue(ParseContext context, String written) {
        String value = written.strip().toLowerCase(Locale.ROOT);
        if (!inSection) {
            root |= name.equals("root") && value.equals("true");
        } else if (sectionApplies && (value.equals("unset") || accepts(value))) {
            properties.put(name, value);
        }
    }

    private boolean accepts(String value) {
        List<String> choices = CHOICES.get(name);
        if (choices != null) {
            return choices.contains(value) || reportInvalid(String.join(" or ", choices), value);
        }
        if (name.equals("tab_width") || (name.equals("indent_size") && !value.equals("tab"))) {
            try {
                Setting.TAB_WIDTH.check(value);
            } catch (IllegalArgumentException e) {
                return reportInvalid(Setting.TAB_WIDTH.range(), value);
            }
        }
        return true;
    }

    private boolean reportInvalid(String wanted, String value) {
        problems.add(lineNumber, name + " must be " + wanted + ", not '" + value + "'");
        return false;
    }
}
