package dev.raze.editor.features.review;

import java.util.BitSet;

/** A file's patch, and which of its changes the user has rejected. */
record ReviewedFile(FilePatch patch, BitSet rejected) {
    int accepted() {
        return patch.size() - rejected.cardinality();
    }
}
