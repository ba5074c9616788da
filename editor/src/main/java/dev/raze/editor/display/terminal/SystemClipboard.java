package dev.raze.editor.display.terminal;

import dev.raze.editor.display.device.Platform;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.base.Threads;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.process.ChildProcess;
import dev.raze.editor.storage.process.Programs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The desktop's clipboard, through whichever tool it has. A tool that hangs blocks the editor only briefly. */
public final class SystemClipboard {
    private static final int TIMEOUT_MILLIS = 400;
    private static final int COPY_SECONDS = 10;

    /** A tool may end a moment before the clipboard is its own. */
    private static final int SETTLING_MILLIS = 50;

    /** The commands that write and read a clipboard. */
    record ClipboardTool(List<String> copy, List<String> paste) {}

    private final @Nullable ClipboardTool tool;
    private CompletableFuture<Boolean> lastCopy = CompletableFuture.completedFuture(true);

    /** What the tool gave back just after the last copy, if that was a damaged form of it. */
    private CompletableFuture<byte @Nullable []> echo = CompletableFuture.completedFuture(null);

    SystemClipboard(@Nullable ClipboardTool tool) {
        this.tool = tool;
    }

    static SystemClipboard of(Map<String, String> environment) {
        Programs programs = new Programs(environment.getOrDefault("PATH", ""));
        return new SystemClipboard(candidates(environment).stream()
                .filter(tool -> programs.first(tool.copy().subList(0, 1), Path.of("")) != null)
                .findFirst()
                .orElse(null));
    }

    /** The program that would be used in an environment, if there is one. */
    public static @Nullable String toolName(Map<String, String> environment) {
        ClipboardTool found = of(environment).tool;
        return found == null ? null : found.copy().get(0);
    }

    private static List<ClipboardTool> candidates(Map<String, String> environment) {
        List<ClipboardTool> tools = new ArrayList<>();
        if (Platform.MAC && !environment.containsKey("SSH_TTY")) {
            tools.add(new ClipboardTool(List.of("pbcopy"), List.of("pbpaste")));
        }
        if (!environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty()) {
            tools.add(new ClipboardTool(
                    List.of("wl-copy", "--type", "text/plain"), List.of("wl-paste", "--no-newline", "--type", "text")));
        }
        if (!environment.getOrDefault("DISPLAY", "").isEmpty()) {
            tools.add(new ClipboardTool(
                    List.of("xclip", "-selection", "clipboard", "-in"),
                    List.of("xclip", "-selection", "clipboard", "-out")));
            tools.add(new ClipboardTool(
                    List.of("xsel", "--clipboard", "--input"), List.of("xsel", "--clipboard", "--output")));
        }
        return tools;
    }

    /** Starts a copy, which runs after those before it. */
    void copy(byte[] text) {
        if (tool != null) {
            ClipboardTool used = tool;
            lastCopy = lastCopy.thenApplyAsync(before -> write(used.copy(), text), Threads::start);
            echo = lastCopy.thenApplyAsync(copied -> copied ? damagedEcho(used, text) : null, Threads::start);
        }
    }

    /**
     * Null also where the editor's own last copy is better: while that is under way, if it failed, and while the tool
     * gives back only a damaged form of it.
     */
    byte @Nullable [] paste() {
        if (tool == null || !settled().isDone() || !lastCopy.getNow(false)) {
            return null;
        }
        byte[] text = read(tool, TIMEOUT_MILLIS);
        return Arrays.equals(text, echo.join()) ? null : text;
    }

    /** Ends when the last copy is made, and what the tool makes of it is known. */
    CompletableFuture<?> settled() {
        return echo;
    }

    /** Gives a copy that was made just before quitting the time to arrive. */
    void finish() {
        lastCopy.copy()
                .completeOnTimeout(false, TIMEOUT_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    /** Tools cut a text at a NUL or at some size, and change line endings and bytes that are not UTF-8. */
    private static byte @Nullable [] damagedEcho(ClipboardTool tool, byte[] copied) {
        for (int tries = 0; tries < 2; tries++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos((long) tries * SETTLING_MILLIS));
            byte[] echo = read(tool, 1000 * COPY_SECONDS);
            if (Arrays.equals(echo, copied)) {
                return null;
            }
            // At first the clipboard may still hold an earlier copy, such as the start of this one.
            if (tries > 0 && echo != null && lettersAndDigits(copied).startsWith(lettersAndDigits(echo))) {
                return echo;
            }
        }
        return null;
    }

    /** The part of a text that no tool changes, so that another program's copy is not taken for an echo. */
    private static String lettersAndDigits(byte[] text) {
        StringBuilder kept = new StringBuilder();
        for (byte value : text) {
            if (value > 0 && Character.isLetterOrDigit(value)) {
                kept.append((char) value);
            }
        }
        return kept.toString();
    }

    private static byte @Nullable [] read(ClipboardTool tool, int millis) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        try {
            ProcessBuilder paste = ChildProcess.builder(tool.paste()).redirectError(Redirect.DISCARD);
            ChildProcess.Result result = ChildProcess.run(paste, Text.EMPTY, (done, total) -> {
                if (System.nanoTime() - deadline > 0) {
                    throw new Progress.Stopped();
                }
            });
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            result.output().writeTo(text);
            return result.status() == 0 && text.size() > 0 ? text.toByteArray() : null;
        } catch (IOException | Progress.Stopped e) {
            return null;
        }
    }

    private static boolean write(List<String> command, byte[] text) {
        try {
            ChildProcess child = ChildProcess.start(ChildProcess.silenced(ChildProcess.builder(command)));
            // The tool stays behind to serve the copy, also after the editor has ended.
            child.release();
            CompletableFuture<Integer> status = child.onExit()
                    .orTimeout(COPY_SECONDS, TimeUnit.SECONDS)
                    .exceptionally(stuck -> {
                        child.kill();
                        return -1;
                    });
            return child.feed(Text.of(text)) && status.join() == 0;
        } catch (IOException e) {
            return false;
        }
    }
}
