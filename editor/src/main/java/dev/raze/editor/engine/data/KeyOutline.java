package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The paths of the values in part of a text, and the text's first mistake.
 *
 * @param paths each from its key's start to its value's end
 */
public record KeyOutline(RangeSet<KeyPath> paths, @Nullable DataSyntaxError error) {
    /** Reads the whole text, and keeps the values that touch a range. */
    public static KeyOutline of(DataFormat format, Text text, long from, long to, Progress progress) {
        List<RangeSet.Range<KeyPath>> paths = new ArrayList<>();
        ValueVisitor visitor = new ValueVisitor() {
            @Override
            public boolean enters(KeyPath container) {
                return true;
            }

            @Override
            public void visit(DataValue value) {
                if (value.from() != DataValue.SCATTERED && value.start() <= to && value.to() >= from) {
                    paths.add(new RangeSet.Range<>(value.start(), value.to(), value.path()));
                }
            }
        };
        try {
            format.read(text, visitor, progress);
            return new KeyOutline(RangeSet.of(paths), null);
        } catch (DataSyntaxError error) {
            return new KeyOutline(RangeSet.of(paths), error);
        }
    }
}
