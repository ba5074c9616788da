package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.Subprocesses;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a command through sh. Each of its three streams has a thread, so that none can block another or the user. */
public final class Shell {
    private static final String SH = "/bin/sh";

    /** In a session of its own, a command cannot even open /dev/tty to draw on the screen or steal keys. */
    private static final String SETSID = "/usr/bin/setsid";

    /** In bytes. Linux starts no program with a variable of 128 KB. */
    static final int LONGEST_VALUE = 100_000;

    private static final int MOST_COMPLAINT = 400;
    private static final int MILLIS_PER_REPORT = 20;

    private Shell() {}

    /** The environment variable that holds a value. */
    static String variable(String name) {
        return "RAZE_" + name.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    /** What the command writes when it is given the input. */
    static Text filter(String command, Map<String, String> values, Text input, Progress progress) {
        Process process = start(command, values);
        Thread atExit = new Thread(() -> kill(process));
        Runtime.getRuntime().addShutdownHook(atExit);
        try {
            Future<Boolean> fed = inBackground(() -> feed(input, process.getOutputStream()));
            Future<Text> output = inBackground(() -> drain(process.getInputStream()));
            Future<String> errorMessage = inBackground(() -> errorMessage(process.getErrorStream()));
            Text result = await(output, progress);
            int status = await(process.onExit(), progress).exitValue();
            if (status != 0) {
                String said = await(errorMessage, progress);
                throw new Failure("the command exited with status " + status + (said.isEmpty() ? "" : ": " + said));
            }
            await(fed, progress);
            return result;
        } finally {
            kill(process);
            forget(atExit);
        }
    }

    /** What starts a command, in a session of its own if the system has the program for that. */
    public static ProcessBuilder builder(String command) {
        boolean detached = Files.isExecutable(Path.of(SETSID));
        return Subprocesses.builder(detached ? List.of(SETSID, SH, "-c", command) : List.of(SH, "-c", command));
    }

    private static Process start(String command, Map<String, String> values) {
        ProcessBuilder builder = builder(command);
        values.forEach((name, value) -> {
            if (value.indexOf(0) < 0 && Utf8.encode(value).length <= LONGEST_VALUE) {
                builder.environment().put(variable(name), value);
            } else if (command.contains(variable(name))) {
                throw new Refusal("$" + name + " is too long for the environment, or holds a NUL");
            }
        });
        try {
            return builder.start();
        } catch (IOException e) {
            throw new Refusal("cannot start the command: " + e.getMessage());
        }
    }

    /** Whether the command took it all. It need not, as {@code head} does not. */
    private static boolean feed(Text input, OutputStream stdin) {
        try (stdin) {
            input.writeTo(stdin);
            return true;
        } catch (IOException closedEarly) {
            return false;
        }
    }

    private static Text drain(InputStream stdout) throws IOException {
        try (stdout) {
            TextBuilder text = new TextBuilder();
            byte[] buffer = new byte[1 << 16];
            for (int count = stdout.read(buffer); count >= 0; count = stdout.read(buffer)) {
                text.append(buffer, 0, count);
            }
            return text.build();
        }
    }

    private static String errorMessage(InputStream stderr) throws IOException {
        try (stderr) {
            String start = Utf8.decode(stderr.readNBytes(MOST_COMPLAINT));
            boolean more = stderr.transferTo(OutputStream.nullOutputStream()) > 0;
            return Quoting.visible(start.strip().replaceAll("\\s+", " ")) + (more ? "..." : "");
        }
    }

    private static <T> Future<T> inBackground(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "pipe");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static <T> T await(Future<T> future, Progress progress) {
        while (true) {
            progress.report(0, 0);
            try {
                return future.get(MILLIS_PER_REPORT, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                // Ask again whether to stop.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Progress.Stopped();
            } catch (ExecutionException e) {
                throw new Refusal("cannot pass the text through the command: " + e.getMessage());
            }
        }
    }

    private static void kill(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static void forget(Thread atExit) {
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and does no harm.
        }
    }
}
