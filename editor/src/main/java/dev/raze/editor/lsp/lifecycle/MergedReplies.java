package dev.raze.editor.lsp.lifecycle;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Joins the answers of several servers to one question. */
public final class MergedReplies {
    private MergedReplies() {}

    /**
     * The answers in the order of the requests. Once one has something, the others get only a while longer, so that a
     * server that hangs holds up no other. It fails only if all do. Cancelling it cancels the requests.
     */
    public static <T> CompletableFuture<List<T>> of(List<CompletableFuture<List<T>>> replies, long graceMillis) {
        CompletableFuture<List<T>> merged = new CompletableFuture<>();
        Runnable finish = () -> merged.complete(replies.stream()
                .filter(reply -> reply.isDone() && !reply.isCompletedExceptionally())
                .flatMap(reply -> reply.join().stream())
                .toList());
        for (CompletableFuture<List<T>> reply : replies) {
            var unused = reply.whenComplete((answer, failure) -> {
                if (replies.stream().allMatch(CompletableFuture::isCompletedExceptionally)) {
                    merged.completeExceptionally(failure);
                } else if (replies.stream().allMatch(CompletableFuture::isDone)) {
                    finish.run();
                } else if (answer != null && !answer.isEmpty()) {
                    CompletableFuture.delayedExecutor(graceMillis, TimeUnit.MILLISECONDS, Runnable::run)
                            .execute(finish);
                }
            });
        }
        var unused = merged.whenComplete((all, failure) -> replies.forEach(reply -> reply.cancel(false)));
        return merged;
    }
}
