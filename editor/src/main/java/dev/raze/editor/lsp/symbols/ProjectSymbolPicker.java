package dev.raze.editor.lsp.symbols;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.features.places.PlaceItem;
import dev.raze.editor.features.places.PlacePicker;
import dev.raze.editor.features.places.Places;
import dev.raze.editor.lsp.lifecycle.Jumper;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.workbench.buffer.JumpList;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Lists the project's symbols. The server is asked again as the name is typed, since it gives only its best. */
final class ProjectSymbolPicker extends PlacePicker {
    private final RunningServer server;
    private final Jumper jumper;
    private final LatestJob request;
    private boolean picksWhenAnswered;

    ProjectSymbolPicker(Editor editor, Places places, RunningServer server, Jumper jumper) {
        super(editor, places.newList("Project symbols:"), "Project symbols:");
        this.server = server;
        this.jumper = jumper;
        request = editor.jobs.latest("Asking for symbols");
    }

    @Override
    public void opened() {
        super.opened();
        if (list().size() == 0) {
            changed();
        }
    }

    @Override
    public void closed() {
        request.cancel();
        super.closed();
    }

    @Override
    protected boolean matchesDetails() {
        return false;
    }

    @Override
    protected StyledRow.Message note() {
        return !request.isPending()
                ? super.note()
                : new StyledRow.Message("asking " + server.name() + "…", Role.MENU_DETAIL);
    }

    @Override
    protected void changed() {
        picksWhenAnswered = false;
        CompletableFuture<List<ListedPlace>> asked = SymbolRequests.ofProject(server, query(), editor.environment);
        request.receive(asked, () -> answered(asked));
        super.changed();
    }

    /** An Enter before the server has answered picks the first item of that answer. */
    @Override
    protected void enter() {
        picksWhenAnswered = request.isPending() && !isBrowsed();
        if (!picksWhenAnswered) {
            super.enter();
        }
    }

    private void answered(CompletableFuture<List<ListedPlace>> asked) {
        List<PlaceItem> answer = ListedPlace.places(ServerReplies.valueOf(asked), server, jumper);
        startList().add(answer);
        refresh();
        if (picksWhenAnswered) {
            JumpList.Place before = JumpList.Place.of(editor.buffer());
            enter();
            editor.workspace.jumps.noteMove(before, editor.buffer());
        }
    }
}
