package dev.raze.editor.features.results;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.edits.FilePatch;
import dev.raze.editor.storage.state.Fingerprint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A file that the results have lines of. It knows each text that they have proposed for it, so they can be saved again
 * and again, and it edits no other.
 */
final class SourceFile {
    final Path path;
    final String name;
    final List<SourceLine> lines = new ArrayList<>();

    private final Ending ending;

    /** For each known text of the file, what stands in place of the lines that differ from the first. */
    private final Map<Fingerprint, Map<SourceLine, String>> known = new ConcurrentHashMap<>();

    /** What the user has accepted of each save, oldest first. A part of a proposal gives a text that is not known. */
    private final List<FilePatch> accepted = new CopyOnWriteArrayList<>();

    /** What the last save that succeeded made of it. */
    private volatile Map<SourceLine, String> saved = Map.of();

    SourceFile(Path path, String name, LoadedFile content) {
        this.path = path;
        this.name = name;
        ending = content.ending();
        known.put(Fingerprint.of(content.text()), Map.of());
    }

    /** Whether a save has ever proposed to change it. */
    boolean wasEdited() {
        return known.size() > 1;
    }

    void addAccepted(FilePatch patch) {
        accepted.add(patch);
    }

    void markSaved(Map<SourceLine, String> edited) {
        saved = edited;
    }

    /** The lines that a line has become, with the file's own endings. */
    String written(SourceLine line, Text lines) {
        String typed = Ending.LF.applyTo(lines.toString());
        String body = typed.endsWith("\n") ? typed.substring(0, typed.length() - 1) : typed;
        Ending between = line.ending() == Ending.NONE ? ending : line.ending();
        return typed.isEmpty() ? "" : between.applyTo(body) + line.ending().string();
    }

    /**
     * The change that gives a text of this file the edited lines. Any thread may ask.
     *
     * @param first the first text of the results
     */
    Change change(Text text, Map<SourceLine, String> edited, Text first, Progress progress) {
        Map<SourceLine, String> present = known.get(Fingerprint.of(text));
        if (present != null) {
            return changeOfKnown(text, present, edited, first);
        }
        // The oldest patch that gives a text starts from an older text, so going back comes to an end.
        for (FilePatch patch : accepted) {
            Change back = patch.takeBackFrom(text);
            if (back != null) {
                return TextDiff.between(
                        text, change(back.after(), edited, first, progress).after(), progress);
            }
        }
        if (!edited.equals(saved)) {
            throw new Failure("it has changed since its lines were taken");
        }
        return Change.on(text).build();
    }

    private Change changeOfKnown(
            Text text, Map<SourceLine, String> present, Map<SourceLine, String> edited, Text first) {
        Change.Builder builder = Change.on(text);
        long shift = 0;
        for (SourceLine line : lines) {
            String now = present.get(line);
            String wanted = edited.get(line);
            long originalLength = line.length() + line.ending().length();
            long length = now == null ? originalLength : Utf8.encode(now).length;
            if (!Objects.equals(now, wanted)) {
                long from = line.start() + shift;
                builder.replace(
                        from, from + length, Text.of(wanted != null ? wanted : written(line, line.copyIn(first))));
            }
            shift += length - originalLength;
        }
        Change change = builder.build();
        known.put(Fingerprint.of(change.after()), edited);
        return change;
    }
}
