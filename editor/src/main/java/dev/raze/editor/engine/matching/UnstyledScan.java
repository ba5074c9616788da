package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.base.StyleCodes;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.Text;
import java.io.ByteArrayOutputStream;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Scans a text as it is shown when its {@link StyleCodes} are concealed. It takes the codes out of one window of whole
 * lines at a time, scans that, and maps the match back.
 */
final class UnstyledScan extends Scan {
    private static final int WINDOW = 64 << 10;
    /** A match of several lines is found only if it ends within this many bytes after the window in which it starts. */
    private static final int OVERHANG = 1 << 20;

    private final Function<SearchReader, Scan> scanOf;
    private final boolean spansLines;
    private final Scan plain;

    private @Nullable Window window;

    /** Matches may start from {@code from} to {@code to}, and end up to {@code reach}. */
    private record Window(long from, long to, long reach, Scan scan, Delta removal, Delta restoration) {}

    UnstyledScan(SearchReader reader, Function<SearchReader, Scan> scanOf, boolean spansLines) {
        super(reader);
        this.scanOf = scanOf;
        this.spansLines = spansLines;
        plain = scanOf.apply(reader);
    }

    @Override
    boolean find(long start, long end) {
        for (long at = start; at <= end; ) {
            reader.report();
            Window lines = windowAt(at, end);
            Scan scan = lines.scan;
            long stop = Math.min(end, lines.reach);
            boolean isLast = lines.to >= end;
            if (scan.find(lines.removal.mapBefore(at), lines.removal.mapBefore(stop))
                    && (isLast || scan.from < lines.removal.mapBefore(lines.to))) {
                // The codes on either side stay outside the match, and an empty one goes after them.
                from = Math.min(end, lines.restoration.mapAfter(scan.from));
                to = Math.max(from, lines.restoration.mapBefore(scan.to));
                return true;
            }
            if (isLast) {
                break;
            }
            at = lines.to;
        }
        return false;
    }

    private Window windowAt(long offset, long end) {
        if (window == null
                || offset < window.from
                || offset >= window.to
                || window.reach < Math.min(end, window.to + (spansLines ? OVERHANG : 0))) {
            long start = reader.text.at(offset).lineStart();
            long stop = endOfLineAt(Math.min(end, offset + (spansLines ? OVERHANG : WINDOW)));
            window = without(start, stop, spansLines ? endOfLineAt(Math.min(end, stop + OVERHANG)) : stop);
        }
        return window;
    }

    private long endOfLineAt(long offset) {
        return reader.text.at(Math.min(offset, reader.length)).nextLineStart();
    }

    /** Only the first and the last line can be much longer than the window, and such a line is not read. */
    private Window without(long start, long stop, long reach) {
        Text text = reader.text;
        long first = isLong(text.at(start)) ? text.at(start).nextLineStart() : start;
        Text lastLine = text.at(Math.max(start, reach - 1));
        long last = Math.max(first, isLong(lastLine) ? lastLine.lineStart() : reach);
        byte[] bytes = text.bytes(first, last);
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        Delta.Builder codes = new Delta.Builder();
        int copied = 0;
        Text line = text.at(first);
        for (int at = 0; at < bytes.length; at++) {
            int end = StyleCodes.endOf(bytes, at);
            if (end > at) {
                line = first + at < line.nextLineStart() ? line : line.at(first + at);
            }
            if (end > at && !isLong(line)) {
                kept.write(bytes, copied, at - copied);
                codes.add(first + at, first + end, 0);
                copied = end;
                at = end - 1;
            }
        }
        Delta removal = codes.build();
        if (removal.isEmpty()) {
            return new Window(start, stop, reach, plain, removal, removal);
        }
        Text shown = text.replace(first, first + copied, Text.of(kept.toByteArray()));
        Scan scan = scanOf.apply(new SearchReader(shown, (done, total) -> reader.report()));
        return new Window(start, stop, reach, scan, removal, removal.inverse());
    }

    private static boolean isLong(Text line) {
        return line.lineEnd() - line.lineStart() > StyleCodes.LONGEST_LINE;
    }
}
