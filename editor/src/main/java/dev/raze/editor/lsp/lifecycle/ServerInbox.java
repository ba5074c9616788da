package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.workbench.core.Editor;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Hands a server's events to the editor's thread, a few at a time and only the newest of each kind. Posted tasks go
 * before keys, so a noisy server must not post freely.
 */
final class ServerInbox {
    private static final int PAUSE_MILLIS = 25;
    private static final int MOST_AT_ONCE = 50;
    private static final int MOST_WAITING = 10_000;

    private final Editor editor;
    private final Map<Object, Runnable> waiting = new LinkedHashMap<>();
    private boolean isPosted;

    ServerInbox(Editor editor) {
        this.editor = editor;
    }

    /** Replaces any waiting task of that kind. Any thread may call it. */
    synchronized void put(Object kind, Runnable task) {
        if (waiting.size() < MOST_WAITING || waiting.containsKey(kind)) {
            waiting.put(kind, task);
        }
        postSoon();
    }

    private synchronized void postSoon() {
        if (!isPosted && !waiting.isEmpty()) {
            isPosted = true;
            editor.timers.after(PAUSE_MILLIS, () -> takeSome().forEach(editor::guarded));
        }
    }

    private synchronized List<Runnable> takeSome() {
        List<Runnable> some = new ArrayList<>();
        for (Iterator<Runnable> tasks = waiting.values().iterator(); tasks.hasNext() && some.size() < MOST_AT_ONCE; ) {
            some.add(tasks.next());
            tasks.remove();
        }
        isPosted = false;
        postSoon();
        return some;
    }
}
