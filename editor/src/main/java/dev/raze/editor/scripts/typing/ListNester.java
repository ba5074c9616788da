package dev.raze.editor.scripts.typing;

import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.IndentLevel;
import dev.raze.editor.scripts.command.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The commands that move the item of a list in prose to another level, with the width and the number that it needs there. */
public final class ListNester {
    private static final Pattern ITEM = Pattern.compile("((?:[ \\t]*+>)*+[ \\t]*+)((?:[-+*]|(\\d{1,9})[.)])[ \\t]++)");

    /**
     * The start of an item's line.
     *
     * @param margin its blanks and quotation marks
     * @param number nothing for a bullet
     */
    private record Item(String margin, String marker, String number) {
        static @Nullable Item of(CursorLine end) {
            Matcher item = ITEM.matcher(end.before());
            return item.lookingAt()
                    ? new Item(item.group(1), item.group(2), Objects.requireNonNullElse(item.group(3), ""))
                    : null;
        }
    }

    private final KeyEdit edit;
    private final IndentLevel level;

    private ListNester(State state, Context context) {
        edit = new KeyEdit(state, AddedText.NONE, context.progress());
        level = IndentLevel.of(state);
    }

    public static State nest(State state, Args args, Context context) {
        return new ListNester(state, context).move(true);
    }

    public static State unnest(State state, Args args, Context context) {
        return new ListNester(state, context).move(false);
    }

    private State move(boolean inwards) {
        State before = edit.state();
        edit.eachCursor(place -> {
            Item item = Item.of(place.at(place.text().lineEnd()));
            if (item != null) {
                String margin = inwards ? nested(place, item) : unnested(place, item);
                int length = item.margin.length() + item.number.length();
                String start = margin + (item.number.isEmpty() ? "" : numberAt(place, margin));
                if (!margin.equals(item.margin)) {
                    edit.replace(place.start(), place.start() + length, start);
                }
            }
        });
        return edit.state().with(edit.state().document().asOneStepSince(before.document()));
    }

    /** Under the text of the item before it, or beside the items that are there already. */
    private String nested(CursorLine place, Item item) {
        int depth = level.columns(item.margin);
        String children = null;
        for (Item above : itemsAbove(place)) {
            if (level.columns(above.margin) > depth) {
                children = above.margin;
            } else if (level.columns(above.margin) == depth) {
                return children != null ? children : above.margin + " ".repeat(above.marker.length());
            } else {
                break;
            }
        }
        return level.deeper(item.margin);
    }

    private String unnested(CursorLine place, Item item) {
        for (Item above : itemsAbove(place)) {
            if (level.columns(above.margin) < level.columns(item.margin)) {
                return above.margin;
            }
        }
        return item.margin.isBlank() ? level.shallower(item.margin) : item.margin;
    }

    private String numberAt(CursorLine place, String margin) {
        for (Item above : itemsAbove(place)) {
            if (level.columns(above.margin) <= level.columns(margin)) {
                boolean goesOn = above.margin.equals(margin) && !above.number.isEmpty();
                return goesOn ? Long.toString(Long.parseLong(above.number) + 1) : "1";
            }
        }
        return "1";
    }

    /** The nearest first, as far as a line at the margin that is no item. */
    private static List<Item> itemsAbove(CursorLine place) {
        List<Item> items = new ArrayList<>();
        CursorLine line = place.above();
        for (int i = 0; line != null && i < CursorLine.MOST_LINES; i++, line = line.above()) {
            Item item = Item.of(line);
            if (item != null) {
                items.add(item);
            } else if (line.indentation().isEmpty() && !line.before().startsWith(">")) {
                break;
            }
        }
        return items;
    }
}
