package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.codepattern.CodeNotes;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import java.util.List;

/** The values given to a command, which the parser has checked against its {@link Param}s. */
public record Args(List<Object> values) {
    public static Args of(Object... values) {
        return new Args(List.of(values));
    }

    public boolean has(int index) {
        return index < values.size();
    }

    public <T> T get(int index, Class<T> type) {
        return type.cast(values.get(index));
    }

    public String string(int index) {
        return get(index, String.class);
    }

    /** Whether a {@link Param.Type#FLAG} was given. */
    public boolean flag(int index) {
        return has(index) && get(index, Boolean.class);
    }

    /** A pattern, ready for the language of a state's text. */
    public Query query(int index, State state, Context context) {
        Query query = get(index, Query.class);
        return query.isCode()
                ? query.in(state.conventions().syntax()).noting(new CodeNotes(context::warn, context::warnOfText))
                : query;
    }

    /** A replacement, ready for the indentation of a state's text. */
    public Replacement replacement(int index, State state) {
        return get(index, Replacement.class)
                .indentedBy(() -> IndentLevel.of(state).unit());
    }

    /** A first argument that is a {@link Param#COUNT}. */
    public long count() {
        return has(0) ? get(0, Long.class) : 1;
    }
}
