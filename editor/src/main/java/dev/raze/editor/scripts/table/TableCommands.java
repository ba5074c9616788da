package dev.raze.editor.scripts.table;

import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.LineEdits;
import dev.raze.editor.scripts.command.LineSpan;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.State;
import java.util.ArrayList;
import java.util.List;

/** The commands for columns. */
public final class TableCommands {
    private TableCommands() {}

    public static List<Command> commands() {
        return List.of(
                Command.of(
                        "select-column",
                        "Select a field of each record of CSV or TSV; by name, without the heading",
                        ColumnSelector::select,
                        Param.required(Param.Type.NUMBER_OR_STRING, "N|NAME"),
                        Param.optional(Param.Type.STRING, "SEPARATOR")),
                Command.of(
                        "align",
                        "Put spaces before each line's first match until they line up",
                        TableCommands::align,
                        Param.PATTERN));
    }

    private static State align(State state, Args args, Context context) {
        LineEdits edits = new LineEdits(state, context);
        LineKeys keys = new LineKeys(args.query(0, state, context), state, context);
        record Spot(long offset, long column) {}
        List<Spot> spots = new ArrayList<>();
        for (LineSpan span : LineSpan.selectedOrAll(state, edits.textCursor)) {
            edits.eachLine(span, line -> {
                Match match = keys.firstMatch(line);
                if (match != null) {
                    spots.add(new Spot(
                            match.from(), edits.textCursor.spot(match.from()).column()));
                }
            });
        }
        long widest = spots.stream().mapToLong(Spot::column).max().orElse(0);
        for (Spot spot : spots) {
            edits.textCursor.tick(spot.offset);
            edits.replace(spot.offset, spot.offset, " ".repeat(Math.toIntExact(widest - spot.column)));
        }
        return edits.apply();
    }
}
