package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.features.places.Locator;
import dev.raze.editor.features.places.PlaceItem;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;

/** Takes the cursor to places, so that {@code jump-back} returns. */
public final class Jumper {
    private final Editor editor;
    private final BufferOpener opener;
    private final LanguageServers servers;

    public Jumper(Editor editor, BufferOpener opener, LanguageServers servers) {
        this.editor = editor;
        this.opener = opener;
        this.servers = servers;
    }

    /** A row for a list of places. */
    public PlaceItem place(RunningServer server, Destination destination, String label, String detail) {
        return new PlaceItem(locator(destination), label, detail, () -> servers.visit(destination.file(), server));
    }

    public void jump(RunningServer server, Destination destination) {
        servers.visit(destination.file(), server);
        opener.open(destination.file());
        jump(editor.buffer(), destination.offsetIn(editor.executor.awaitState().text()));
    }

    private Locator locator(Destination destination) {
        for (Buffer buffer : editor.workspace.buffers()) {
            if (destination.snapshot() != null && destination.file().equals(buffer.path())) {
                long offset = Math.min(
                        destination.offsetIn(buffer.text()), buffer.text().length());
                return Locator.in(buffer, offset, offset);
            }
        }
        return Locator.onDisk(destination.file(), Math.max(0, destination.line() - 1L), destination::columnIn);
    }

    public void jump(Buffer buffer, long offset) {
        if (buffer != editor.buffer()) {
            editor.workspace.show(buffer);
        }
        editor.workspace.jumps.keepMove();
        // A reload may have shortened the text while a list was open.
        Text text = buffer.text();
        editor.executor.goTo(Position.of(
                text, Math.min(offset, text.length()), buffer.conventions().tabWidth()));
    }
}
