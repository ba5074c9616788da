package dev.raze.editor.engine.matching;

import java.util.Arrays;

/** A set of byte values, which is filled once and then only read. */
final class ByteSet {
    static final int ASCII = 128;
    static final ByteSet IN_LINE = new ByteSet().addAll().withEndings(false);

    private final boolean[] members = new boolean[256];

    boolean has(int value) {
        return members[value & 0xFF];
    }

    int size() {
        int size = 0;
        for (boolean member : members) {
            size += member ? 1 : 0;
        }
        return size;
    }

    ByteSet add(int value) {
        members[value] = true;
        return this;
    }

    ByteSet add(ByteSet other) {
        for (int value = 0; value < members.length; value++) {
            members[value] |= other.members[value];
        }
        return this;
    }

    ByteSet addAll() {
        Arrays.fill(members, true);
        return this;
    }

    ByteSet addBeyondAscii() {
        Arrays.fill(members, ASCII, members.length, true);
        return this;
    }

    /** Puts both CR and LF in, or takes both out. */
    ByteSet withEndings(boolean in) {
        members['\n'] = in;
        members['\r'] = in;
        return this;
    }
}
