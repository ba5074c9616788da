package dev.raze.raz;

/** A side of the cursor. */
public enum Dir {
    /** Towards the first element. */
    LEFT,
    /** Towards the last element. */
    RIGHT;

    /** {@return the other side} */
    public Dir opposite() {
        return this == LEFT ? RIGHT : LEFT;
    }
}
