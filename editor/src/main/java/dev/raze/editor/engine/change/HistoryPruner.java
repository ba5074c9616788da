package dev.raze.editor.engine.change;

import dev.raze.raz.Raz;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Makes a history lighter. The newest versions stay as they are, up to half of the limit. Of the older ones every
 * so-manyth stays, with the edits of those between as its own, so the further back, the longer the steps. O(versions).
 */
final class HistoryPruner {
    /** This many of the newest versions stay, however much memory they hold. */
    private static final int ALWAYS_KEPT = 4;

    private final History history;
    private final SavePoints savePoints;
    private final long limit;
    private final List<Version> all = new ArrayList<>();
    private final List<Version> kept = new ArrayList<>();
    private final Map<Long, Route> routes = new HashMap<>();

    /** How to reach a version from its nearest ancestor that stays, which may be itself. */
    private record Route(Version from, Delta delta, int steps, Selections before) {}

    private HistoryPruner(History history, SavePoints savePoints, long limit) {
        this.history = history;
        this.savePoints = savePoints;
        this.limit = limit;
        history.versions().forEach(all::add);
    }

    static Raz<Version> of(History history, SavePoints savePoints, long limit) {
        return new HistoryPruner(history, savePoints, limit).prune();
    }

    private Raz<Version> prune() {
        int firstRecent = firstRecent();
        long stride = 1 + MemoryEstimate.ofCoarse(all.subList(0, firstRecent)) / (limit / 8);
        long room = limit / 4;
        keep(all.get(0));
        for (int index = 1; index < all.size(); index++) {
            Version version = all.get(index);
            Route route = routeTo(version, index >= firstRecent);
            if (index >= firstRecent) {
                keep(version.reachedFrom(route.from, route.delta, route.before, version.selectionsAfter()));
                continue;
            }
            Version coarse = version.reachedFrom(
                    route.from, route.delta, primaryOf(route.before), primaryOf(version.selectionsAfter()));
            boolean wanted = route.steps >= stride || savePoints.wasSaved(version.id());
            if (mustStay(index) || (wanted && MemoryEstimate.of(coarse) <= room)) {
                room -= MemoryEstimate.of(coarse);
                keep(coarse);
            } else {
                routes.put(version.id(), route);
            }
        }
        return Raz.from(kept);
    }

    private int firstRecent() {
        int index = all.size() - 1;
        long weight = MemoryEstimate.of(all.get(index));
        while (index > 1 && weight + MemoryEstimate.of(all.get(index - 1)) <= limit / 2) {
            weight += MemoryEstimate.of(all.get(--index));
        }
        return index;
    }

    private boolean mustStay(int index) {
        long id = all.get(index).id();
        return index >= all.size() - ALWAYS_KEPT
                || savePoints.pins(id)
                || id == history.current().id();
    }

    private Route routeTo(Version version, boolean exact) {
        Route above = Objects.requireNonNull(routes.get(version.requireParent().id()));
        Delta delta = above.delta.then(version.delta());
        Selections before = above.steps == 0 ? version.selectionsBefore() : above.before;
        return new Route(above.from, exact ? delta : MemoryEstimate.coarse(delta), above.steps + 1, before);
    }

    private void keep(Version version) {
        kept.add(version);
        routes.put(version.id(), new Route(version, Delta.NONE, 0, Selections.START));
    }

    private static Selections primaryOf(Selections selections) {
        return selections.size() == 1 ? selections : Selections.of(selections.primary());
    }
}
