package dev.raze.editor.diff;

import dev.raze.editor.text.Chunk;
import dev.raze.editor.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's lines as {@code patch} sees them: only LF ends one. Each is a string of one char for each byte. */
final class DiskLines {
    private final Iterator<Chunk> chunks;
    private final Deque<String> ahead = new ArrayDeque<>();
    private String block = "";
    private int inBlock;

    /** The offset of the first line that has not been read ahead. */
    private long offset;

    private long limit;

    DiskLines(Text bytes) {
        chunks = bytes.chunks(0, bytes.length()).iterator();
    }

    /** Makes available the lines that start before an offset. */
    void allowUpTo(long end) {
        limit = end;
    }

    @Nullable
    String peek() {
        return ahead.isEmpty() && !readAhead() ? null : ahead.element();
    }

    /** The next lines, which stay to be taken. */
    List<String> peek(int count) {
        while (ahead.size() < count && readAhead()) {}
        return new ArrayList<>(ahead);
    }

    /** Whether there is nothing beyond what has been peeked at. */
    boolean isAllSeen() {
        return offset >= limit;
    }

    /** Takes a line that has been peeked at. */
    String take() {
        return ahead.remove();
    }

    private boolean readAhead() {
        if (isAllSeen()) {
            return false;
        }
        int end = block.indexOf('\n', inBlock) + 1;
        String line = end > 0 ? takeUpTo(end) : readAcrossBlocks();
        offset += line.length();
        return ahead.add(line);
    }

    private String readAcrossBlocks() {
        StringBuilder line = new StringBuilder(takeUpTo(block.length()));
        for (int end = 0; end == 0 && chunks.hasNext(); ) {
            Chunk chunk = chunks.next();
            block = new String(chunk.bytes(), chunk.from(), chunk.length(), StandardCharsets.ISO_8859_1);
            inBlock = 0;
            end = block.indexOf('\n') + 1;
            line.append(takeUpTo(end > 0 ? end : block.length()));
        }
        return line.toString();
    }

    private String takeUpTo(int end) {
        String taken = block.substring(inBlock, end);
        inBlock = end;
        return taken;
    }
}
