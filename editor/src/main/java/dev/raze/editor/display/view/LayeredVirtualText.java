package dev.raze.editor.display.view;

import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** See {@link VirtualText#and}. */
record LayeredVirtualText(VirtualText first, VirtualText second) implements VirtualText {
    @Override
    public boolean staysLevel() {
        return first.staysLevel() || second.staysLevel();
    }

    @Override
    public @Nullable LineNumbers lineNumbers() {
        return first.lineNumbers() != null ? first.lineNumbers() : second.lineNumbers();
    }

    @Override
    public List<Inlay> inlays(long start, long end) {
        return joined(first.inlays(start, end), second.inlays(start, end));
    }

    @Override
    public List<Concealed> concealed(long start, long end) {
        return joined(first.concealed(start, end), second.concealed(start, end));
    }

    @Override
    public List<Row> rowsAbove(long line) {
        return joined(first.rowsAbove(line), second.rowsAbove(line));
    }

    @Override
    public List<Row> rowsBelow(long line) {
        return joined(first.rowsBelow(line), second.rowsBelow(line));
    }

    private static <T> List<T> joined(List<T> head, List<T> tail) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return index < head.size() ? head.get(index) : tail.get(index - head.size());
            }

            @Override
            public int size() {
                return head.size() + tail.size();
            }
        };
    }
}
