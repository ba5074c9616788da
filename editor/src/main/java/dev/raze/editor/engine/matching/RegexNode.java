package dev.raze.editor.engine.matching;

import java.util.List;

/** A regex, parsed just far enough to be rewritten and to tell what its matches must hold. */
sealed interface RegexNode {
    /** Whether this can match without taking a character. */
    boolean mayBeEmpty();

    /** Whether this can take a character at all. */
    default boolean takesText() {
        if (this instanceof Group group) {
            return !group.looksAround()
                    && group.alternatives().stream().flatMap(List::stream).anyMatch(RegexNode::takesText);
        }
        return this instanceof Repeat repeat
                ? repeat.body().takesText()
                : this instanceof Single || this instanceof Opaque;
    }

    /**
     * One character of a set.
     *
     * @param source in a form that may also stand inside brackets
     * @param flags the {@link java.util.regex.Pattern} flags in force
     * @param literal the character, if it is written as itself; else {@link #NO_LITERAL}
     */
    record Single(String source, int flags, int literal) implements RegexNode {
        static final int NO_LITERAL = -1;

        @Override
        public boolean mayBeEmpty() {
            return false;
        }
    }

    /** A zero-width assertion, such as {@code ^} or {@code \b}. */
    record Anchor(String source) implements RegexNode {
        @Override
        public boolean mayBeEmpty() {
            return true;
        }
    }

    /** Flags that hold to the end of the group, such as {@code (?i)}. */
    record Switch(String source) implements RegexNode {
        @Override
        public boolean mayBeEmpty() {
            return true;
        }
    }

    /** Something that may match any text: a back reference, or {@code \X}. */
    record Opaque(String source) implements RegexNode {
        @Override
        public boolean mayBeEmpty() {
            return true;
        }
    }

    record Repeat(RegexNode body, String quantifier, boolean optional, boolean endless) implements RegexNode {
        @Override
        public boolean mayBeEmpty() {
            return optional || body.mayBeEmpty();
        }
    }

    /** Alternatives in parentheses; {@code open} is how they begin, such as {@code (?:}. */
    record Group(String open, List<List<RegexNode>> alternatives) implements RegexNode {
        boolean looksAround() {
            return open.equals("(?=") || open.equals("(?!") || open.equals("(?<=") || open.equals("(?<!");
        }

        /** Whether this matches just as its contents would without the parentheses. */
        boolean isSequence() {
            return alternatives.size() == 1 && !looksAround() && !open.equals("(?>");
        }

        @Override
        public boolean mayBeEmpty() {
            for (List<RegexNode> alternative : alternatives) {
                if (mayBeEmpty(alternative)) {
                    return true;
                }
            }
            return looksAround();
        }

        static boolean mayBeEmpty(List<RegexNode> sequence) {
            for (RegexNode node : sequence) {
                if (!node.mayBeEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }
}
