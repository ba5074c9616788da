package dev.raze.editor.workbench.core;

import dev.raze.editor.storage.state.TrustStore;
import dev.raze.editor.workbench.task.JobRunner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** The projects whose own programs may run, through a language server or through git. */
public final class ProjectTrust {
    private final JobRunner jobs;
    private final Path stateFolder;
    /** What the user has given or withdrawn in this run. It holds even if it could not be stored. */
    private final Map<Path, Boolean> answers = new HashMap<>();
    /** The projects that the store trusted when it was last asked about them. */
    private final Set<Path> stored = new HashSet<>();

    private final List<Runnable> listeners = new ArrayList<>();

    ProjectTrust(JobRunner jobs, Path stateFolder) {
        this.jobs = jobs;
        this.stateFolder = stateFolder;
    }

    /** The listener runs whenever the trust in some project may have changed. */
    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    /** As far as is known without reading the store. */
    public boolean trusts(Path project) {
        return answers.getOrDefault(project, stored.contains(project));
    }

    /** Whether the user has taken the trust back in this run. */
    public boolean isWithdrawn(Path project) {
        return !answers.getOrDefault(project, true);
    }

    /** The same as {@link #trusts} for another thread, except that it reads the store. */
    public Predicate<Path> forJob() {
        Map<Path, Boolean> given = Map.copyOf(answers);
        TrustStore store = store();
        return project -> Objects.requireNonNullElseGet(given.get(project), () -> store.trusts(project));
    }

    /** For jobs to read. Give what they find to {@link #noteStored}. */
    public TrustStore store() {
        return new TrustStore(stateFolder);
    }

    /** Another editor may have given or withdrawn the trust, which then holds here too. */
    public void noteStored(Path project, boolean isTrusted) {
        if (isTrusted ? stored.add(project) : stored.remove(project)) {
            listeners.forEach(Runnable::run);
        }
    }

    public void give(Path project) {
        answer(project, true);
        jobs.awaitWriting("Remembering the trust", () -> store().add(project));
    }

    public void withdraw(Path project) {
        answer(project, false);
        jobs.awaitWriting("Removing the trust", () -> store().remove(project));
    }

    private void answer(Path project, boolean isTrusted) {
        answers.put(project, isTrusted);
        listeners.forEach(Runnable::run);
    }
}
