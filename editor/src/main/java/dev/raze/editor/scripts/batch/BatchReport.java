package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.batch.FileOutcome.Result;
import dev.raze.editor.scripts.command.Warning;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Writes a run's output and messages, and keeps the count that its progress line, summary and exit status come from. */
final class BatchReport {
    private static final String ERASE_LINE = "\r\033[K";
    private static final String[] SPINNER = {"|", "/", "-", "\\"};

    private final OutputMode mode;
    private final boolean checks;
    private final StandardStream out;
    private final StandardStream err;
    private final boolean outIsTerminal;
    private final boolean colours;
    private final Set<Warning> advice = new HashSet<>();
    private boolean reported;
    private long files;
    private long changed;
    private long failed;
    private int ticks;
    private boolean showsProgress;
    private boolean ended;

    BatchReport(BatchOptions options, StandardStream out, StandardStream err, boolean colours) {
        mode = options.mode();
        checks = options.checks();
        this.out = out;
        this.err = err;
        this.outIsTerminal = out.isTerminal();
        this.colours = colours && mode == OutputMode.DIFF;
    }

    synchronized void add(FileOutcome outcome) {
        files += outcome.result() == Result.SKIPPED ? 0 : 1;
        changed += outcome.result() == Result.CHANGED ? 1 : 0;
        failed += outcome.result() == Result.FAILED ? 1 : 0;
        reported |= outcome.remarks().hasReports();
        for (Warning warning : outcome.remarks().warnings()) {
            if (!warning.isAboutScript() || advice.add(warning)) {
                note(outcome.remarks().name() + ": " + warning.message());
            }
        }
        if (outcome.message() != null) {
            eraseProgress();
            err.complain(outcome.message());
        }
        if (!outIsTerminal) {
            out.write(outcome.output());
        } else if (outcome.output().length() > 0) {
            eraseProgress();
            show(outcome.output());
        }
    }

    synchronized void note(String message) {
        eraseProgress();
        err.complain(message);
    }

    /** Trouble that belongs to no one file. */
    synchronized void fail(String message) {
        note(message);
        failed++;
    }

    /** Whether nobody reads the output any more, and nothing else comes of the run. */
    boolean isUnwanted() {
        return out.isClosed() && mode != OutputMode.IN_PLACE;
    }

    synchronized void showProgress() {
        if (!ended && !out.isClosed()) {
            err.print(ERASE_LINE + SPINNER[ticks++ % SPINNER.length] + " " + counts());
            showsProgress = true;
        }
    }

    synchronized void summarize() {
        eraseProgress();
        if (!ended && !out.isClosed()) {
            err.complain(counts());
        }
        ended = true;
    }

    synchronized boolean changedAny() {
        return changed > 0;
    }

    synchronized int exitStatus() {
        return failed > 0
                ? ExitStatus.TROUBLE
                : reported || (checks && changed > 0) ? ExitStatus.WOULD_CHANGE : ExitStatus.DONE;
    }

    private String counts() {
        String verb = mode == OutputMode.DIFF || mode == OutputMode.CHECK ? "would change" : "changed";
        String counts = String.format(Locale.ROOT, "%d of %d files %s", changed, files, verb);
        return failed == 0 ? counts : counts + String.format(Locale.ROOT, ", %d failed", failed);
    }

    private void eraseProgress() {
        if (showsProgress) {
            err.print(ERASE_LINE);
            showsProgress = false;
        }
    }

    private void show(Text text) {
        StringBuilder shown = new StringBuilder();
        boolean inHeader = true;
        for (Text at = text.at(0); at.offset() < text.length(); at = at.at(at.nextLineStart())) {
            String line = ControlEscaper.of(at.string(at.lineStart(), at.lineEnd()));
            inHeader &= !line.startsWith("@@");
            String colour = !colours ? "" : inHeader ? "1" : colourOf(line);
            shown.append(colour.isEmpty() ? line : "\033[" + colour + "m" + line + "\033[m");
            shown.append(at.lineEnd() < at.nextLineStart() ? "\n" : "");
            if (shown.length() > 8192 || at.nextLineStart() == text.length()) {
                out.print(shown.toString());
                shown.setLength(0);
            }
        }
    }

    /** As git has them: cyan ranges, red and green lines. */
    private static String colourOf(String line) {
        return line.startsWith("@@") ? "36" : line.startsWith("-") ? "31" : line.startsWith("+") ? "32" : "";
    }
}
