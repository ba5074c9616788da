package dev.raze.editor.features.run;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.raz.Dir;
import java.util.List;

/** Goes from one problem in a command's output to the next. */
final class ProblemNavigator {
    private static final int LONGEST_MESSAGE = 300;
    private static final BufferField<Reported> REPORTED = BufferField.optional();

    /** The text that a report's line numbers are for, in a buffer that one of its problems has led to. */
    private record Reported(Object report, Text text) {}

    private final Editor editor;
    private final BufferOpener opener;
    private final OutputPane output;
    private final ProblemScanner scanner;

    /** Stands for the problems as they were last found. */
    private Object report = new Object();

    private List<ProblemScanner.Problem> problems = List.of();
    private int current = -1;

    ProblemNavigator(Editor editor, BufferOpener opener, OutputPane output, String command) {
        this.editor = editor;
        this.opener = opener;
        this.output = output;
        scanner = new ProblemScanner(command, editor.environment.folder());
    }

    /** Where in the output the problem that was visited last is named, or -1. */
    long currentOffset() {
        return current < 0 ? -1 : problems.get(current).offset();
    }

    /** It goes round at the ends. */
    void step(Dir dir, boolean hasEnded) {
        scan(hasEnded);
        if (problems.isEmpty()) {
            throw new Failure("the output names no place in a file" + (hasEnded ? "" : " so far"));
        }
        visit(Math.floorMod(dir == Dir.RIGHT ? current + 1 : Math.max(0, current) - 1, problems.size()));
    }

    /** Visits the problem on the cursor's line of the output, or else the one that this line explains. */
    void visitAtCursor(boolean hasEnded) {
        scan(hasEnded);
        long cursor = output.buffer.text().offset();
        int after =
                BinarySearch.first(problems.size(), index -> problems.get(index).offset() > cursor);
        if (after == 0) {
            throw new Failure("this line names no place in a file");
        }
        visit(after - 1);
    }

    private void scan(boolean hasEnded) {
        Text text = output.buffer.text();
        int known = problems.size();
        problems = editor.jobs.await("Reading the output", progress -> scanner.scan(text, hasEnded, progress));
        if (problems.size() > known) {
            // A command that keeps watching the files speaks of them as they are now.
            report = new Object();
        }
    }

    private void visit(int index) {
        ProblemScanner.Problem problem = problems.get(index);
        current = index;
        output.pointAt(problem.offset());
        output.leave();
        opener.open(problem.file());
        output.show();
        Document document = editor.executor.awaitState().document();
        Text then = reportedText(editor.buffer());
        long line = editor.jobs.await(
                "Comparing",
                progress -> LineChanges.between(then, document.text())
                        .lineNow(problem.place().line() - 1));
        editor.executor.goTo(problem.place().positionIn(document.text(), line + 1));
        String message = problem.message();
        editor.messages.info((index + 1) + " of " + problems.size() + ": "
                + message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    }

    private Text reportedText(Buffer buffer) {
        Reported known = buffer.find(REPORTED);
        if (known == null || known.report != report) {
            known = new Reported(report, buffer.document().history().saved().text());
            buffer.set(REPORTED, known);
        }
        return known.text;
    }
}
