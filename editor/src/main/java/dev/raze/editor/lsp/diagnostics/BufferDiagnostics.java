package dev.raze.editor.lsp.diagnostics;

import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;

/** A buffer's diagnostics, which move with its edits. Each source, such as a server, replaces only its own. */
final class BufferDiagnostics {
    private static final BufferField<BufferDiagnostics> FIELD =
            BufferField.of(buffer -> new BufferDiagnostics()).updatedBy(BufferDiagnostics::map);

    private static final Comparator<PlacedDiagnostic> GRAVEST_FIRST = Comparator.comparing(PlacedDiagnostic::severity);

    /** No edit drops a range, so the counts stay true. */
    private record Found(RangeSet<Diagnostic> ranges, Map<Severity, Long> counts) {}

    private final Map<Object, Found> bySource = new LinkedHashMap<>();

    static BufferDiagnostics of(Buffer buffer) {
        return buffer.get(FIELD);
    }

    /** The ranges are in the buffer's present text. */
    void replace(Object source, RangeSet<Diagnostic> ranges) {
        if (ranges.isEmpty()) {
            bySource.remove(source);
        } else {
            bySource.put(
                    source,
                    new Found(
                            ranges,
                            ranges.all().stream()
                                    .collect(Collectors.groupingBy(
                                            range -> Severity.of(range.value()), Collectors.counting()))));
        }
    }

    boolean isEmpty() {
        return bySource.isEmpty();
    }

    long count(Severity severity) {
        long count = 0;
        for (Found found : bySource.values()) {
            count += found.counts.getOrDefault(severity, 0L);
        }
        return count;
    }

    /** In the order of the text. */
    List<PlacedDiagnostic> all() {
        return touching(0, Long.MAX_VALUE / 2).stream()
                .sorted(Comparator.comparingLong(PlacedDiagnostic::from))
                .toList();
    }

    /** The gravest first. It uses no stream, since every frame calls it and a stream is slow until the JIT compiles it. */
    List<PlacedDiagnostic> touching(long from, long to) {
        List<PlacedDiagnostic> touching = new ArrayList<>();
        for (Map.Entry<Object, Found> source : bySource.entrySet()) {
            for (RangeSet.Range<Diagnostic> range : source.getValue().ranges.touching(from, to)) {
                touching.add(new PlacedDiagnostic(range.from(), range.to(), range.value(), source.getKey()));
            }
        }
        touching.sort(GRAVEST_FIRST);
        return touching;
    }

    private void map(BufferChange change) {
        bySource.replaceAll((source, found) ->
                new Found(found.ranges.map(change.delta(), RangeSet.Mapping.exclusive()), found.counts));
    }
}
