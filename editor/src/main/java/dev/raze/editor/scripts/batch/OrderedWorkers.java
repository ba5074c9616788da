package dev.raze.editor.scripts.batch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job on several inputs at once, and reports the outcomes in the inputs' order. Each thread fetches its own
 * input, and whichever finishes the oldest one reports, so a small file costs no hand-over between threads.
 */
final class OrderedWorkers implements Runnable {
    /** How far work may run ahead of a slow file or a slow reader. */
    private static final int MOST_AHEAD = 1024;

    private static final long MOST_BYTES_AHEAD = 32 << 20;

    private final BatchInputs inputs;
    private final FileProcessor processor;
    private final BatchReport report;
    private final int size;
    private final List<Thread> threads = new ArrayList<>();
    private final Deque<Slot> ahead = new ArrayDeque<>();
    private long bytesAhead;
    private @Nullable Throwable fatal;

    private static final class Slot {
        final BatchInput input;

        @Nullable
        FileOutcome outcome;

        Slot(BatchInput input) {
            this.input = input;
        }
    }

    OrderedWorkers(BatchInputs inputs, FileProcessor processor, BatchReport report, int size) {
        this.inputs = inputs;
        this.processor = processor;
        this.report = report;
        this.size = size;
    }

    /** Works on this thread too, and returns when all is done. */
    void finish() {
        run();
        try {
            for (Thread thread : started()) {
                thread.join();
            }
        } catch (InterruptedException e) {
            giveUp(e);
        }
        if (fatal != null) {
            report.fail(ErrorText.describe(fatal));
        }
    }

    @Override
    public void run() {
        try {
            for (Slot slot = take(); slot != null; slot = take()) {
                complete(slot, processor.run(slot.input));
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            giveUp(e);
        }
    }

    private synchronized @Nullable Slot take() throws InterruptedException {
        while (isFull() && !processor.canceller().isRequested()) {
            wait();
        }
        if (processor.canceller().isRequested() || !inputs.hasNext()) {
            return null;
        }
        Slot slot = new Slot(inputs.next());
        ahead.add(slot);
        bytesAhead += slot.input.size();
        if (threads.size() + 1 < size && inputs.hasNext()) {
            Thread thread = new Thread(this, "job");
            thread.start();
            threads.add(thread);
        }
        return slot;
    }

    private synchronized void complete(Slot done, FileOutcome outcome) {
        boolean wasFull = isFull();
        done.outcome = outcome;
        for (Slot first = ahead.peek(); first != null && first.outcome != null; first = ahead.peek()) {
            report.add(first.outcome);
            bytesAhead -= ahead.remove().input.size();
        }
        if (report.isUnwanted()) {
            processor.canceller().request();
        }
        if (wasFull || processor.canceller().isRequested()) {
            notifyAll();
        }
    }

    private boolean isFull() {
        return ahead.size() >= MOST_AHEAD || bytesAhead >= MOST_BYTES_AHEAD;
    }

    private synchronized void giveUp(Throwable cause) {
        fatal = fatal == null ? cause : fatal;
        processor.canceller().request();
        notifyAll();
    }

    private synchronized List<Thread> started() {
        return List.copyOf(threads);
    }
}
