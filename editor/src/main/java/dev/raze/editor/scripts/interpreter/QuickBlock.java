package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.matching.Replacement;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A block of the plainest moves and edits, made ready to run on an {@link EditWindow} with no versions and no tree. The
 * commands themselves define the meaning: QuickBlockTest checks that this gives the same results.
 */
final class QuickBlock {
    private static final byte[] NOTHING = {};
    private static final int MOST_CALLS = 1000;

    private interface Step {
        void run(EditWindow window, long round);
    }

    /** Where a motion takes a cursor. */
    private interface Move {
        int from(EditWindow window, int index);
    }

    private final Step[] steps;

    private QuickBlock(List<Step> steps) {
        this.steps = steps.toArray(Step[]::new);
    }

    /** Null if the block has any other command. It keeps the values and the line ending that the state has. */
    static @Nullable QuickBlock of(Block block, State state, Macros macros) {
        List<Call> calls = new ArrayList<>(block.calls());
        for (int i = 0, played = 0; i < calls.size() && played < Runner.MOST_DEPTH / 10; i++) {
            Call call = calls.get(i);
            if (call.has(Trait.PLAYS_MACRO) && call.args().values().equals(List.of(nameOf(call)))) {
                calls.addAll(i + 1, macros.load(nameOf(call)).calls());
                calls.remove(i--);
                played++;
            }
        }
        // Each round starts from its own place, so moves at its end do nothing; only goto can fail.
        while (!calls.isEmpty() && isIdleAtEnd(calls.get(calls.size() - 1))) {
            calls.remove(calls.size() - 1);
        }
        return of(calls, state);
    }

    private static @Nullable QuickBlock of(List<Call> calls, State state) {
        List<Step> steps = new ArrayList<>();
        for (Call call : calls) {
            Step step = calls.size() > MOST_CALLS ? null : step(call, state);
            if (step == null) {
                return null;
            }
            steps.add(step);
        }
        return new QuickBlock(steps);
    }

    /** Throws {@link EditWindow.Declined} if it cannot. */
    void run(EditWindow window, long round) {
        for (Step step : steps) {
            step.run(window, round);
        }
    }

    private static String nameOf(Call play) {
        return play.args().get(0, Object.class) instanceof String name ? name : "";
    }

    private static boolean isIdleAtEnd(Call call) {
        return call.has(Trait.MOTION) && !call.name().equals("goto") && !Values.hasExpression(call);
    }

    private static @Nullable Step step(Call call, State state) {
        Args args = call.args();
        if (Values.hasExpression(call) && !call.name().equals("insert")) {
            return null;
        }
        return switch (call.name()) {
            case "insert" -> inserting(args.get(0, Object.class), state);
            case "number" -> args.has(2) ? null : numbering(args.count(), args.has(1) ? args.get(1, Long.class) : 1);
            case "backspace" -> removing(repeated(args.count(), (window, at) -> window.step(at, Dir.LEFT)));
            case "delete" -> removing(repeated(args.count(), (window, at) -> window.step(at, Dir.RIGHT)));
            case "delete-to-line-end" -> removing(EditWindow::lineEnd);
            case "delete-line" -> (window, round) -> deleteLine(window);
            case "upper" -> mapping(string -> string.toUpperCase(Locale.ROOT));
            case "lower" -> mapping(string -> string.toLowerCase(Locale.ROOT));
            case "newline" ->
                (window, round) -> newline(window, state.conventions().ending());
            case "find" -> finding(QuickPattern.of(args.get(0, Object.class)));
            case "replace" -> replacing(args, state.conventions().ending());
            case "if", "unless" -> branching(call, state);
            case "select" -> selecting(move(args.get(0, Call.class)));
            default -> moving(call);
        };
    }

    private static @Nullable Move move(Call call) {
        Dir dir = call.has(Trait.BACKWARD) ? Dir.LEFT : Dir.RIGHT;
        return switch (call.name()) {
            case "left", "right" -> repeated(call.args().count(), (window, at) -> window.step(at, dir));
            case "word-left", "word-right" -> repeated(call.args().count(), (window, at) -> window.wordStop(at, dir));
            case "line-start" -> EditWindow::lineStart;
            case "line-end" -> EditWindow::lineEnd;
            default -> null;
        };
    }

    private static Move repeated(long count, Move once) {
        return count == 1
                ? once
                : (window, start) -> {
                    int at = start;
                    for (int done = 0, last = -1; done < count && at != last; done++) {
                        last = at;
                        at = once.from(window, at);
                    }
                    return at;
                };
    }

    /** The first step left or right only leaves a selection by that side. */
    private static @Nullable Step moving(Call call) {
        Move move = move(call);
        if (move == null || call.args().count() == 0) {
            return null;
        }
        if (!call.name().equals("left") && !call.name().equals("right")) {
            return (window, round) -> window.moveTo(move.from(window, window.head));
        }
        Dir dir = call.has(Trait.BACKWARD) ? Dir.LEFT : Dir.RIGHT;
        Move rest = repeated(call.args().count() - 1, (window, at) -> window.step(at, dir));
        return (window, round) -> window.moveTo(
                window.anchor == window.head
                        ? move.from(window, window.head)
                        : rest.from(window, dir == Dir.LEFT ? window.from() : window.to()));
    }

    private static @Nullable Step selecting(@Nullable Move move) {
        return move == null
                ? null
                : (window, round) -> {
                    window.head = move.from(window, window.head);
                    window.bare = false;
                };
    }

    private static @Nullable Step replacing(Args args, Ending ending) {
        QuickPattern pattern = QuickPattern.of(args.get(0, Object.class));
        return pattern != null && args.get(1, Object.class) instanceof Replacement replacement
                ? (window, round) -> pattern.replace(window, replacement, ending)
                : null;
    }

    private static @Nullable Step branching(Call call, State state) {
        Args args = call.args();
        QuickPattern pattern = QuickPattern.of(args.get(0, Object.class));
        QuickBlock then = of(args.get(1, Block.class).calls(), state);
        QuickBlock otherwise = of(args.has(2) ? args.get(2, Block.class).calls() : List.of(), state);
        boolean wanted = call.name().equals("if");
        return pattern == null || then == null || otherwise == null
                ? null
                : (window, round) -> (pattern.exists(window) == wanted ? then : otherwise).run(window, round);
    }

    private static void newline(EditWindow window, Ending ending) {
        StringBuilder lineBreak = new StringBuilder(ending.string());
        for (int at = window.lineStart(window.from()); at < window.from() && " \t".indexOf(window.at(at)) >= 0; at++) {
            lineBreak.append((char) window.at(at));
        }
        insert(window, Utf8.encode(lineBreak.toString()));
    }

    private static @Nullable Step finding(@Nullable QuickPattern pattern) {
        if (pattern == null || !pattern.query().isPlainString()) {
            return pattern == null ? null : (window, round) -> pattern.find(window);
        }
        byte[] wanted = Utf8.encode(pattern.query().source());
        return (window, round) -> {
            int start = window.to();
            for (int matched = 0; matched < wanted.length; ) {
                int next = window.at(start + matched);
                EditWindow.require(next >= 0);
                matched = next == (wanted[matched] & 0xFF) ? matched + 1 : 0;
                start += matched == 0 ? 1 : 0;
            }
            window.requireInRoundsLine(start);
            window.anchor = start;
            window.head = start + wanted.length;
            window.bare = false;
        };
    }

    private static @Nullable Step inserting(Object argument, State state) {
        Ending ending = state.conventions().ending();
        if (argument instanceof Expression expression) {
            return (window, round) ->
                    insert(window, encoded(expression.string(name -> value(name, window, state)), ending));
        }
        String string = (String) argument;
        byte[] bytes = string.contains("\r") ? null : encoded(string, ending);
        return bytes == null ? null : (window, round) -> insert(window, bytes);
    }

    private static String value(String name, EditWindow window, State state) {
        String value = name.equals(Expression.SELECTION)
                ? Utf8.decode(window.selected())
                : state.values().get(name);
        if (value == null) {
            throw new EditWindow.Declined();
        }
        return value;
    }

    private static byte[] encoded(String string, Ending ending) {
        EditWindow.require(string.indexOf('\r') < 0);
        return Utf8.encode(ending.applyTo(string));
    }

    private static Step numbering(long start, long step) {
        return (window, round) -> {
            EditWindow.require(step == 0 || round <= (Long.MAX_VALUE - start) / step);
            insert(window, Utf8.encode(Long.toString(start + step * round)));
        };
    }

    private static void insert(EditWindow window, byte[] bytes) {
        window.replace(window.from(), window.to(), bytes);
    }

    private static Step removing(Move reach) {
        return (window, round) -> {
            if (window.anchor == window.head && window.bare) {
                window.head = reach.from(window, window.head);
            }
            window.replace(window.from(), window.to(), NOTHING);
        };
    }

    private static void deleteLine(EditWindow window) {
        EditWindow.require(window.bare || window.anchor != window.head);
        int last = Math.max(window.from(), window.to() - 1);
        int end = window.lineEnd(last);
        EditWindow.require(window.at(end) >= 0 && window.at(end - 1) != '\r');
        window.replace(window.lineStart(window.from()), window.step(end, Dir.RIGHT), NOTHING);
    }

    private static Step mapping(UnaryOperator<String> mapping) {
        return (window, round) -> {
            EditWindow.require(!window.bare || window.anchor != window.head);
            String old = Utf8.decode(window.selected());
            String mapped = mapping.apply(old);
            if (!mapped.equals(old)) {
                int from = window.from();
                boolean backward = window.head < window.anchor;
                window.replace(from, window.to(), Utf8.encode(mapped));
                window.anchor = backward ? window.head : from;
                window.head = backward ? from : window.head;
            }
        };
    }
}
