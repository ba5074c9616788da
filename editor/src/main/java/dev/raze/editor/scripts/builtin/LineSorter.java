package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;

/** A stable sort of more rows than memory holds: each full batch is sorted into a text, and those are merged. */
final class LineSorter {
    private static final List<Ending> ENDINGS = List.of(Ending.values());

    private final long budget;
    private final Progress progress;
    private final List<SortableLine> batch = new ArrayList<>();
    private final List<Text> runs = new ArrayList<>();
    private long held;
    private long comparisons;

    LineSorter(long budget, Progress progress) {
        this.budget = budget;
        this.progress = progress;
    }

    void add(SortableLine row) {
        batch.add(row);
        held += row.memory();
        if (held > budget) {
            spill();
        }
    }

    void drainTo(Consumer<SortableLine> out) {
        if (runs.isEmpty()) {
            batch.sort(this::compare);
            batch.forEach(out);
            return;
        }
        spill();
        Queue<Reader> readers = new PriorityQueue<>(Comparator.comparing((Reader reader) -> reader.row, this::compare)
                .thenComparingInt(reader -> reader.run));
        for (int run = 0; run < runs.size(); run++) {
            readers.add(new Reader(runs.get(run), run));
        }
        for (Reader least = readers.poll(); least != null; least = readers.poll()) {
            out.accept(least.row);
            if (least.advance()) {
                readers.add(least);
            }
        }
    }

    /** In a run each row is a line: a digit that names its ending, and then its bytes. */
    private void spill() {
        if (batch.isEmpty()) {
            return;
        }
        batch.sort(this::compare);
        TextBuilder run = new TextBuilder(held);
        for (SortableLine row : batch) {
            run.append(Integer.toString(ENDINGS.indexOf(row.ending)))
                    .append(row.bytes)
                    .append("\n");
        }
        runs.add(run.build());
        batch.clear();
        held = 0;
    }

    private int compare(SortableLine one, SortableLine other) {
        if (++comparisons % 65_536 == 0) {
            progress.report(comparisons, 0);
        }
        return one.compareTo(other);
    }

    private static final class Reader {
        private final SlidingReader reader;
        private final int run;
        private Text line;
        private SortableLine row;

        Reader(Text rows, int run) {
            this.reader = new SlidingReader(rows);
            this.run = run;
            line = rows;
            row = read(line, reader);
        }

        boolean advance() {
            if (line.nextLineStart() == line.length()) {
                return false;
            }
            line = line.at(line.nextLineStart());
            row = read(line, reader);
            return true;
        }

        private static SortableLine read(Text line, SlidingReader reader) {
            Ending ending = ENDINGS.get(reader.at(line.lineStart()) - '0');
            return new SortableLine(reader.bytes(line.lineStart() + 1, line.lineEnd()), ending);
        }
    }
}
