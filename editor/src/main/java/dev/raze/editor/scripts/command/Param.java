package dev.raze.editor.scripts.command;

/** One argument that a command takes. Optional ones come last. */
public record Param(Type type, String label, boolean optional) {
    /** How many times; once if left out. */
    public static final Param COUNT = new Param(Type.NUMBER, "N", true);

    /** How far through the history; one version if left out. */
    public static final Param DISTANCE = new Param(Type.NUMBER_OR_TIME, "N|TIME", true);

    public static final Param STRING = required(Type.STRING, "STRING");
    public static final Param PATTERN = required(Type.PATTERN, "PATTERN");
    public static final Param BLOCK = required(Type.BLOCK, "{ }");

    /** A block that follows the word {@code else}. */
    public static final Param ELSE = optional(Type.ELSE, "else { }");

    /** A pattern that follows the word {@code by}. */
    public static final Param BY = optional(Type.PATTERN, "by PATTERN");

    public static Param required(Type type, String label) {
        return new Param(type, label, false);
    }

    public static Param optional(Type type, String label) {
        return new Param(type, label, true);
    }

    /** What may be written, and the class of the value that {@link Args} then holds. */
    public enum Type {
        /** Digits: a Long. */
        NUMBER,
        /** Digits, perhaps after a sign: a Long. */
        SIGNED_NUMBER,
        /** Digits, or a quoted time that {@code Durations} can read: a Long or a String. */
        NUMBER_OR_TIME,
        /** Digits or a quoted string: a Long or a String. */
        NUMBER_OR_STRING,
        /** The label as a bare word, or nothing: a Boolean. */
        FLAG,
        /** A quoted string: a String. */
        STRING,
        /** A bare word or a quoted string: a String. */
        NAME,
        /** {@code LINE[:COL]}: a {@link Position}. */
        POSITION,
        /** A string or a regex: a Query. */
        PATTERN,
        /** A quoted string, checked against the pattern before it: a Replacement. */
        REPLACEMENT,
        /** A motion command with its own arguments: a {@link Call}. */
        MOTION,
        /** Commands in braces: a {@link Block}. */
        BLOCK,
        /** The word {@code else} and a block: a {@link Block}. */
        ELSE
    }
}
