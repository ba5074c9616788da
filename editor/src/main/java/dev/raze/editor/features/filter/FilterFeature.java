package dev.raze.editor.features.filter;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.LayeredDecorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.features.find.MatchMarks;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.LineFilter;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.keys.Keymap;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import java.util.ArrayList;
import java.util.List;

/** The commands that show only some lines of a buffer, and the marks on what those lines matched. */
public final class FilterFeature implements Feature {
    private static final Param PATTERN = Param.optional(Param.Type.PATTERN, "PATTERN");

    private final Editor editor;
    private final Screen screen;
    private final Filters filters;

    public FilterFeature(Editor editor, Screen screen) {
        this.editor = editor;
        this.screen = screen;
        filters = new Filters(editor);
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Searching",
                List.of(
                        Action.of(
                                "filter",
                                "Show only the matching lines; with no pattern, all again",
                                this::filter,
                                PATTERN),
                        Action.of("add-filter", "Filter the shown lines as you type", () -> ask(false)),
                        Action.of("filter-out", "Hide the matching lines", args -> add(args, true), PATTERN),
                        Action.of(
                                "filter-context",
                                "Show so many lines around each filtered one",
                                this::setContext,
                                Param.required(Param.Type.NUMBER, "N")),
                        Action.of(
                                "remove-filter",
                                "Take off the filter that was added last",
                                () -> filters.apply(current().withoutLastRule()))));
    }

    @Override
    public void start() {
        editor.workspace.listen(filters);
        screen.addStatus(FilterFeature::status);
        screen.addDecorations(FilterFeature::marks);
    }

    static void sayHowToLeave(Editor editor) {
        if (LineFilter.of(editor.buffer()) != null) {
            Keymap keymap = editor.preferences.keymap();
            editor.messages.info(keymap.keyOrName("add-filter") + " filters further, and "
                    + keymap.keyOrName("remove-filter") + " takes a filter off");
        }
    }

    private void filter(Args args) {
        if (!args.has(0) && LineFilter.of(editor.buffer()) != null) {
            filters.apply(Filter.NONE.withContext(current().context()));
        } else {
            add(args, false);
        }
    }

    private void add(Args args, boolean inverted) {
        if (args.has(0)) {
            filters.apply(current().and(new Filter.Rule(args.get(0, Query.class), inverted)));
            sayHowToLeave(editor);
        } else {
            ask(inverted);
        }
    }

    private void ask(boolean inverted) {
        editor.overlays.open(new FilterBar(editor, filters, inverted));
    }

    private void setContext(Args args) {
        long lines = args.get(0, Long.class);
        if (lines > Filter.MOST_CONTEXT) {
            throw new Failure("a filter shows at most " + Filter.MOST_CONTEXT + " lines of context");
        }
        filters.apply(current().withContext((int) lines));
    }

    private Filter current() {
        return filters.current(editor.buffer());
    }

    private static List<StatusItem> status(ShownPane shown) {
        BufferFilter own = Filters.of(shown.buffer());
        return own == null
                ? List.of()
                : List.of(
                        new StatusItem("filter: " + own.summary(), Role.MATCH), StatusItem.fact(own.filter.toString()));
    }

    private static Decorations marks(ShownPane shown) {
        BufferFilter own = Filters.of(shown.buffer());
        if (own == null) {
            return Decorations.NONE;
        }
        List<Decorations> layers = new ArrayList<>();
        for (Filter.Rule rule : own.filter.rules()) {
            if (!rule.inverted()) {
                layers.add(
                        new MatchMarks(Search.of(rule.query(), shown.content().text(), Progress.NONE)));
            }
        }
        return new LayeredDecorations(layers);
    }
}
