package dev.raze.editor.lsp.symbols;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.lsp.lifecycle.Jumper;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.workbench.buffer.JumpList;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Picker;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Lists the project's symbols. The server is asked again as the name is typed, since it gives only its best. */
final class ProjectSymbolPicker extends Picker {
    private final RunningServer server;
    private final Jumper jumper;
    private List<Item> items = List.of();
    private @Nullable CompletableFuture<List<ListedPlace>> request;
    private boolean picksWhenAnswered;

    ProjectSymbolPicker(Editor editor, RunningServer server, Jumper jumper) {
        super(editor, "Project symbols:", List.of());
        this.server = server;
        this.jumper = jumper;
    }

    @Override
    public void opened() {
        changed();
    }

    @Override
    public void closed() {
        cancelRequest();
    }

    @Override
    protected List<Item> items() {
        return items;
    }

    @Override
    protected StyledRow.Message note() {
        return request == null
                ? super.note()
                : new StyledRow.Message("asking " + server.name() + "…", Role.MENU_DETAIL);
    }

    @Override
    protected void changed() {
        cancelRequest();
        CompletableFuture<List<ListedPlace>> asked = SymbolRequests.ofProject(server, query(), editor.environment);
        request = asked;
        var unused = asked.whenComplete((places, failure) -> editor.events.post(() -> answered(asked)));
        super.changed();
    }

    /** An Enter that is typed ahead means the best of the answer to come. */
    @Override
    protected void enter() {
        picksWhenAnswered = request != null && !isBrowsed();
        if (!picksWhenAnswered) {
            super.enter();
        }
    }

    private void answered(CompletableFuture<List<ListedPlace>> asked) {
        if (request != asked) {
            return;
        }
        request = null;
        items = ListedPlace.items(ServerReplies.valueOf(asked), server, jumper);
        refresh();
        if (picksWhenAnswered) {
            JumpList.Place before = JumpList.Place.of(editor.buffer());
            enter();
            editor.workspace.jumps.noteMove(before, editor.buffer());
        }
    }

    private void cancelRequest() {
        picksWhenAnswered = false;
        if (request != null) {
            request.cancel(false);
            request = null;
        }
    }
}
