package dev.raze.editor.engine.change;

import dev.raze.editor.engine.text.Text;
import dev.raze.raz.Raz;
import java.util.ArrayList;
import java.util.List;

/** The versions that a text had before it was opened, ready for {@link Document#graft}. */
public final class PastVersions {
    final Raz<Version> versions;
    final Version opened;
    final SavePoints savePoints;
    final long weight;

    private PastVersions(List<Version> versions, Version opened, SavePoints savePoints) {
        this.versions = Raz.from(versions);
        this.opened = opened;
        this.savePoints = savePoints;
        this.weight = MemoryEstimate.ofAll(versions);
    }

    /** In the order they were made. */
    public Raz<Version> versions() {
        return versions;
    }

    /** Takes versions in the order they were made, and numbers them from 0. */
    public static final class Builder {
        private final List<Version> versions = new ArrayList<>();
        private final int opened;

        /** Begins with the root. Version number {@code opened} must have the very text that was opened. */
        public Builder(int opened, Text root, long time) {
            this.opened = opened;
            versions.add(Version.root(idOf(0), root, time));
        }

        public void add(int parent, Change change, Selections before, Selections after, long time) {
            long id = idOf(versions.size());
            versions.add(new Version(id, versions.get(parent), change.after(), change.delta(), before, after, time));
        }

        public Text text(int number) {
            return versions.get(number).text();
        }

        /** Any saved version may have come from a reload, which is not stored, so each starts a reading. */
        public PastVersions build(List<Integer> savedPoints) {
            long[] ids = savedPoints.stream().mapToLong(this::idOf).toArray();
            SavePoints points = SavePoints.savedAt(Version.OPENED).withPoints(ids);
            for (int number = 1; number < versions.size(); number++) {
                Version old = versions.get(number);
                Version parent = versions.get((int) (old.requireParent().id() - idOf(0)));
                Version step = new Version(
                        old.id(),
                        parent,
                        old.text(),
                        old.delta(),
                        old.selectionsBefore(),
                        old.selectionsAfter(),
                        old.time());
                versions.set(number, points.wasSaved(step.id()) ? step.asReading(false) : step);
            }
            return new PastVersions(versions, versions.get(opened), points);
        }

        private long idOf(int number) {
            return Version.OPENED + number - opened;
        }
    }
}
