package dev.raze.editor.start.packaging;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The command line's model as a man page. picocli's own generator writes AsciiDoc, which takes Ruby to convert. */
final class ManPage {
    private final StringBuilder roff = new StringBuilder();

    private ManPage() {}

    static String of(CommandSpec model, String version, String date) {
        UsageMessageSpec usage = model.usageMessage();
        ManPage page = new ManPage();
        page.request(".TH RAZE 1 " + date + " \"raze " + version + "\" \"User Commands\"");
        page.request(".SH NAME");
        page.text(model.name() + " - " + String.join(" ", usage.header()));
        page.literal("SYNOPSIS", usage.customSynopsis());
        page.request(".SH DESCRIPTION");
        page.text(String.join("\n\n", usage.description()));
        page.request(".SH OPTIONS");
        model.positionalParameters().forEach(it -> page.item(it.paramLabel(), it.description()));
        model.options().forEach(it -> page.item(synopsis(it), it.description()));
        page.request(".SH EXIT STATUS");
        usage.exitCodeList().forEach(page::item);
        page.closingSections();
        page.literal("EXAMPLES", usage.footer());
        page.request(".SH SEE ALSO");
        page.text("The manual, in /usr/share/doc/raze, or in share/doc/raze of the unpacked package.");
        return page.roff.toString();
    }

    private static String synopsis(OptionSpec option) {
        return String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : "");
    }

    private void closingSections() {
        request(".SH ENVIRONMENT");
        item("JAVA_HOME", "The Java to use, 17 or later. Without it, java on the PATH.");
        item("RAZE_JAVA_OPTS", "More options for the JVM, such as -Xmx8g.");
        item(
                "RAZE_ARCHIVE",
                "With off, no class-data archive is made or used. With wait, a missing one is made before the start.");
        item("NO_COLOR", "Turns colours off.");
        request(".SH FILES");
        item("$XDG_CONFIG_HOME/raze", "config.toml and the saved macros; by default in ~/.config.");
        item("$XDG_STATE_HOME/raze", "History and recovery data; by default in ~/.local/state.");
        item("$XDG_CACHE_HOME/raze", "Disposable data; by default in ~/.cache.");
    }

    private void literal(String heading, String... lines) {
        request(".SH " + heading);
        request(".nf");
        List.of(lines).forEach(line -> text(line.strip()));
        request(".fi");
    }

    private void item(String term, String... description) {
        request(".TP");
        request("\\fB" + escape(term) + "\\fR");
        text(String.join(" ", description));
    }

    private void text(String text) {
        text.lines()
                .forEach(line -> request(line.isEmpty() ? ".PP" : (line.startsWith(".") ? "\\&" : "") + escape(line)));
    }

    private void request(String line) {
        roff.append(line).append('\n');
    }

    private static String escape(String text) {
        return text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace("~", "\\(ti");
    }
}
