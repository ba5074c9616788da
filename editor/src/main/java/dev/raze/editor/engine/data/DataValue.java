package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Failure;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A value in a text, and how its format edits it.
 *
 * @param start where its key starts, or the value if it has none
 * @param from where it starts, with any quote; {@link #SCATTERED} if it has no one place
 * @param adder null unless it holds keys
 */
record DataValue(
        KeyPath path,
        long start,
        long from,
        long to,
        Setter setter,
        @Nullable Adder adder) {
    static final long SCATTERED = -1;

    /** Gives the edit that makes the value read as a string, or throws a {@link Failure} if the format has none. */
    interface Setter {
        ValueEdit set(String value);
    }

    /** Gives the edits, in order, that add a key which holds a string. */
    interface Adder {
        List<ValueEdit> add(String key, String value);
    }

    static DataValue scalar(KeyPath path, long start, long from, long to, UnaryOperator<String> writer) {
        return new DataValue(path, start, from, to, value -> new ValueEdit(from, to, writer.apply(value)), null);
    }

    /** @param noun the format's own word for it, such as "an object" */
    static DataValue container(KeyPath path, long start, long from, long to, String noun, @Nullable Adder adder) {
        Setter refusal = value -> {
            throw new Failure("it is " + noun + ", not a single value");
        };
        return new DataValue(path, start, from, to, refusal, adder);
    }
}
