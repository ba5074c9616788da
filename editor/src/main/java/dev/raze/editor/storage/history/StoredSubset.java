package dev.raze.editor.storage.history;

import dev.raze.editor.engine.change.Version;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** Chooses the part of a history that is stored when all of it is too much. */
final class StoredSubset {
    private StoredSubset() {}

    /**
     * The saved version and those around it, in the order they were made. It grows along the newest edit that fits,
     * and leaves a quarter of the limits for later saves to append.
     */
    static List<Version> of(List<Version> versions, Version saved, HistoryLimits limits) {
        Map<Long, List<Version>> children = new HashMap<>();
        for (Version version : versions.subList(1, versions.size())) {
            children.computeIfAbsent(version.requireParent().id(), id -> new ArrayList<>(1))
                    .add(version);
        }
        Comparator<Version> byId = Comparator.comparingLong(Version::id);
        List<Version> chosen = new ArrayList<>();
        // Each stands for the edit between it and its parent, of which one end is chosen.
        Queue<Version> edits = new PriorityQueue<>(byId.reversed());
        long room = limits.treeBytes() / 4 * 3;
        Version top = saved;
        chosen.add(saved);
        edits.add(saved);
        edits.addAll(children.getOrDefault(saved.id(), List.of()));
        while (!edits.isEmpty() && chosen.size() < limits.treeVersions() / 4 * 3) {
            Version edit = edits.remove();
            if (edit.parent() == null || StoredVersion.size(edit) > room || limits.isExpired(edit.time())) {
                continue;
            }
            room -= StoredVersion.size(edit);
            Version reached = edit;
            if (edit.id() == top.id()) {
                top = edit.requireParent();
                reached = top;
                edits.add(top);
            }
            chosen.add(reached);
            for (Version child : children.getOrDefault(reached.id(), List.of())) {
                if (child.id() != edit.id()) {
                    edits.add(child);
                }
            }
        }
        chosen.sort(byId);
        return chosen;
    }
}
