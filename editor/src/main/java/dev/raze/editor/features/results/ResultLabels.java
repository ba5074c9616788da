package dev.raze.editor.features.results;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.VirtualText;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files' names above their lines, and the files' own line numbers. They are for one version. */
final class ResultLabels implements VirtualText {
    private static final List<Row> GAP = List.of(new Row("⋯", Role.LINE_NUMBER));

    private final RangeSet<SourceLine> owners;
    private final long largestNumber;
    private final boolean hasContext;
    private final Text text;
    private final Map<Long, Label> labels = new HashMap<>();

    /** @param isFirst whether the line is the first of those that its owner has become */
    private record Label(@Nullable SourceLine owner, boolean isFirst) {}

    ResultLabels(RangeSet<SourceLine> owners, Text text, long largestNumber, boolean hasContext) {
        this.owners = owners;
        this.largestNumber = largestNumber;
        this.hasContext = hasContext;
        this.text = text;
    }

    @Override
    public LineNumbers lineNumbers() {
        return new LineNumbers(largestNumber, line -> {
            Label label = labelOf(line);
            return label.owner != null && label.isFirst ? label.owner.number() : 0;
        });
    }

    @Override
    public List<Row> rowsAbove(long line) {
        SourceLine owner = labelOf(line).owner;
        SourceLine above = line == 0 ? null : labelOf(line - 1).owner;
        if (owner == null) {
            return List.of();
        } else if (above == null || above.file() != owner.file()) {
            return List.of(new Row(owner.file().name, Role.PROMPT));
        }
        return hasContext && above.excerpt() != owner.excerpt() ? GAP : List.of();
    }

    private Label labelOf(long line) {
        return labels.computeIfAbsent(line, unknown -> {
            long start = text.atLine(line).offset();
            int index = owners.indexAtOrAfter(start + 1) - 1;
            RangeSet.Range<SourceLine> range = index < 0 ? null : owners.get(index);
            return range == null ? new Label(null, false) : new Label(range.value(), range.from() == start);
        });
    }
}
