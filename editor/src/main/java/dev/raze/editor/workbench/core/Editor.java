package dev.raze.editor.workbench.core;

import dev.raze.editor.display.terminal.Console;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.MemoryShortage;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.scripts.interpreter.Parser;
import dev.raze.editor.scripts.interpreter.Values;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.buffer.Workspace;
import dev.raze.editor.workbench.config.Config;
import dev.raze.editor.workbench.task.EventQueue;
import dev.raze.editor.workbench.task.JobRunner;
import dev.raze.editor.workbench.task.Timers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One running editor: the parts that every feature works with. For one thread. */
public final class Editor {
    public final Console console;
    public final EventQueue events;
    public final Environment environment;
    public final Preferences preferences;
    public final Messages messages = new Messages();
    public final Timers timers;
    public final Workspace workspace;
    public final OverlayStack overlays;
    public final JobRunner jobs;
    public final ProjectTrust trust;
    public final SharedClipboard clipboard;
    public final CommandExecutor executor;
    public final ScriptValues values;

    private final Supplier<Registry> registry;
    private final Map<String, PromptHistory> promptHistories = new HashMap<>();
    private final Deque<Runnable> offers = new ArrayDeque<>();
    private final Deque<Runnable> deferred = new ArrayDeque<>();
    private final List<Runnable> cancelListeners = new ArrayList<>();
    private final List<BooleanSupplier> quitSteps = new ArrayList<>();
    private boolean started;
    private boolean quit;
    private int exitStatus;

    /** The registry is asked for only when a command is needed, since the first frame needs none. */
    public Editor(
            Console console,
            EventQueue events,
            Environment environment,
            Preferences preferences,
            Supplier<Registry> registry) {
        this.console = console;
        this.events = events;
        this.environment = environment;
        this.preferences = preferences;
        this.registry = registry;
        workspace = new Workspace(Buffer.unnamed(preferences.settings(), now()), this::guarded);
        overlays = new OverlayStack(workspace);
        timers = new Timers(events);
        jobs = new JobRunner(events, timers);
        trust = new ProjectTrust(jobs, environment.state());
        clipboard = new SharedClipboard(console);
        executor = new CommandExecutor(this);
        values = new ScriptValues(this);
    }

    /** Says that the first frame is drawn, and keys are taken from now on. */
    public void markStarted() {
        started = true;
    }

    /** The built-in commands. */
    public Registry registry() {
        return registry.get();
    }

    /** The commands that the user can name: their own, and the built-in ones whose names those have left. */
    public Registry namedCommands() {
        return Objects.requireNonNullElseGet(preferences.commands(), registry);
    }

    /** Reads a script of the user's, with their own commands replaced by what those run. */
    public Block parse(String name, String source) {
        return UserCommands.expand(Parser.parseForEditor(namedCommands(), name, source));
    }

    /** A new store each time, so that an edited macro is read again. */
    public Macros macros() {
        return new Macros(registry(), environment.config().resolve("macros"), environment.folder());
    }

    /** In milliseconds since 1970. */
    public long now() {
        return environment.clock().millis();
    }

    /** The focused pane. */
    public Pane pane() {
        return workspace.focused();
    }

    /** The focused pane's buffer. */
    public Buffer buffer() {
        return pane().buffer();
    }

    /** Runs a script. Each run of commands that need no editor is one undo step, and rolls back if it fails. */
    public void run(Block script) {
        Block expanded = UserCommands.expand(script);
        values.provide(expanded, () -> runCalls(expanded));
    }

    private void runCalls(Block script) {
        List<Call> edits = new ArrayList<>();
        for (Call call : script.calls()) {
            // A prompt that an earlier command opened counts on the text staying as it is.
            overlays.cancelAll();
            if (call.command().behaviour() instanceof Action action) {
                executor.run(new Block(List.copyOf(edits)));
                edits.clear();
                action.perform().accept(Values.resolve(call, executor.stateOf(buffer())));
            } else {
                edits.add(call);
            }
        }
        executor.run(new Block(edits));
    }

    /** Like {@link #run}, but never part of the undo step of the typing before or after it. */
    public void runAsOneStep(Block script) {
        executor.endTyping();
        run(script);
        executor.endTyping();
    }

    /** Whatever goes wrong becomes a message. Texts are immutable, so nothing is left half changed. */
    public void guarded(Runnable action) {
        try {
            action.run();
        } catch (Failure failure) {
            messages.error(String.valueOf(failure.getMessage()));
        } catch (Progress.Stopped stopped) {
            messages.info("Stopped");
        } catch (OutOfMemoryError full) {
            messages.error(MemoryShortage.describe() + "; the text is as it was");
        } catch (RuntimeException | Error bug) {
            messages.error(ErrorLog.report(bug, environment.state()));
        }
    }

    /**
     * Waits for a call to the file system, which Esc can leave if a mount hangs. Before the first frame there are no
     * keys to take, and starting a thread would only delay it.
     */
    public <T extends @Nullable Object> T awaitIo(String label, Supplier<T> call) {
        return started ? jobs.await(label, progress -> call.get()) : call.get();
    }

    /** Waits until a buffer is loaded whole. */
    public void awaitLoaded(Buffer buffer) {
        if (buffer.loading() != null) {
            jobs.finish(buffer.loading().job);
        }
    }

    /** Takes another config, for the open buffers too. */
    public void configure(Config config) {
        boolean changesLanguages = config.languages() != preferences.languages();
        preferences.replace(config);
        for (Buffer buffer : workspace.buffers()) {
            if (changesLanguages) {
                buffer.renewLanguage(config.languages());
            }
            buffer.configure(config.settings());
        }
    }

    /** Shows a text that is only for reading, in place of any earlier page of that name. */
    public Buffer showPage(String name, Text text, Language language) {
        List<Buffer> earlier = workspace.buffers();
        Buffer page = new Buffer(name, text, preferences.settings(), now());
        page.setAccess(Buffer.Access.PAGE);
        page.setLanguage(language);
        workspace.show(page);
        for (Buffer buffer : earlier) {
            if (buffer.access() == Buffer.Access.PAGE && buffer.name().equals(name)) {
                workspace.remove(buffer);
            }
        }
        return page;
    }

    /** Closes a buffer without asking. The editor ends with its last one. */
    public void close(Buffer buffer) {
        if (workspace.buffers().size() == 1) {
            quit();
        } else {
            workspace.remove(buffer);
        }
    }

    /** Puts off a question that the user did not ask for until no overlay is open and no key is waiting to answer it. */
    public void offer(Runnable question) {
        offers.add(question);
    }

    /** Puts off work that the waiting keys may make needless. */
    public void afterInput(Runnable work) {
        deferred.add(work);
    }

    /** Does one thing that was put off, and says whether there was one. */
    public boolean runDeferred() {
        Runnable next = !deferred.isEmpty() ? deferred.poll() : overlays.top() == null ? offers.poll() : null;
        if (next != null) {
            guarded(next);
        }
        return next != null;
    }

    /** The listener runs on each {@code cancel}, to take away what a feature shows for a while. */
    public void onCancel(Runnable listener) {
        cancelListeners.add(listener);
    }

    public void announceCancel() {
        cancelListeners.forEach(Runnable::run);
    }

    /** What has been entered in one kind of prompt. */
    public PromptHistory promptHistory(String kind) {
        return promptHistories.computeIfAbsent(kind, unused -> new PromptHistory());
    }

    /** The step finishes work that the user has set going. It keeps the editor open by giving false. */
    public void beforeQuitting(BooleanSupplier step) {
        quitSteps.add(step);
    }

    public void quit() {
        if (quitSteps.stream().allMatch(BooleanSupplier::getAsBoolean)) {
            quit(0);
        }
    }

    public void quit(int status) {
        quit = true;
        exitStatus = status;
    }

    public int exitStatus() {
        return exitStatus;
    }

    public boolean hasQuit() {
        return quit;
    }
}
