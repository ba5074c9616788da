package dev.raze.editor.workbench.task;

import dev.raze.editor.display.terminal.Input;
import dev.raze.editor.display.terminal.InputClosed;
import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.terminal.Resize;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What waits for the editor's thread: input from the terminal, and results from other threads. */
public final class EventQueue {
    private final List<Input> inputs = new ArrayList<>();
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private int nextInput;
    private boolean signalled;
    private boolean closing;

    public synchronized void add(Input input) {
        inputs.add(input);
        closing |= input instanceof InputClosed;
        wake();
    }

    /** Runs a task on the editor's thread, between two commands. */
    public synchronized void post(Runnable task) {
        tasks.add(task);
        wake();
    }

    /** Has the screen drawn again. Any thread may ask. */
    public void requestFrame() {
        post(() -> {});
    }

    public synchronized void wake() {
        signalled = true;
        notifyAll();
    }

    public synchronized @Nullable Input takeInput() {
        if (nextInput < inputs.size()) {
            return inputs.get(nextInput++);
        }
        inputs.clear();
        nextInput = 0;
        return null;
    }

    public synchronized @Nullable Runnable takeTask() {
        return tasks.poll();
    }

    public synchronized int waitingInputs() {
        return inputs.size() - nextInput;
    }

    public synchronized void dropKeys() {
        inputs.subList(nextInput, inputs.size())
                .removeIf(input -> !(input instanceof InputClosed || input instanceof Resize));
    }

    public synchronized boolean isClosing() {
        return closing;
    }

    /**
     * Takes an Esc or a Ctrl-C from behind the first {@code skipped} waiting inputs. The keys before it go too, since
     * they were typed for a result that will not come.
     */
    synchronized boolean takeEscape(int skipped) {
        for (int i = nextInput + skipped; i < inputs.size(); i++) {
            if (inputs.get(i) instanceof Key key && key.cancels()) {
                nextInput = i + 1;
                return true;
            }
        }
        return false;
    }

    /** Returns once anything has happened since the last call, or after {@code millis}. */
    @SuppressWarnings("WaitNotInLoop") // Every caller looks again at what it waits for.
    public synchronized void await(long millis) {
        try {
            if (!signalled && millis > 0) {
                wait(millis);
            }
        } catch (InterruptedException interrupted) {
            add(new InputClosed());
        }
        signalled = false;
    }
}
