package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.features.formatting.ProgramFormatter;
import dev.raze.editor.scripts.interpreter.Quoting;
import dev.raze.editor.storage.process.Programs;
import dev.raze.editor.workbench.config.Config;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code raze --health} prints: the outside programs that were found. It runs none of them. */
public final class HealthReport {
    private static final String ROW = "%-14s %-50s %s";

    private HealthReport() {}

    /** The clipboard tool is its program's name, or null if there is none. It reads the disk. */
    public static String of(Config config, Programs programs, @Nullable String clipboardTool) {
        List<String> lines = new ArrayList<>(config.problems());
        lines.add("Clipboard: "
                + (clipboardTool == null ? "no tool found; copies go through the terminal" : clipboardTool));
        lines.add("Language servers: "
                + switch (ServerPolicy.of(config.settings())) {
                    case TRUSTED -> "start in the projects that you trust, by start-language-server";
                    case ALWAYS -> "start in every project";
                    case NEVER -> "never start";
                });
        lines.add("");
        lines.add(ROW.formatted("Language", "Server", "Formatter"));
        for (Language language : config.languages().all()) {
            List<String> formatters = language.formatters();
            if (!language.servers().isEmpty() || !formatters.isEmpty()) {
                lines.add(ROW.formatted(
                        language.id(),
                        describe(language.servers(), programs),
                        describeFormatter(formatters, programs)));
            }
            for (List<String> also : ServerChoice.alternatives(language).stream()
                    .skip(language.servers().isEmpty() ? 0 : 1)
                    .toList()) {
                lines.add(ROW.formatted("", describe(also, programs), "").stripTrailing());
            }
        }
        return lines.stream().map(line -> Quoting.visible(line) + "\n").collect(Collectors.joining());
    }

    private static String describeFormatter(List<String> commands, Programs programs) {
        String installed = ProgramFormatter.firstInstalled(commands, programs, Path.of(""));
        return ProgramFormatter.FORMAT_JSON.equals(installed) ? "built in" : describe(commands, programs);
    }

    private static String describe(List<String> commands, Programs programs) {
        List<String> found = programs.first(commands, Path.of(""));
        if (found != null) {
            return found.get(0);
        }
        String names = Programs.names(commands);
        return names.isEmpty() ? "-" : "missing: " + names;
    }
}
