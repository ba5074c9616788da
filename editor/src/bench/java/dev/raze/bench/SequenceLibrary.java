package dev.raze.bench;

import dev.raze.raz.Raz;
import fj.data.Seq;
import java.util.Collections;
import java.util.List;
import org.pcollections.TreePVector;

/** The sequences that are compared. It is public for JMH. */
public enum SequenceLibrary {
    RAZ_ZIPPER("RAZ, by zipper"),
    RAZ_INDEX("RAZ, by index"),
    PCOLLECTIONS("PCollections TreePVector"),
    BIFURCAN("Bifurcan List (RRB)"),
    FINGER_TREE("functionaljava Seq (finger tree)");

    final String title;

    SequenceLibrary(String title) {
        this.title = title;
    }

    /** A sequence of this size, built the library's quickest way. */
    PersistentSequence filled(int size) {
        List<Integer> elements = Collections.nCopies(size, PersistentSequence.ELEMENT);
        return switch (this) {
            case RAZ_ZIPPER -> new PersistentSequence.ZipperSequence(Raz.from(elements));
            case RAZ_INDEX -> new PersistentSequence.IndexedSequence(Raz.from(elements));
            case PCOLLECTIONS -> new PersistentSequence.PVectorSequence(TreePVector.from(elements));
            case BIFURCAN -> new PersistentSequence.RrbSequence(io.lacuna.bifurcan.List.from(elements));
            case FINGER_TREE -> new PersistentSequence.FingerTreeSequence(Seq.iterableSeq(elements));
        };
    }
}
