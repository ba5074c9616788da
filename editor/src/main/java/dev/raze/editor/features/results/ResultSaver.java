package dev.raze.editor.features.results;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.SaveAction;
import dev.raze.editor.features.places.PlaceList;
import dev.raze.editor.features.review.Reviews;
import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.storage.edits.FilePatch;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Saves a buffer of results, by handing what has become of each file's lines to the review. */
record ResultSaver(Editor editor, Reviews reviews, Buffer buffer, EditedResults results, PlaceList list)
        implements SaveAction {
    @Override
    public void save(Runnable then) {
        editor.executor.update(buffer, buffer.document().sealed());
        Version version = buffer.document().history().current();
        RangeSet<SourceLine> owners = results.owners();
        Map<SourceFile, Map<SourceLine, String>> edited =
                editor.jobs.await("Comparing the lines", progress -> editedLines(version.text(), owners, progress));

        Runnable saved = () -> {
            edited.forEach(SourceFile::markSaved);

            if (editor.workspace.holds(buffer)) {
                editor.executor.update(buffer, buffer.document().markSaved(version));
            }
            then.run();
        };
        if (edited.isEmpty()) {
            editor.messages.info("No line has changed");
            saved.run();
            return;
        }
        Map<Path, Change> proposed = new ConcurrentHashMap<>();
        List<FileEdit> edits = new ArrayList<>();
        edited.forEach((file, lines) -> edits.add(FileEdit.of(file.path, (content, progress) -> {
            Change change = file.change(content.text(), lines, results.excerpts.text(), progress);
            proposed.put(file.path, change);
            return new FileEdit.Result(change, content.encoding());
        })));
        reviews.openAndTellAccepted("edit-results", edits, (isApplied, accepted) -> {
            Map<Path, FilePatch> patches = accepted.stream()
                    .map(FilePatch.class::cast)
                    .collect(Collectors.toMap(FilePatch::path, patch -> patch));
            edited.keySet()
                    .forEach(file -> Optional.ofNullable(patches.get(file.path)).ifPresent(file::addAccepted));
            if (isApplied) {
                list.followOnDisk(editor.jobs.await("Moving the places", progress -> changesOf(patches, proposed)));
                saved.run();
            }
        });
    }

    /** A proposal that was accepted whole knows better than its patch which line has become which. */
    private static Map<Path, Change> changesOf(Map<Path, FilePatch> patches, Map<Path, Change> proposed) {
        Map<Path, Change> changes = new HashMap<>();
        proposed.forEach((path, whole) -> {
            FilePatch patch = patches.get(path);
            Change made = patch == null ? null : patch.applyTo(whole.before());
            if (made != null) {
                changes.put(path, made.after().sameBytes(whole.after()) ? whole : made);
            }
        });
        return changes;
    }

    /** The files that may need a change, each with what stands in place of its lines that differ. */
    private Map<SourceFile, Map<SourceLine, String>> editedLines(
            Text text, RangeSet<SourceLine> owners, Progress progress) {
        Map<SourceLine, Text> kept = linesOfOwners(text, owners);
        Map<SourceFile, Map<SourceLine, String>> edited = new LinkedHashMap<>();
        for (SourceFile file : results.excerpts.files()) {
            Map<SourceLine, String> lines = new HashMap<>();
            for (SourceLine line : file.lines) {
                progress.report(line.copiedTo(), results.excerpts.text().length());
                Text now = kept.getOrDefault(line, Text.EMPTY);
                if (!now.sameBytes(line.copyIn(results.excerpts.text()))) {
                    lines.put(line, file.written(line, now));
                }
            }
            if (!lines.isEmpty() || file.wasEdited()) {
                edited.put(file, lines);
            }
        }
        return edited;
    }

    /** Two lines that were joined belong to the first. That is refused unless they are neighbours in their file. */
    private static Map<SourceLine, Text> linesOfOwners(Text text, RangeSet<SourceLine> owners) {
        if (owners.isEmpty() && text.length() > 0) {
            throw new Failure("this text belongs to no file, since every line was deleted; undo brings them back");
        }
        Map<SourceLine, Text> lines = new HashMap<>();
        List<RangeSet.Range<SourceLine>> ranges = owners.all();
        Text at = text;
        long start = 0;
        for (int index = 0; index < ranges.size(); index++) {
            SourceLine owner = ranges.get(index).value();
            at = at.at(ranges.get(index).to());
            boolean isJoined = at.offset() > at.lineStart() && index + 1 < ranges.size();
            if (isJoined && ranges.get(index + 1).value().excerpt() != owner.excerpt()) {
                throw new Failure(owner.describe() + " is joined to "
                        + ranges.get(index + 1).value().describe()
                        + ", which does not follow it in a file; split them first");
            }
            long end = isJoined ? at.nextLineStart() : at.offset();
            lines.put(owner, text.slice(start, Math.max(start, end)));
            start = Math.max(start, end);
        }
        return lines;
    }
}
