package dev.raze.bench;

import dev.raze.raz.Raz;
import fj.data.Seq;
import java.util.Collections;
import java.util.List;
import org.pcollections.TreePVector;

/** The sequences that are compared. It is public for JMH. */
public enum Subject {
    RAZ_ZIPPER("RAZ, by zipper"),
    RAZ_INDEX("RAZ, by index"),
    PCOLLECTIONS("PCollections TreePVector"),
    BIFURCAN("Bifurcan List (RRB)"),
    FINGER_TREE("functionaljava Seq (finger tree)");

    final String title;

    Subject(String title) {
        this.title = title;
    }

    /** A sequence of this size, built the library's quickest way. */
    Sequence filled(int size) {
        List<Integer> elements = Collections.nCopies(size, Sequence.ELEMENT);
        return switch (this) {
            case RAZ_ZIPPER -> new Sequence.Zipped(Raz.from(elements));
            case RAZ_INDEX -> new Sequence.Indexed(Raz.from(elements));
            case PCOLLECTIONS -> new Sequence.Vector(TreePVector.from(elements));
            case BIFURCAN -> new Sequence.Rrb(io.lacuna.bifurcan.List.from(elements));
            case FINGER_TREE -> new Sequence.Finger(Seq.iterableSeq(elements));
        };
    }
}
