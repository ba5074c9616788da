package dev.raze.editor.features.compare;

import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Layout;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.display.view.VirtualText;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.compare.Stretch.Equal;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Dispatcher;
import dev.raze.editor.workbench.ui.PathPrompt;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import java.nio.file.Path;
import java.util.List;

/** The commands of a comparison, and what it draws. */
public final class CompareFeature implements Feature, DecorationProvider {
    private final Editor editor;
    private final Screen screen;
    private final Dispatcher dispatcher;
    private final BufferOpener opener;
    private final Comparisons comparisons;

    public CompareFeature(
            Editor editor, Screen screen, Dispatcher dispatcher, BufferOpener opener, Comparisons comparisons) {
        this.editor = editor;
        this.screen = screen;
        this.dispatcher = dispatcher;
        this.opener = opener;
        this.comparisons = comparisons;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Comparing",
                List.of(
                        Action.of(
                                        "compare",
                                        "Show the buffer beside a file, or else beside its last commit",
                                        this::compare,
                                        Param.optional(Param.Type.NAME, "PATH"))
                                .with(Trait.TAKES_PATH),
                        Action.of(
                                "copy-to-left",
                                "Give the left side the right's lines in the difference at the cursor",
                                () -> copy(true)),
                        Action.of(
                                "copy-to-right",
                                "Give the right side the left's lines in the difference at the cursor",
                                () -> copy(false)),
                        Action.of(
                                "toggle-equal-lines",
                                "Show or fold the long runs of lines that both sides have",
                                () -> focusedSide().comparison.toggleFolds()),
                        Action.of("stop-comparing", "End the comparison; its files stay open", comparisons::close)));
    }

    @Override
    public void start() {
        screen.addDecorations(this);
        screen.addStatus(CompareFeature::status);
        dispatcher.addClickHandler(this::click);
        editor.onCancel(comparisons::cancel);
    }

    @Override
    public VirtualText virtualText(Pane pane, Text text) {
        ComparedSide side = ComparedSide.of(pane.buffer());
        return side == null ? VirtualText.NONE : side.rows();
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        ComparedSide side = ComparedSide.of(shown.buffer());
        return side == null ? Decorations.NONE : side.marks();
    }

    private static List<StatusItem> status(ShownPane shown) {
        ComparedSide side = ComparedSide.of(shown.buffer());
        if (side == null || side.isLeft) {
            return List.of();
        }
        int count = side.alignment().size();
        String same = side.comparison.otherDifferences().isEmpty() ? "same" : "same lines";
        return List.of(
                new StatusItem(count == 0 ? same : count + (count == 1 ? " diff" : " diffs"), Role.MENU_SELECTED));
    }

    private void compare(Args args) {
        if (!args.has(0)) {
            comparisons.openDefault();
            return;
        }
        Path path = PathPrompt.resolve(editor.environment.folder(), args.string(0));
        Buffer here = editor.buffer();
        if (opener.awaitBufferOf(path) == null) {
            opener.requireFile(path);
        }
        opener.open(path);
        Buffer there = editor.buffer();
        editor.workspace.show(here);
        comparisons.open(there, here);
    }

    private void copy(boolean toLeft) {
        new DifferenceCommands(editor, screen, focusedSide()).copy(toLeft);
    }

    private ComparedSide focusedSide() {
        ComparedSide side = ComparedSide.of(editor.buffer());
        if (side == null) {
            throw new Failure("this buffer is not being compared; the command compare starts that");
        }
        return side;
    }

    /** A click on the row that stands for equal lines unfolds them. */
    private boolean click(Mouse mouse) {
        Pane pane = screen.paneAt(mouse.x(), mouse.y());
        ComparedSide side = pane == null ? null : ComparedSide.of(pane.buffer());
        if (pane == null || side == null) {
            return false;
        }
        Layout layout = screen.layout(pane);
        long line = side.lineOf(layout.offsetAt(pane.viewport(), mouse.x(), mouse.y()));
        long lineAbove = side.lineOf(layout.offsetAt(pane.viewport(), mouse.x(), mouse.y() - 1));
        if (layout.holdsRow(mouse.y())
                && line == lineAbove
                && side.rows().stretchAt(line) instanceof Equal equal
                && equal.foldable() > 0
                && line == equal.aboveFold()) {
            side.comparison.unfold(side, equal);
            return true;
        }
        return false;
    }
}
