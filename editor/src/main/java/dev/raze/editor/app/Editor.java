package dev.raze.editor.app;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.Call;
import dev.raze.editor.terminal.Console;
import dev.raze.editor.text.MemoryShortage;
import dev.raze.editor.view.Footer;
import dev.raze.editor.view.Role;
import dev.raze.editor.view.Viewport;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One running editor: its parts, and what it is saying or asking at the bottom of the screen. For one thread. */
final class Editor {
    final Console console;
    final EventQueue events;
    final Environment environment;
    final Preferences preferences;
    final Workspace workspace;
    final Screen screen;
    final JobRunner jobs;
    final CommandExecutor editing;
    final SharedClipboard clipboard;
    final BufferOpener opening;
    final BufferSaver saving;
    final BufferPersistence safekeeping;
    final RecoveryPrompts rescue;
    final CurrentSearch searching;
    final MacroRecording recording;

    private final Map<String, PromptHistory> recalls = new HashMap<>();
    private final Deque<Runnable> offers = new ArrayDeque<>();
    private final Deque<Runnable> deferred = new ArrayDeque<>();
    private @Nullable Overlay overlay;
    private Viewport viewportBeforeOverlay = Viewport.START;
    private Footer.@Nullable Message message;
    private boolean awake;
    private boolean quit;

    Editor(Console console, EventQueue events, Environment environment) {
        this(console, events, environment, Preferences.read(environment.configFile()));
    }

    Editor(Console console, EventQueue events, Environment environment, Preferences preferences) {
        this.console = console;
        this.events = events;
        this.environment = environment;
        this.preferences = preferences;
        workspace = new Workspace(Buffer.unnamed(preferences.settings()));
        screen = new Screen(this);
        jobs = new JobRunner(events, screen::draw);
        editing = new CommandExecutor(this);
        clipboard = new SharedClipboard(console);
        opening = new BufferOpener(this);
        saving = new BufferSaver(this);
        safekeeping = new BufferPersistence(this);
        rescue = new RecoveryPrompts(this);
        searching = new CurrentSearch(this);
        recording = new MacroRecording(this);
    }

    /** Starts what the first frame did without. */
    void wakeUp() {
        awake = true;
        safekeeping.begin();
        complain(preferences.problems());
        events.post(() -> {});
    }

    boolean isAwake() {
        return awake;
    }

    Pane pane() {
        return workspace.focused();
    }

    Buffer buffer() {
        return pane().buffer();
    }

    /** Runs a script. Each run of commands that need no editor is one undo step, and rolls back if it fails. */
    void run(Block script) {
        List<Call> edits = new ArrayList<>();
        for (Call call : script.calls()) {
            // A prompt that an earlier command opened counts on the text staying as it is.
            cancelOverlay();
            if (call.command().behaviour() instanceof Action action) {
                editing.run(new Block(List.copyOf(edits)));
                edits.clear();
                action.perform().accept(this, call.args());
            } else {
                edits.add(call);
            }
        }
        editing.run(new Block(edits));
    }

    /** Like {@link #run}, but never part of the typing before or after it. */
    void runApart(Block script) {
        editing.endTyping();
        run(script);
        editing.endTyping();
    }

    /** Whatever goes wrong becomes a message. Texts are immutable, so nothing is left half changed. */
    void guarded(Runnable action) {
        try {
            action.run();
        } catch (Failure failure) {
            complain(String.valueOf(failure.getMessage()));
        } catch (Progress.Stopped stopped) {
            say("Stopped");
        } catch (OutOfMemoryError full) {
            complain(MemoryShortage.describe() + "; the text is as it was");
        } catch (RuntimeException | Error bug) {
            complain(ErrorLog.report(bug, environment.state()));
        }
    }

    void say(String text) {
        message = new Footer.Message(text, Role.MESSAGE);
    }

    void complain(String text) {
        boolean another = message != null
                && message.role() == Role.ERROR
                && !message.text().contains(text);
        message = new Footer.Message(another && message != null ? message.text() + "; " + text : text, Role.ERROR);
    }

    void complain(List<String> problems) {
        if (!problems.isEmpty()) {
            complain(problems.get(0) + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : ""));
        }
    }

    Footer.@Nullable Message message() {
        return message;
    }

    void clearMessage() {
        message = null;
    }

    @Nullable
    Overlay overlay() {
        return overlay;
    }

    void open(Overlay opened) {
        closeOverlay();
        overlay = opened;
        viewportBeforeOverlay = pane().viewport;
        try {
            opened.opened();
        } catch (RuntimeException | Error unready) {
            closeOverlay();
            throw unready;
        }
    }

    void closeOverlay() {
        Overlay closed = overlay;
        overlay = null;
        if (closed != null) {
            closed.closed();
        }
    }

    /** Closes the overlay, and takes back any scrolling that its preview did. */
    void cancelOverlay() {
        if (overlay != null && overlay.preview() != null) {
            pane().viewport = viewportBeforeOverlay;
        }
        closeOverlay();
    }

    /** Puts off a question that the user did not ask for until it interrupts nothing, and no key can answer it blind. */
    void offer(Runnable question) {
        offers.add(question);
    }

    /** Puts off work that the waiting keys may make needless. */
    void afterInput(Runnable work) {
        deferred.add(work);
    }

    /** Does one thing that was put off, and says whether there was one. */
    boolean catchUp() {
        Runnable next = !deferred.isEmpty() ? deferred.poll() : overlay == null ? offers.poll() : null;
        if (next != null) {
            guarded(next);
        }
        return next != null;
    }

    /** What has been entered in one kind of prompt. */
    PromptHistory recall(String kind) {
        return recalls.computeIfAbsent(kind, unused -> new PromptHistory());
    }

    void quit() {
        quit = true;
    }

    boolean hasQuit() {
        return quit;
    }
}
