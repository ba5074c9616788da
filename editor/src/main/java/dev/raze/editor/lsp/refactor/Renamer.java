package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.scripts.command.Words;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Prompt;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.RenameParams;

/** Renames the symbol at the cursor wherever the server finds it, through the review list. */
final class Renamer {
    private final Editor editor;
    private final LanguageServers servers;
    private final ServerReplies replies;
    private final EditApplier applier;

    Renamer(Editor editor, LanguageServers servers, ServerReplies replies, EditApplier applier) {
        this.editor = editor;
        this.servers = servers;
        this.replies = replies;
        this.applier = applier;
    }

    void ask() {
        servers.awaitServed(Capability.RENAME);
        editor.overlays.open(new Prompt(editor, "Rename to:") {
            @Override
            public void opened() {
                field.set(wordAtCursor());
                field.selectAll();
            }

            @Override
            protected void enter() {
                renameTo(finish());
            }
        });
    }

    void renameTo(String typed) {
        String name = typed.strip();
        if (name.isEmpty()) {
            throw new Failure("a rename needs a new name");
        }
        ServedBuffer served = servers.awaitServed(Capability.RENAME);
        CompletableFuture<Boolean> caughtUp = served.server().caughtUp();
        if (caughtUp.isDone()) {
            rename(served, name);
        } else {
            replies.whenAnswered(served.server(), caughtUp, done -> rename(served, name));
        }
    }

    private void rename(ServedBuffer served, String name) {
        RunningServer server = served.server();
        EditBasis basis = EditBasis.of(server, editor);
        // A server that is still reading the project leaves out the files that it has not come to.
        String title = "rename " + wordAtCursor() + " to " + name
                + (server.isBusy() ? " (" + server.name() + " is busy, and may miss places)" : "");
        CompletableFuture<ServerEdit> reply = served.request(
                subject -> {
                    subject.session().require(Capability.RENAME, "rename");
                    return subject.session().documents().rename(new RenameParams(subject.id(), subject.cursor(), name));
                },
                (subject, edit) -> ServerEdit.read(subject.session(), edit));
        replies.whenAnswered(server, reply, edit -> {
            if (edit.isEmpty()) {
                editor.messages.info(server.name() + " found nothing to rename here");
            } else {
                var unused = applier.review(title, basis, edit);
            }
        });
    }

    private String wordAtCursor() {
        Text text = editor.buffer().text();
        Selection word = Words.at(text, text.offset());
        return Markup.brief(text.string(word.from(), word.to()));
    }
}
