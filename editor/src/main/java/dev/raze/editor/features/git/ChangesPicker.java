package dev.raze.editor.features.git;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.git.ChangedFile;
import dev.raze.editor.storage.git.Git;
import dev.raze.editor.storage.git.GitDiffs;
import dev.raze.editor.storage.git.GitIndex;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.OpenBuffers;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.PreviewPicker;
import dev.raze.editor.workbench.ui.PreviewText;
import dev.raze.editor.workbench.ui.Question;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The list of changed, new and conflicted files, which stages and unstages them. */
final class ChangesPicker extends PreviewPicker {
    private static final long LARGEST_PREVIEW = 8 << 20;
    private static final Pattern CONFLICT_MARKER = Pattern.compile("^(<{7,}|>{7,}) ", Pattern.MULTILINE);

    private final BufferOpener opener;
    private final Git git;
    private final Runnable commit;
    private final IdentityHashMap<Item, ChangedFile> files = new IdentityHashMap<>();
    private List<Item> items = List.of();

    ChangesPicker(Editor editor, BufferOpener opener, Git git, Runnable commit) {
        super(editor, "Changes:", "git-changes");
        this.opener = opener;
        this.git = git;
        this.commit = commit;
        awaitFiles();
    }

    @Override
    protected List<Item> items() {
        return items;
    }

    @Override
    protected int mostShown() {
        return Math.max(super.mostShown(), items.size());
    }

    @Override
    protected int labelRoom(int width) {
        return width * 2 / 3;
    }

    @Override
    protected List<StyledRow.Hint> hints() {
        return List.of(
                new StyledRow.Hint("Enter", "open"),
                new StyledRow.Hint("Tab", "stage or unstage"),
                new StyledRow.Hint("Shift-Tab", "unstage"),
                new StyledRow.Hint("Alt-A", "all listed"),
                new StyledRow.Hint("Alt-Enter", "commit"),
                new StyledRow.Hint("Alt-Up/Down", "scroll"),
                new StyledRow.Hint("Esc", "close"));
    }

    @Override
    protected boolean shortcut(Key key) {
        switch (key.name()) {
            case "tab" -> toggle(chosenFiles());
            case "shift-tab" -> change(chosenFiles(), GitIndex::unstage);
            case "alt-a" -> {
                awaitChosen();
                toggle(Objects.requireNonNull(matches()).stream()
                        .map(files::get)
                        .toList());
            }
            case "alt-enter" -> {
                finish();
                commit.run();
            }
            default -> {
                return super.shortcut(key);
            }
        }
        return true;
    }

    private List<ChangedFile> chosenFiles() {
        return Stream.ofNullable(awaitChosen()).map(files::get).toList();
    }

    private void toggle(List<ChangedFile> listed) {
        List<ChangedFile> chosen =
                listed.stream().filter(file -> !file.name().endsWith("/")).toList();
        if (chosen.isEmpty() && !listed.isEmpty()) {
            throw new Failure(listed.get(0).name() + " is a repository of its own; git submodule adds one");
        }
        if (chosen.stream().noneMatch(ChangedFile::hasUnstaged)) {
            change(chosen, GitIndex::unstage);
            return;
        }
        Runnable stage = () -> change(chosen, GitIndex::stage);
        String doubt = doubtAbout(chosen);
        if (doubt == null) {
            stage.run();
        } else {
            editor.overlays.open(Question.confirm(editor, doubt, stage));
        }
    }

    /** A question, if the user may well not mean to stage what is on disk. */
    private @Nullable String doubtAbout(List<ChangedFile> chosen) {
        OpenBuffers buffers = new OpenBuffers(
                editor.workspace.buffers().stream().filter(Buffer::isModified).toList());
        return editor.jobs.<@Nullable String>await("Reading the files", progress -> {
            List<String> unsaved = new ArrayList<>();
            List<String> marked = new ArrayList<>();
            for (ChangedFile file : chosen) {
                Path path = git.pathOf(file.name());
                if (!buffers.isEmpty() && buffers.find(path) != null) {
                    unsaved.add(file.name());
                }
                if (file.isConflicted() && hasMarkers(path, progress)) {
                    marked.add(file.name());
                }
            }
            String doubts = sentence(marked, "conflict markers") + sentence(unsaved, "unsaved edits");
            return doubts.isEmpty() ? null : doubts + "Stage what is on disk?";
        });
    }

    /** Empty if there is no name. */
    private static String sentence(List<String> names, String what) {
        if (names.isEmpty()) {
            return "";
        }
        return names.get(0) + (names.size() == 1 ? " has " : " and " + (names.size() - 1) + " more have ") + what
                + ". ";
    }

    private void change(List<ChangedFile> chosen, BiConsumer<GitIndex, List<ChangedFile>> operation) {
        List<String> here = chosenFiles().stream().map(ChangedFile::name).toList();
        editor.jobs.await("Staging", progress -> {
            operation.accept(new GitIndex(git, progress), chosen);
            return true;
        });
        awaitFiles();
        refresh();
        items.stream().filter(item -> here.contains(item.label())).findFirst().ifPresent(this::highlight);
    }

    /** Conflicts come first. The others are in the order of their names, so that staging moves none. */
    private void awaitFiles() {
        List<ChangedFile> found =
                new ArrayList<>(editor.jobs.await("Asking git", progress -> ChangedFile.list(git, progress)));
        found.sort(
                Comparator.comparing((ChangedFile file) -> !file.isConflicted()).thenComparing(ChangedFile::name));
        Languages languages = editor.preferences.languages();
        files.clear();
        items = new ArrayList<>();
        for (ChangedFile file : found) {
            Item item = new Item(
                    file.name(),
                    file.describe(),
                    "",
                    () -> open(file),
                    () -> progress -> preview(file, languages, progress));
            files.put(item, file);
            items.add(item);
        }
    }

    private void open(ChangedFile file) {
        Path path = git.pathOf(file.name());
        Path folder = editor.environment.folder();
        // Git's paths are real ones, and the working folder's name may hold a link.
        Path real = editor.awaitIo("Opening", () -> FileIdentity.realLocation(folder));
        if (!editor.awaitIo("Opening", () -> Files.isRegularFile(path))) {
            throw new Failure(file.name() + " is deleted, or is no file");
        }
        opener.open(path.startsWith(real) ? folder.resolve(real.relativize(path)) : path);
    }

    private PreviewText preview(ChangedFile file, Languages languages, Progress progress) {
        Path path = git.pathOf(file.name());
        boolean isFile = Files.isRegularFile(path);
        if (isFile && FileStamp.of(path).size() > LARGEST_PREVIEW) {
            return PreviewText.note(file.name(), "Too large for a preview");
        }
        if (file.isUntracked()) {
            if (!isFile || Loader.isBinary(path)) {
                return PreviewText.note(file.name(), "Not a text file");
            }
            Text text = Loader.load(path, null, progress).text();
            return PreviewText.of(file.name(), text, languages.detect(file.name(), text));
        }
        GitDiffs diffs = new GitDiffs(git, progress);
        Text unstaged = file.hasUnstaged() ? withoutHeader(diffs.unstaged(file)) : Text.EMPTY;
        Text staged = file.hasStaged() ? withoutHeader(diffs.staged(file)) : Text.EMPTY;
        Text both = file.hasStaged() && file.hasUnstaged()
                ? Text.of("Not staged:\n")
                        .concat(unstaged)
                        .concat(Text.of("\nStaged:\n"))
                        .concat(staged)
                : unstaged.concat(staged);
        return PreviewText.of(
                file.origin().equals(file.name()) ? file.name() : file.origin() + " → " + file.name(),
                both,
                Language.DIFF);
    }

    /** From the first hunk on, if there is one, since a preview has few rows and its title names the file. */
    static Text withoutHeader(Text diff) {
        String all = diff.toString();
        return Text.of(all.substring(all.indexOf("\n@@") + 1));
    }

    private static boolean hasMarkers(Path path, Progress progress) {
        return Files.isRegularFile(path)
                && !Loader.isBinary(path)
                && CONFLICT_MARKER
                        .matcher(Loader.load(path, null, progress).text().toString())
                        .find();
    }
}
