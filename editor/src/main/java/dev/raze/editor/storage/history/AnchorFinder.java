package dev.raze.editor.storage.history;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.Encoding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds where a stored tree saw a file's present bytes on disk, in whichever encoding they were read then. */
final class AnchorFinder {
    private final Decoded loaded;
    private final boolean encodingIsChosen;
    private final Map<Encoding, Optional<Decoded>> readings = new HashMap<>();
    private @Nullable List<Decoded> earlierReadings;

    /**
     * @param reading how the file is to be read
     * @param isChosen whether that is by the user's stored choice
     * @param misread how the tree has it, if that is otherwise
     */
    record Found(
            StoredTree.Anchor anchor,
            Decoded reading,
            boolean isChosen,
            @Nullable Decoded misread) {}

    AnchorFinder(Decoded loaded, boolean encodingIsChosen) {
        this.loaded = loaded;
        this.encodingIsChosen = encodingIsChosen;
    }

    /** The last time that the bytes were on disk, if they ever were. */
    @Nullable
    Found in(StoredTree tree) {
        List<StoredTree.Anchor> anchors = tree.newestAnchorsFirst();
        for (StoredTree.Anchor anchor : anchors) {
            Decoded chosen = encodingIsChosen ? null : readingIn(anchor.chosen());
            if (chosen != null && anchor.text().matches(chosen.text())) {
                return new Found(anchor, chosen, true, null);
            }
            if (anchor.text().matches(loaded.text())) {
                return new Found(anchor, loaded, false, null);
            }
        }
        return tree.version() == 1 ? misreadIn(anchors) : null;
    }

    private @Nullable Found misreadIn(List<StoredTree.Anchor> anchors) {
        if (earlierReadings == null) {
            earlierReadings = loaded.earlierReadings(Progress.NONE);
        }
        for (StoredTree.Anchor anchor : anchors) {
            for (Decoded misread : earlierReadings) {
                if (anchor.text().matches(misread.text())) {
                    return new Found(anchor, loaded, false, misread);
                }
            }
        }
        return null;
    }

    private @Nullable Decoded readingIn(@Nullable Encoding encoding) {
        return encoding == null
                ? null
                : readings.computeIfAbsent(encoding, other -> Optional.ofNullable(loaded.as(other, Progress.NONE)))
                        .orElse(null);
    }
}
