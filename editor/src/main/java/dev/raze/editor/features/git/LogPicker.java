package dev.raze.editor.features.git;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.compare.Comparisons;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.git.CommitSummary;
import dev.raze.editor.storage.git.FileRevision;
import dev.raze.editor.storage.git.Git;
import dev.raze.editor.storage.git.GitDiffs;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Ages;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Ellipsis;
import dev.raze.editor.workbench.ui.PreviewPicker;
import dev.raze.editor.workbench.ui.PreviewText;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commits that changed the focused buffer's file, each with what it did to that file. */
final class LogPicker extends PreviewPicker {
    private static final int WIDEST_SUBJECT = 50;

    private final GitAccess access;
    private final Comparisons comparisons;
    private final Git git;
    private final List<Item> items = new ArrayList<>();
    private final IdentityHashMap<Item, CommitSummary> commits = new IdentityHashMap<>();

    LogPicker(Editor editor, GitAccess access, Comparisons comparisons, Git git, List<FileRevision> revisions) {
        super(editor, "Commits:", "file-log");
        this.access = access;
        this.comparisons = comparisons;
        this.git = git;
        for (FileRevision revision : revisions) {
            CommitSummary commit = revision.commit();
            String label = Ellipsis.keepingStart(commit.subject(), WIDEST_SUBJECT);
            // A list cuts a long label at its start. The whole subject ends the detail, where typing finds it.
            String detail = Ages.between(commit.time(), editor.now()) + ", " + commit.author() + ", " + commit.shortId()
                    + (label.equals(commit.subject()) ? "" : ", " + commit.subject());
            Item item =
                    new Item(label, detail, "", () -> compare(revision), () -> progress -> preview(revision, progress));
            items.add(item);
            commits.put(item, commit);
        }
    }

    @Override
    protected List<Item> items() {
        return items;
    }

    @Override
    protected boolean matchesDetails() {
        return true;
    }

    @Override
    protected int labelRoom(int width) {
        return width * 2 / 3;
    }

    @Override
    protected List<StyledRow.Hint> hints() {
        return List.of(
                new StyledRow.Hint("Enter", "compare"),
                new StyledRow.Hint("Alt-Enter", "the whole commit"),
                new StyledRow.Hint("Alt-Up/Down", "scroll"),
                new StyledRow.Hint("Esc", "close"));
    }

    @Override
    protected boolean shortcut(Key key) {
        CommitSummary commit = key.name().equals("alt-enter") ? commits.get(awaitChosen()) : null;
        if (commit == null) {
            return super.shortcut(key);
        }
        finish();
        access.showCommit(git, commit);
        return true;
    }

    private PreviewText preview(FileRevision revision, Progress progress) {
        return PreviewText.of(
                revision.commit().shortId() + " " + revision.commit().subject(),
                ChangesPicker.withoutHeader(new GitDiffs(git, progress).ofRevision(revision)),
                Language.DIFF);
    }

    private void compare(FileRevision revision) {
        Buffer buffer = editor.buffer();
        Encoding known = buffer.knownEncoding();
        LoadedFile file = editor.jobs.<@Nullable LoadedFile>await("Reading the commit", progress -> {
            Text bytes = revision.bytes(git, progress);
            return bytes.length() > CommitReading.MOST_BYTES
                    ? null
                    : CommittedText.load(bytes.bytes(0, bytes.length()), known, progress);
        });
        if (file == null) {
            throw new Failure("in that commit " + revision.name() + " is binary, or has over "
                    + (CommitReading.MOST_BYTES >> 20) + " MB");
        }
        new CommittedText(file.text(), file.encoding())
                .showBeside(buffer, revision.commit().shortId(), comparisons);
    }
}
