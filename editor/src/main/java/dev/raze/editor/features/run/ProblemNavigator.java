package dev.raze.editor.features.run;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.places.Locator;
import dev.raze.editor.features.places.PlaceItem;
import dev.raze.editor.features.places.PlaceList;
import dev.raze.editor.features.places.Places;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.raz.Dir;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Keeps the list of the problems in a command's output. It is the last list of places when the command starts. */
final class ProblemNavigator {
    private final Editor editor;
    private final Places places;
    private final OutputPane output;
    private final String command;
    private final BooleanSupplier awaitNews;
    private Problems problems;
    private boolean hasEnded;
    private boolean isClosed;

    ProblemNavigator(Editor editor, Places places, OutputPane output, String command, BooleanSupplier awaitNews) {
        this.awaitNews = awaitNews;
        this.editor = editor;
        this.places = places;
        this.output = output;
        this.command = command;
        problems = new Problems();
        places.remember(problems.list);
    }

    /** Forgets the problems so far, since the start of the output has gone. */
    void startAgain() {
        Problems earlier = problems;
        problems = new Problems();
        places.replace(earlier.list, problems.list);
        earlier.list.release();
    }

    void markEnded() {
        hasEnded = true;
    }

    /** The output has gone. The problems that were read from it can still be visited. */
    void close() {
        isClosed = true;
        problems.list.release();
    }

    /** Where in the output the problem that was visited last is named, or -1. */
    long currentOffset() {
        int current = problems.list.current();
        return current < 0 ? -1 : problems.found.get(current).offset();
    }

    void step(Dir dir) {
        places.remember(problems.list);
        problems.list.step(dir);
    }

    /** Visits the problem on the cursor's line of the output, or else the one that this line explains. */
    void visitAtCursor() {
        problems.scan();
        long cursor = output.buffer.text().offset();
        List<ProblemScanner.Problem> found = problems.found;
        int after = BinarySearch.first(found.size(), index -> found.get(index).offset() > cursor);
        if (after == 0) {
            throw new Failure("this line names no place in a file");
        }
        places.remember(problems.list);
        problems.list.visit(after - 1);
    }

    private final class Problems implements PlaceList.Source {
        final PlaceList list = places.newList("Problems:");
        final ProblemScanner scanner = new ProblemScanner(command, editor.environment.folder());
        List<ProblemScanner.Problem> found = List.of();

        Problems() {
            list.setSource(this);
            list.hold();
        }

        @Override
        public void complete() {
            scan();
            while (found.isEmpty() && awaitNews.getAsBoolean()) {
                scan();
            }
            if (found.isEmpty()) {
                throw new Failure(
                        isClosed
                                ? "no command's output is open; "
                                        + editor.preferences.keymap().keyOrName("run-again") + " runs one"
                                : "the output names no place in a file" + (hasEnded ? "" : " so far"));
            }
        }

        @Override
        public void visited() {
            if (!isClosed) {
                output.show();
            }
        }

        void scan() {
            if (!isClosed) {
                Text text = output.buffer.text();
                boolean isWhole = hasEnded;
                found = editor.jobs.await("Reading the output", progress -> scanner.scan(text, isWhole, progress));
                list.add(found.subList(list.size(), found.size()).stream()
                        .map(this::place)
                        .toList());
            }
        }

        private PlaceItem place(ProblemScanner.Problem problem) {
            PlaceMention mention = problem.place();
            return new PlaceItem(
                    Locator.onDisk(problem.file(), Math.max(0, mention.line() - 1), mention::columnIn),
                    editor.environment.nameOf(problem.file()) + ":" + mention.line(),
                    problem.message(),
                    () -> {
                        if (!isClosed) {
                            output.pointAt(problem.offset());
                            output.leave();
                        }
                    });
        }
    }
}
