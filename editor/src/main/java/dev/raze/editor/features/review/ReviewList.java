package dev.raze.editor.features.review;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import dev.raze.editor.workbench.ui.Prompt;
import dev.raze.raz.Dir;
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
    private final ReviewCursor cursor;
    private int columnsHidden;
    private boolean isOpen;

    ReviewList(Editor editor, Review review, Owner owner) {
        this.editor = editor;
        this.review = review;
        this.owner = owner;
        cursor = new ReviewCursor(review);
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
            case "up" -> cursor.choose(cursor.index() - 1);
            case "down" -> cursor.choose(cursor.index() + 1);
            case "home", "ctrl-home" -> cursor.choose(0);
            case "end", "ctrl-end" -> cursor.choose(Integer.MAX_VALUE);
            case "pgup" -> cursor.scroll(-Math.max(1, cursor.height() - 2));
            case "pgdn" -> cursor.scroll(Math.max(1, cursor.height() - 2));
            case "tab" -> cursor.stepByFile(Dir.RIGHT);
            case "shift-tab" -> cursor.stepByFile(Dir.LEFT);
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
        int index = review.shown().at(cursor.top() + row - 1);
        if (row < 1 || row > cursor.height() || index == review.shown().size()) {
            return;
        }
        if (index == cursor.index()) {
            withProposal(review::toggle);
        } else {
            cursor.choose(index);
        }
    }

    @Override
    public void wheel(int rows) {
        cursor.scroll((long) rows * WHEEL_ROWS);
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
        cursor.resize(listHeight(screen));
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        return withLastRow(screen, hints());
    }

    private List<StyledRow> withLastRow(Rect screen, StyledRow last) {
        List<StyledRow> rows = new ArrayList<>();
        rows.add(title(screen.width()));
        rows.addAll(new ReviewRows(review.shown(), screen.width(), columnsHidden)
                .from(cursor.top(), listHeight(screen), cursor.index()));
        rows.add(last);
        return rows;
    }

    /** A message and a job's progress stand above any overlay. */
    private int listHeight(Rect screen) {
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
        String left = " Review: " + review.title;
        int room = Math.max(" Review:…".length(), width - Clusters.width(right));
        if (Clusters.width(left) > room) {
            left = left.substring(0, Math.min(left.length(), room));
            while (Clusters.width(left) >= room) {
                left = left.substring(0, left.offsetByCodePoints(left.length(), -1));
            }
            left += "…";
        }
        String text = left + " ".repeat(room - Clusters.width(left)) + right;
        return new StyledRow.Spans(List.of(new StyledRow.Span(text, Role.STATUS)), Role.STATUS);
    }

    private StyledRow hints() {
        boolean isRejected = cursor.item() instanceof ReviewItem.Proposal proposal && !proposal.isAccepted();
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

    private void withProposal(Consumer<ReviewItem.Proposal> action) {
        if (cursor.item() instanceof ReviewItem.Proposal proposal) {
            action.accept(proposal);
        }
    }

    private void visit() {
        ReviewItem item = cursor.item();
        if (item != null) {
            LineEdit edit = item instanceof ReviewItem.Proposal proposal ? proposal.edit() : null;
            owner.visit(
                    item.finding().path(),
                    edit == null ? new Position(1, 1) : placeOf((FilePatch) item.finding(), edit));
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
            cursor.choose(0);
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
