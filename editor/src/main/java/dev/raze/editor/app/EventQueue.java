package dev.raze.editor.app;

import dev.raze.editor.terminal.Input;
import dev.raze.editor.terminal.InputClosed;
import dev.raze.editor.terminal.Key;
import dev.raze.editor.terminal.Resize;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What waits for the editor's thread: input from the terminal, and results from other threads. */
final class EventQueue {
    private final List<Input> inputs = new ArrayList<>();
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private int nextInput;
    private boolean signalled;
    private boolean closing;

    synchronized void add(Input input) {
        inputs.add(input);
        closing |= input instanceof InputClosed;
        wake();
    }

    /** Runs a task on the editor's thread, between two commands. */
    synchronized void post(Runnable task) {
        tasks.add(task);
        wake();
    }

    synchronized void wake() {
        signalled = true;
        notifyAll();
    }

    synchronized @Nullable Input takeInput() {
        if (nextInput < inputs.size()) {
            return inputs.get(nextInput++);
        }
        inputs.clear();
        nextInput = 0;
        return null;
    }

    synchronized @Nullable Runnable takeTask() {
        return tasks.poll();
    }

    synchronized int waitingInputs() {
        return inputs.size() - nextInput;
    }

    synchronized void dropKeys() {
        inputs.subList(nextInput, inputs.size())
                .removeIf(input -> !(input instanceof InputClosed || input instanceof Resize));
    }

    synchronized boolean isClosing() {
        return closing;
    }

    /** Takes an Esc or a Ctrl-C that came after so many waiting inputs, with the keys before it: they counted on a result. */
    synchronized boolean takeEscape(int after) {
        for (int i = nextInput + after; i < inputs.size(); i++) {
            if (inputs.get(i) instanceof Key key && Keymap.backsOut(key)) {
                nextInput = i + 1;
                return true;
            }
        }
        return false;
    }

    /** Returns once anything has happened since the last call, or after so long. */
    @SuppressWarnings("WaitNotInLoop") // Every caller looks again at what it waits for.
    synchronized void await(long millis) {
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
