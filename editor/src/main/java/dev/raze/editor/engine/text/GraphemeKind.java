package dev.raze.editor.engine.text;

/** What a code point means to the grapheme rules of Unicode's UAX #29. */
enum GraphemeKind {
    OTHER,
    CONTROL,
    PREPEND,
    SPACING_MARK,
    /** An extender that may also sit inside an Indic conjunct. */
    EXTEND,
    /** An extender that ends an Indic conjunct. */
    NON_JOINER,
    /** An extender that joins the Indic consonants around it. */
    LINKER,
    JOINER,
    CONSONANT,
    PICTOGRAPH,
    REGIONAL,
    L,
    V,
    T,
    LV,
    LVT;

    /** Whether this is printable, and never joins another standalone character in a cluster. */
    boolean isStandalone() {
        return this == OTHER || this == PICTOGRAPH || this == CONSONANT || this == LV || this == LVT;
    }

    boolean extendsCluster() {
        return this == EXTEND || this == NON_JOINER || this == LINKER || this == JOINER;
    }

    /** Whether this and the next are one cluster whatever came before. */
    boolean alwaysJoins(GraphemeKind next) {
        if (this == CONTROL || next == CONTROL) {
            return false;
        }
        if (next.extendsCluster() || next == SPACING_MARK || this == PREPEND) {
            return true;
        }
        if (this == L) {
            return next == L || next == V || next == LV || next == LVT;
        }
        return (this == LV || this == V) ? next == V || next == T : (this == LVT || this == T) && next == T;
    }

    /** Whether what came before can make this and the next one cluster: a flag, a joined emoji or a conjunct. */
    boolean mayJoin(GraphemeKind next) {
        return (this == REGIONAL && next == REGIONAL)
                || (this == JOINER && next == PICTOGRAPH)
                || (extendsCluster() && this != NON_JOINER && next == CONSONANT);
    }
}
