package dev.raze.editor.storage.journal;

import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.storage.state.Patch;
import dev.raze.editor.storage.state.Varints;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a journal whose base text is lost, to show what is left: every inserted piece, and where it stood. */
final class Salvage {
    private final long baseLength;
    private List<Stretch> stretches = new ArrayList<>();
    private long length;

    /** A range of inserted text, or with no text a range of the base. */
    private record Stretch(@Nullable Text inserted, long from, long to) {}

    Salvage(long baseLength) {
        this.baseLength = baseLength;
        length = baseLength;
        stretches.add(new Stretch(null, 0, baseLength));
    }

    /** Reads one batch. If that fails, all stays as it was. */
    void read(InputStream in) throws IOException {
        Step step = new Step();
        Patch.scan(in, length, baseLength, step);
        Varints.read(in);
        stretches = step.result;
        length = stretches.stream()
                .mapToLong(stretch -> stretch.to - stretch.from)
                .sum();
    }

    /** The pieces, with a line in place of each lost range. It is empty if the journal changed nothing. */
    Text text() {
        TextBuilder text = new TextBuilder();
        boolean unchanged = stretches.equals(List.of(new Stretch(null, 0, baseLength)));
        for (Stretch stretch : unchanged ? List.<Stretch>of() : stretches) {
            if (stretch.inserted != null) {
                text.append(stretch.inserted, stretch.from, stretch.to);
            } else {
                text.append((text.length() == 0 ? "" : "\n") + "[bytes " + (stretch.from + 1) + " to " + stretch.to
                        + " of the lost text]\n");
            }
        }
        return text.build();
    }

    private final class Step implements Patch.Parts {
        private final List<Stretch> result = new ArrayList<>();

        /** The first old stretch that is not wholly passed, and its offset. */
        private int index;

        private long start;

        @Override
        public void kept(long from, long to) {
            for (; index < stretches.size() && start < to; index++) {
                Stretch old = stretches.get(index);
                long end = start + old.to - old.from;
                add(old.inserted, old.from + Math.max(0, from - start), old.to - Math.max(0, end - to));
                if (end > to) {
                    return;
                }
                start = end;
            }
        }

        @Override
        public void bytes(byte[] bytes) {
            add(Text.of(bytes), 0, bytes.length);
        }

        @Override
        public void ofBase(long from, long to) {
            add(null, from, to);
        }

        private void add(@Nullable Text inserted, long from, long to) {
            if (from >= to) {
                return;
            }
            Stretch last = result.isEmpty() ? null : result.get(result.size() - 1);
            if (inserted == null && last != null && last.inserted == null && last.to == from) {
                result.set(result.size() - 1, new Stretch(null, last.from, to));
            } else {
                result.add(new Stretch(inserted, from, to));
            }
        }
    }
}
