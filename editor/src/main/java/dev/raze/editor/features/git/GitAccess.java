package dev.raze.editor.features.git;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.disk.XdgFolders;
import dev.raze.editor.storage.git.CommitSummary;
import dev.raze.editor.storage.git.Git;
import dev.raze.editor.storage.git.GitDiffs;
import dev.raze.editor.storage.project.ProjectRoot;
import dev.raze.editor.storage.repository.Repository;
import dev.raze.editor.storage.state.TrustStore;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.core.Editor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The only way for a command to get git, which it gives in a trusted project alone. */
final class GitAccess {
    /** The repository that a page or a message is about. */
    static final BufferField<Path> ROOT = BufferField.optional();

    private final Editor editor;

    GitAccess(Editor editor) {
        this.editor = editor;
    }

    /** For the focused buffer's repository, or the working folder's if the buffer has no file. */
    Git awaitGit() {
        Path place = place();
        Repository repository =
                editor.<@Nullable Repository>awaitIo("Reading the repository", () -> repositoryOf(place));
        if (repository == null) {
            throw new Failure(editor.environment.nameOf(place) + " is not in a git repository");
        }
        return awaitTrusted(new Git(repository));
    }

    Git awaitTrusted(Git git) {
        TrustStore store = editor.trust.store();
        editor.trust.noteStored(git.root(), editor.awaitIo("Reading the trust", () -> store.trusts(git.root())));
        if (!editor.trust.trusts(git.root())) {
            throw new Failure("trust-project first: git runs a project's own hooks and filters");
        }
        return git;
    }

    /** The focused buffer, loaded whole. */
    FileSnapshot awaitFile() {
        editor.executor.awaitState();
        return FileSnapshot.of(editor.buffer());
    }

    void showPage(Git git, String name, Text text, Language language) {
        editor.showPage(name, text, language).set(ROOT, git.root());
    }

    void showCommit(Git git, CommitSummary commit) {
        Text diff =
                editor.jobs.await("Reading the commit", progress -> new GitDiffs(git, progress).ofCommit(commit.id()));
        showPage(git, "commit " + commit.shortId(), diff, Language.DIFF);
    }

    void trust() {
        Set<Path> projects = awaitProjects();
        projects.forEach(editor.trust::give);
        editor.messages.info("Trusting " + names(projects) + "; distrust-project takes that back");
    }

    void distrust() {
        Set<Path> projects = awaitProjects();
        projects.forEach(editor.trust::withdraw);
        editor.messages.info("No longer trusting " + names(projects));
    }

    /** It reads the disk. */
    static @Nullable Repository repositoryOf(Path place) {
        try {
            return Repository.of(FileIdentity.realLocation(place));
        } catch (IOException e) {
            throw new Failure("cannot read the repository: " + IoErrors.of(e));
        }
    }

    /** A server's project is the repository, except where that is the home folder or holds one of another system. */
    private Set<Path> awaitProjects() {
        Path place = place();
        // A folder has the project that any file in it would have.
        Path file = editor.buffer().file() == null ? place.resolve("file") : place;
        List<String> markers = editor.buffer().language().rootMarkers();
        return editor.awaitIo("Looking for the project", () -> {
            Set<Path> projects = new LinkedHashSet<>();
            projects.add(ProjectRoot.of(
                            FileIdentity.realLocation(file),
                            markers,
                            FileIdentity.realLocation(editor.environment.folder()),
                            FileIdentity.realLocation(XdgFolders.home()))
                    .project());
            Repository repository = repositoryOf(place);
            if (repository != null) {
                projects.add(repository.root());
            }
            return projects;
        });
    }

    private Path place() {
        Path path = editor.buffer().path();
        return path != null
                ? path
                : Objects.requireNonNullElse(editor.buffer().find(ROOT), editor.environment.folder());
    }

    private static String names(Set<Path> projects) {
        return projects.stream().map(Path::toString).collect(Collectors.joining(" and "));
    }
}
