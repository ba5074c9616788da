package dev.raze.editor.engine.data;

/** Is told of a text's values, the root too, in no fixed order. */
interface ValueVisitor {
    /** Whether it cares for what a container holds. A reader may save work if not, but checks the syntax all the same. */
    boolean enters(KeyPath container);

    void visit(DataValue value);

    /** Is told of each YAML alias: the value that it repeats, and its own offset. */
    default void repeated(DataValue value, long alias) {}
}
