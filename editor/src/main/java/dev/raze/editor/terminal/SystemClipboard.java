package dev.raze.editor.terminal;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The desktop's clipboard, through whichever tool it has. A tool that hangs blocks the editor only briefly. */
public final class SystemClipboard {
    private static final int TIMEOUT_MILLIS = 400;
    private static final int COPY_SECONDS = 10;

    /** The commands that write and read a clipboard. */
    record ClipboardTool(List<String> copy, List<String> paste) {}

    private final @Nullable ClipboardTool tool;
    private CompletableFuture<Boolean> lastCopy = CompletableFuture.completedFuture(true);

    SystemClipboard(@Nullable ClipboardTool tool) {
        this.tool = tool;
    }

    static SystemClipboard of(Map<String, String> environment) {
        for (ClipboardTool tool : candidates(environment)) {
            for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
                File program = new File(folder, tool.copy().get(0));
                if (program.canExecute()) {
                    return new SystemClipboard(tool);
                }
            }
        }
        return new SystemClipboard(null);
    }

    /** The program that would be used here, if there is one. */
    public static @Nullable String toolName() {
        ClipboardTool found = of(System.getenv()).tool;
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
            List<String> command = tool.copy();
            lastCopy = lastCopy.thenApplyAsync(before -> write(command, text), SystemClipboard::inBackground);
        }
    }

    /** Null also while the last copy is under way or if it failed, since the clipboard then holds something older. */
    byte @Nullable [] paste() {
        if (tool == null || !lastCopy.getNow(false)) {
            return null;
        }
        try {
            Process process = new ProcessBuilder(tool.paste())
                    .redirectError(Redirect.DISCARD)
                    .start();
            FutureTask<byte @Nullable []> reading = new FutureTask<>(() -> {
                byte[] text = process.getInputStream().readAllBytes();
                return process.waitFor() == 0 && text.length > 0 ? text : null;
            });
            inBackground(reading);
            byte[] text = awaitBriefly(reading);
            process.toHandle().destroyForcibly();
            return text;
        } catch (IOException e) {
            return null;
        }
    }

    /** Gives a copy that was made just before quitting the time to arrive. */
    void finish() {
        awaitBriefly(lastCopy);
    }

    private static boolean write(List<String> command, byte[] text) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            CompletableFuture.delayedExecutor(COPY_SECONDS, TimeUnit.SECONDS, Runnable::run)
                    .execute(() -> process.toHandle().destroyForcibly());
            try (OutputStream out = process.getOutputStream()) {
                out.write(text);
            }
            return process.waitFor() == 0;
        } catch (IOException | InterruptedException e) {
            return false;
        }
    }

    private static <T extends @Nullable Object> @Nullable T awaitBriefly(Future<T> task) {
        try {
            return task.get(TIMEOUT_MILLIS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    private static void inBackground(Runnable task) {
        Tty.startDaemon("clipboard", task);
    }
}
