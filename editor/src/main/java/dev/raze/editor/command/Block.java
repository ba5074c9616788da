package dev.raze.editor.command;

import java.util.List;

/** Calls to run in order: a whole script, or what stands between braces. */
public record Block(List<Call> calls) {
    public static Block of(Call... calls) {
        return new Block(List.of(calls));
    }
}
