package dev.raze.editor.features.results;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.VirtualText;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.SaveAction;
import dev.raze.editor.features.places.Locator;
import dev.raze.editor.features.places.PlaceList;
import dev.raze.editor.features.places.Places;
import dev.raze.editor.features.review.Reviews;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import java.util.List;

/** The command that opens the last list of places as a buffer, and the names and numbers beside its lines. */
public final class ResultsFeature implements Feature, DecorationProvider {
    private static final int MOST_NAMED = 3;

    /** The list that a buffer came from. It is held while the buffer is open, so that its places follow each save. */
    private static final BufferField<PlaceList> LIST =
            BufferField.<PlaceList>optional().disposedBy(PlaceList::release);

    private final Editor editor;
    private final Screen screen;
    private final Places places;
    private final Reviews reviews;

    public ResultsFeature(Editor editor, Screen screen, Places places, Reviews reviews) {
        this.editor = editor;
        this.screen = screen;
        this.places = places;
        this.reviews = reviews;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Searching",
                List.of(Action.of(
                        "edit-results",
                        "Edit the lines of the last list of places, with N lines around each; saving opens the review",
                        args -> open(args.has(0) ? args.count() : 0),
                        Param.COUNT)));
    }

    @Override
    public void start() {
        screen.addDecorations(this);
    }

    /** A preview has the buffer's labels for as long as it has as many lines. */
    @Override
    public VirtualText virtualText(Pane pane, Text text) {
        Buffer buffer = pane.buffer();
        EditedResults results = buffer.find(EditedResults.FIELD);
        return results == null
                        || buffer.file() != null
                        || text.lineCount() != buffer.text().lineCount()
                ? VirtualText.NONE
                : results.labels(buffer.text());
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        return Decorations.NONE;
    }

    private void open(long context) {
        PlaceList list = places.awaitLast();
        Excerpts.Reader reader = new Excerpts.Reader(editor, context);
        List<Locator> locators = list.locators();
        Excerpts excerpts = editor.jobs.await("Reading the lines", progress -> reader.read(locators, progress));
        List<String> leftOut = excerpts.leftOut();
        String named = String.join(", ", leftOut.subList(0, Math.min(MOST_NAMED, leftOut.size())))
                + (leftOut.size() > MOST_NAMED ? " and " + (leftOut.size() - MOST_NAMED) + " more" : "");
        if (excerpts.files().isEmpty()) {
            throw new Failure("cannot edit the lines of " + named);
        }
        show(bufferOf(excerpts, context > 0, list));
        if (leftOut.isEmpty()) {
            editor.messages.info(editor.preferences.keymap().keyOrName("save") + " reviews your changes"
                    + (context > 0 ? "" : "; edit-results 2 adds two lines around each"));
        } else {
            editor.messages.error("Left out " + named);
        }
    }

    private Buffer bufferOf(Excerpts excerpts, boolean hasContext, PlaceList list) {
        Buffer buffer = new Buffer("results", excerpts.text(), editor.preferences.settings(), editor.now());
        buffer.chooseLanguage(excerpts.language());
        buffer.configure(editor.preferences.settings());
        EditedResults results = new EditedResults(excerpts, hasContext, buffer.document());
        buffer.set(EditedResults.FIELD, results);
        buffer.set(SaveAction.FIELD, new ResultSaver(editor, reviews, buffer, results, list));
        buffer.set(LIST, list);
        list.hold();
        return buffer;
    }

    /** It takes the place of earlier results, unless those have unsaved edits. */
    private void show(Buffer buffer) {
        List<Buffer> earlier = editor.workspace.buffers();
        editor.workspace.show(buffer);
        for (Buffer other : earlier) {
            if (other.find(EditedResults.FIELD) != null && other.file() == null && !other.isModified()) {
                editor.workspace.remove(other);
            }
        }
    }
}
