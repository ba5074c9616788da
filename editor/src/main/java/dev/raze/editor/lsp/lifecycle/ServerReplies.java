package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.buffer.JumpList;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Waits for the reply to a command without holding up a key. The user may go on at once, and the reply is then no
 * longer wanted: it would move the cursor or open a list while they do something else.
 */
public final class ServerReplies implements BufferListener {
    private static final int SLOW_MILLIS = 300;
    private static final Duration POLL = Duration.ofMillis(5);

    private final Editor editor;
    private final LatestJob answer;
    private final LatestJob slowNotice;
    private @Nullable CompletableFuture<?> awaited;
    private @Nullable Buffer askedIn;
    private StyledRow.@Nullable Message notice;
    private String serverName = "";

    public ServerReplies(Editor editor) {
        this.editor = editor;
        answer = editor.jobs.latest("Waiting for a server");
        slowNotice = editor.jobs.latest("Telling of a slow server");
    }

    /** Does something with the reply on the editor's thread, if the user is still where they asked. */
    public <T> void whenAnswered(RunningServer server, CompletableFuture<T> reply, Consumer<T> then) {
        cancel();
        awaited = reply;
        askedIn = editor.buffer();
        serverName = server.name();
        slowNotice.debounce(SLOW_MILLIS, () -> {
            if (editor.messages.current() == null) {
                editor.messages.info("Waiting for " + serverName + "… (Esc stops)");
                notice = editor.messages.current();
            }
        });
        // It gets a copy, since forget() must not cancel the request.
        answer.receive(reply.copy(), () -> answered(() -> then.accept(valueOf(reply))));
    }

    /** Waits for a reply, on a job's thread. Stopping the job cancels the request. */
    public static <T> T await(CompletableFuture<T> reply, Progress progress) {
        try {
            while (!reply.isDone()) {
                progress.report(0, 0);
                LockSupport.parkNanos(POLL.toNanos());
            }
            return valueOf(reply);
        } finally {
            reply.cancel(false);
        }
    }

    /** The value of a reply that has come, or else its {@link Failure}. */
    public static <T> T valueOf(CompletableFuture<T> reply) {
        try {
            return reply.join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof Failure failure ? failure : failed;
        }
    }

    @Override
    public void changed(BufferChange change) {
        Selection before = change.before().selections().primary();
        boolean hasMoved = !before.equals(change.after().selections().primary());
        if (change.buffer() == askedIn && (hasMoved || !change.delta().isEmpty())) {
            abandon();
        }
    }

    void cancel() {
        if (awaited != null) {
            awaited.cancel(false);
        }
        forget();
    }

    /** Stops waiting, but lets the server go on. */
    public void forget() {
        answer.cancel();
        slowNotice.cancel();
        awaited = null;
        askedIn = null;
        if (notice != null && notice.equals(editor.messages.current())) {
            editor.messages.clear();
        }
    }

    private void answered(Runnable then) {
        if (editor.buffer() != askedIn || !editor.executor.admits(editor.buffer(), Origin.FOLLOW_UP)) {
            abandon();
            return;
        }
        cancel();
        JumpList.Place before = JumpList.Place.of(editor.buffer());
        then.run();
        editor.workspace.jumps.noteMove(before, editor.buffer());
    }

    private void abandon() {
        cancel();
        editor.messages.info("No longer waiting for " + serverName);
    }
}
