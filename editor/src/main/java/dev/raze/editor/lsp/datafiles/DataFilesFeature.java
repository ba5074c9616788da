package dev.raze.editor.lsp.datafiles;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.data.DataFormat;
import dev.raze.editor.engine.data.DataSyntaxError;
import dev.raze.editor.engine.data.KeyOutline;
import dev.raze.editor.engine.data.KeyPath;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.diagnostics.DiagnosticStore;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Ellipsis;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import dev.raze.raz.Dir;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Shows the path at the cursor in the status line, and reports a data file's first syntax error as a diagnostic. */
public final class DataFilesFeature implements Feature, DecorationProvider {
    private static final String SOURCE = "syntax";
    private static final long MAX_JSON_BYTES = 32 << 20;
    private static final long MAX_OTHER_BYTES = 4 << 20;

    /** How far from the cursor paths are kept. */
    private static final long REACH = 256 << 10;

    private static final int PAUSE_MILLIS = 250;

    /** The columns that the name and the other facts need, and those that a path gets in any case. */
    private static final int OTHER_COLUMNS = 48;

    private static final int FEWEST_COLUMNS = 16;

    /** Files that only look like one of the formats. */
    private static final List<String> LOOKALIKES = List.of(".json5", ".cfg", ".inf", ".reg");

    private static final BufferField<Reading> READING =
            BufferField.<Reading>optional().updatedBy(Reading::follow).disposedBy(reading -> reading.job.cancel());

    private final Editor editor;
    private final Screen screen;
    private final LanguageServers servers;
    private final DiagnosticStore diagnostics;

    public DataFilesFeature(Editor editor, Screen screen, LanguageServers servers, DiagnosticStore diagnostics) {
        this.editor = editor;
        this.screen = screen;
        this.servers = servers;
        this.diagnostics = diagnostics;
    }

    @Override
    public void start() {
        screen.addDecorations(this);
        screen.addStatus(this::pathAtCursor);
        diagnostics.setSyntaxCheck(this::checkNow);
    }

    @Override
    public void prepare(ShownPane shown) {
        Buffer buffer = shown.buffer();
        DataFormat format = formatOf(buffer);
        Reading reading = buffer.find(READING);
        if (reading != null && (reading.format != format || reading.reportsErrors != reportsErrors(buffer))) {
            buffer.remove(READING);
            diagnostics.publish(buffer, SOURCE, List.of());
            reading = null;
        }
        if (format == null || !shown.showsBuffer()) {
            return;
        }
        if (reading == null) {
            reading = new Reading(buffer, format);
            buffer.set(READING, reading);
        }
        long cursor = shown.content().text().offset();
        if (reading.isStale || (shown.focused() && Math.abs(cursor - reading.centre) > REACH)) {
            reading.request(cursor);
        }
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        return Decorations.NONE;
    }

    private static @Nullable DataFormat formatOf(Buffer buffer) {
        DataFormat format = buffer.loading() == null ? DataFormat.of(buffer.language()) : null;
        return format != null && buffer.text().length() <= (format.isJson() ? MAX_JSON_BYTES : MAX_OTHER_BYTES)
                ? format
                : null;
    }

    /** A server would report the same mistake. */
    private boolean reportsErrors(Buffer buffer) {
        return servers.served(buffer) == null && LOOKALIKES.stream().noneMatch(buffer.name()::endsWith);
    }

    /** Without the pause after an edit. Says whether the buffer is known to be valid. */
    private boolean checkNow(Buffer buffer) {
        Reading reading = buffer.find(READING);
        if (reading == null || !reading.reportsErrors) {
            return false;
        }
        if (reading.isStale || reading.job.isPending()) {
            reading.show(
                    editor.jobs.await("Reading keys", reading.work(buffer.text().offset())));
        }
        return reading.isValid;
    }

    private List<StatusItem> pathAtCursor(ShownPane shown) {
        Reading reading = shown.buffer().find(READING);
        String path = reading == null || !shown.showsBuffer()
                ? ""
                : reading.pathAt(shown.content().text());
        if (path.isEmpty()) {
            return List.of();
        }
        int room = Math.max(FEWEST_COLUMNS, screen.areaOf(shown.pane()).width() - OTHER_COLUMNS);
        return List.of(StatusItem.fact(Ellipsis.keepingEnd(path, room)));
    }

    /** What was last read of a buffer. */
    private final class Reading {
        final Buffer buffer;
        final DataFormat format;
        final boolean reportsErrors;
        final LatestJob job = editor.jobs.latest("Reading keys");
        RangeSet<KeyPath> paths = RangeSet.empty();
        long centre;
        boolean isStale = true;
        boolean isValid;

        Reading(Buffer buffer, DataFormat format) {
            this.buffer = buffer;
            this.format = format;
            this.reportsErrors = reportsErrors(buffer);
        }

        void follow(BufferChange change) {
            if (!change.delta().isEmpty()) {
                paths = paths.map(change.delta(), RangeSet.Mapping.inclusive());
                isStale = true;
                job.cancel();
            }
        }

        void request(long cursor) {
            isStale = false;
            centre = cursor;
            job.debounce(
                    PAUSE_MILLIS,
                    () -> job.start(work(cursor), this::show, pastLimit -> {
                        show(new KeyOutline(RangeSet.empty(), null));
                        isValid = false;
                    }));
        }

        Function<Progress, KeyOutline> work(long cursor) {
            Text text = buffer.text();
            return progress -> KeyOutline.of(format, text, cursor - REACH, cursor + REACH, progress);
        }

        /** Reading stops at a mistake, so until that is mended the old paths serve better than the new. */
        void show(KeyOutline outline) {
            DataSyntaxError error = outline.error();
            isValid = error == null;
            paths = error == null || paths.isEmpty() ? outline.paths() : paths;
            diagnostics.publish(
                    buffer,
                    SOURCE,
                    error != null && reportsErrors && !isInTemplate(error) ? List.of(problemOf(error)) : List.of());
        }

        /** As in a Helm chart, whose files are YAML only once they are filled in. */
        boolean isInTemplate(DataSyntaxError error) {
            Text text = buffer.text();
            String near = text.string(Math.max(0, error.offset - 200), Math.min(text.length(), error.offset + 200));
            return format == DataFormat.YAML && (near.matches("(?s).*(?<!\\$)\\{\\{.*") || near.contains("{%"));
        }

        DiagnosticStore.Problem problemOf(DataSyntaxError error) {
            Text at = buffer.text().at(error.offset);
            return new DiagnosticStore.Problem(
                    error.offset,
                    Math.max(
                            error.offset,
                            Math.min(at.lineEnd(), at.step(Dir.RIGHT).offset())),
                    error.problem);
        }

        /** That of the innermost value, or of the line's own if the cursor is in its indentation. */
        String pathAt(Text cursor) {
            long offset = Math.max(cursor.offset(), new SlidingReader(cursor).indentEnd(cursor));
            return paths.touching(offset, offset).stream()
                    .min(Comparator.comparingLong((RangeSet.Range<KeyPath> range) -> range.to() - range.from())
                            .thenComparingInt(range -> -range.value().depth()))
                    .map(range -> range.value().writtenFor(format))
                    .orElse("");
        }
    }
}
