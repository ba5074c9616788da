package dev.raze.editor.engine.matching;

/**
 * How much a regex may spend before it is refused. Steps are counted, not timed, so the answer is the same on every
 * machine.
 *
 * @param steps how many characters it may read
 * @param stepsPerCharacter and how many more for each character of its window
 * @param perSearch whether each search has those steps anew, and a large stack if it needs one
 * @param firstReach how many bytes a window reaches ahead at first
 * @param maxReach and at most
 */
record RegexBudget(long steps, int stepsPerCharacter, boolean perSearch, int firstReach, int maxReach) {
    static final RegexBudget FULL = new RegexBudget(200_000_000, 50, true, 8 * 1024, 1 << 29);

    /** For highlighting matches in {@code bytes} bytes while a frame is drawn. */
    static RegexBudget forDrawing(long bytes) {
        return new RegexBudget(50_000 + 50 * bytes, 0, false, 2 * 1024, 32 * 1024);
    }
}
