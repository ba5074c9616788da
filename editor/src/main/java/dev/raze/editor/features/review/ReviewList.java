package dev.raze.editor.features.review;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.storage.edits.FilePatch;
import dev.raze.editor.storage.edits.LineEdit;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import dev.raze.editor.workbench.ui.Ellipsis;
import dev.raze.editor.workbench.ui.Prompt;
import dev.raze.editor.workbench.ui.SelectableList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The review on the whole screen, and its keys. */
final class ReviewList implements Overlay {
    private static final int PAN_COLUMNS = 20;
    private static final int WHEEL_ROWS = 3;

    /** What the list needs from the review's owner. */
    interface Owner {
        /** Adds what has been found since the last call. */
        void collect();

        /** How far the work is, or nothing once all of it is done. */
        String progress();

        void apply();

        void discard();

        void visit(Path path, Position position);
    }

    private final Editor editor;
    private final Review review;
    private final Owner owner;
    private final SelectableList<ReviewItem> list = new SelectableList<>() {
        @Override
        protected long firstRow(int item) {
            return review.shown().firstRow(item);
        }

        /** The top row always shows a heading, which hides whatever else is there. */
        @Override
        protected int margin() {
            return 1;
        }
    };
    private int columnsHidden;
    private boolean isOpen;

    ReviewList(Editor editor, Review review, Owner owner) {
        this.editor = editor;
        this.review = review;
        this.owner = owner;
        list.show(review.shown(), 0);
        list.fit(1);
    }

    boolean isOpen() {
        return isOpen;
    }

    @Override
    public void opened() {
        isOpen = true;
    }

    @Override
    public void closed() {
        isOpen = false;
    }

    @Override
    public boolean press(Key key) {
        owner.collect();
        switch (key.name()) {
            case "up" -> list.move(-1);
            case "down" -> list.move(1);
            case "home", "ctrl-home" -> list.choose(0);
            case "end", "ctrl-end" -> list.choose(Integer.MAX_VALUE);
            case "pgup" -> scroll(-Math.max(1, list.height() - 2));
            case "pgdn" -> scroll(Math.max(1, list.height() - 2));
            case "tab" -> stepByFile(1);
            case "shift-tab" -> stepByFile(-1);
            case "left" -> columnsHidden = Math.max(0, columnsHidden - PAN_COLUMNS);
            case "right" -> columnsHidden += PAN_COLUMNS;
            case "space" -> withProposal(review::toggle);
            case "f" -> withProposal(proposal -> review.toggle(List.of(proposal.file())));
            case "a" -> review.toggle(review.shown().files());
            case "/", "ctrl-f" -> editor.overlays.open(new PathFilter());
            case "o" -> visit();
            case "enter" -> owner.apply();
            case "esc", "ctrl-c" -> owner.discard();
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A click chooses a change, and another rejects or accepts it. */
    @Override
    public void click(int row) {
        int before = list.index();
        if (list.chooseShown(row - 1) && list.index() == before) {
            withProposal(review::toggle);
        }
    }

    @Override
    public void wheel(int rows) {
        scroll((long) rows * WHEEL_ROWS);
    }

    /** The review is only put aside. */
    @Override
    public boolean closeForShortcut() {
        editor.overlays.close();
        return true;
    }

    @Override
    public void fit(Rect screen) {
        owner.collect();
        list.fit(listHeight(editor, screen));
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        return withLastRow(screen, hints());
    }

    private List<StyledRow> withLastRow(Rect screen, StyledRow last) {
        List<StyledRow> rows = new ArrayList<>();
        rows.add(title(screen.width()));
        rows.addAll(new ReviewRows(review.shown(), screen.width(), columnsHidden)
                .from(list.top(), listHeight(editor, screen), list.index()));
        rows.add(last);
        return rows;
    }

    /** A message and a job's progress stand above any overlay. */
    static int listHeight(Editor editor, Rect screen) {
        StyledRow.Message message = editor.messages.current();
        int above = (message == null ? 0 : message.wrapped(screen.width()).size())
                + (editor.jobs.slowest() == null ? 0 : 1);
        return Math.max(1, screen.height() - above - 2);
    }

    private StyledRow title(int width) {
        String narrowed = review.filter().isEmpty()
                ? ""
                : "; " + Counts.number(review.shown().files().size()) + " shown for " + review.filter();
        String right = "  " + review.summary() + narrowed + owner.progress() + " ";
        int room = Math.max(" Review:…".length(), width - Clusters.width(right));
        String left = Ellipsis.keepingStart(" Review: " + review.title, room);
        String text = left + " ".repeat(room - Clusters.width(left)) + right;
        return new StyledRow.Spans(List.of(new StyledRow.Span(text, Role.STATUS)), Role.STATUS);
    }

    private StyledRow hints() {
        boolean isRejected = list.chosen() instanceof ReviewItem.Proposal proposal && !proposal.isAccepted();
        return new StyledRow.Hints(List.of(
                new StyledRow.Hint("Enter", review.filter().isEmpty() ? "apply" : "apply, hidden too"),
                new StyledRow.Hint("Esc", "cancel"),
                new StyledRow.Hint("Space", isRejected ? "accept" : "reject"),
                new StyledRow.Hint("f", "whole file"),
                new StyledRow.Hint("a", "all"),
                new StyledRow.Hint("/", "narrow"),
                new StyledRow.Hint("o", "open"),
                new StyledRow.Hint("Tab", "next file")));
    }

    /** At an end of the list, the choice moves there. */
    private void scroll(long rows) {
        if (!list.scroll(rows)) {
            list.choose(rows < 0 ? 0 : Integer.MAX_VALUE);
        }
    }

    /** Chooses the next item in a direction that is the first of its file. */
    private void stepByFile(int step) {
        for (int index = list.index() + step; index >= 0 && index < list.items().size(); index += step) {
            if (list.items().get(index).hasHeading()) {
                list.choose(index);
                return;
            }
        }
    }

    private void withProposal(Consumer<ReviewItem.Proposal> action) {
        if (list.chosen() instanceof ReviewItem.Proposal proposal) {
            action.accept(proposal);
        }
    }

    private void visit() {
        ReviewItem item = list.chosen();
        if (item instanceof ReviewItem.Proposal proposal && proposal.edit() != null) {
            owner.visit(item.finding().path(), placeOf(proposal.patch(), proposal.edit()));
        } else if (item != null) {
            owner.visit(item.finding().path(), new Position(1, 1));
        }
    }

    private static Position placeOf(FilePatch patch, LineEdit edit) {
        Text removed = patch.removed(edit);
        Position inside = Position.of(removed, Math.min(edit.focus(), removed.length()), 1);
        return new Position(edit.line() + inside.line(), inside.column());
    }

    private void narrow(String text) {
        if (!text.equals(review.filter())) {
            review.narrow(text);
            list.show(review.shown(), 0);
        }
    }

    /** Narrows the list while the user types. */
    private final class PathFilter extends Prompt {
        PathFilter() {
            super(ReviewList.this.editor, "Paths with:");
            field.set(review.filter());
            field.selectAll();
        }

        @Override
        protected void changed() {
            narrow(field.value());
        }

        @Override
        protected boolean shortcut(Key key) {
            if (key.cancels()) {
                narrow("");
                editor.overlays.close();
            }
            return key.cancels() || (key.name().matches("up|down|pgup|pgdn") && ReviewList.this.press(key));
        }

        @Override
        protected StyledRow.Message note() {
            return new StyledRow.Message("Enter keeps, Esc shows all", Role.MENU_DETAIL);
        }

        @Override
        protected void enter() {
            finish();
        }

        @Override
        public void fit(Rect screen) {
            ReviewList.this.fit(screen);
        }

        @Override
        public List<StyledRow> footers(Rect screen) {
            return withLastRow(screen, super.footers(screen).get(0));
        }
    }
}
