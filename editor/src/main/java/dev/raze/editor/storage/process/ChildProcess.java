package dev.raze.editor.storage.process;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.base.Threads;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.engine.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A program in a process group of its own, which ends with the editor however that ends. Whoever starts one must stop,
 * kill or release it.
 */
public final class ChildProcess {
    /** Where the launcher keeps a {@code PATH} from which it has dropped entries. */
    private static final String USER_PATH = "RAZE_USER_PATH";

    static final String SH = "/bin/sh";
    private static final String SETSID = "/usr/bin/setsid";
    private static final long GRACE_MILLIS = 1000;
    private static final long POLL_MILLIS = 20;
    private static final int MOST_ERROR_BYTES = 400;
    private static final GroupGuard GUARD = new GroupGuard();

    private final Process process;

    /** How a run ended. The errors are the start of the error stream, and empty if the status is 0. */
    public record Result(int status, Text output, String errors) {}

    private ChildProcess(Process process) {
        this.process = process;
    }

    /**
     * Gives a program the user's own locale, which the launcher replaced so that Java reads names as UTF-8, and a
     * {@code PATH} without the working folder. One that needs the terminal is started by the builder itself, and so
     * stays in the editor's job.
     */
    public static ProcessBuilder builder(List<String> command) {
        Programs programs = Programs.standard();
        ProcessBuilder builder = new ProcessBuilder(programs.located(command));
        Map<String, String> environment = builder.environment();
        if (environment.containsKey("PATH") && !programs.absoluteSearchPath().equals(programs.searchPath())) {
            environment.put("PATH", programs.absoluteSearchPath());
        }
        environment.remove(USER_PATH);
        String original = environment.remove("RAZE_USER_LC_ALL");
        if (original != null && original.isEmpty()) {
            environment.remove("LC_ALL");
        } else if (original != null) {
            environment.put("LC_ALL", original);
        }
        return builder;
    }

    public static ProcessBuilder shell(String script) {
        return builder(List.of(SH, "-c", script));
    }

    /** For a command that the user has written, which finds its programs as their own shell would. */
    public static ProcessBuilder usersShell(String script) {
        ProcessBuilder builder = shell(script);
        String path = System.getenv().getOrDefault(USER_PATH, System.getenv("PATH"));
        if (path != null) {
            builder.environment().put("PATH", path);
        }
        return builder;
    }

    /** Drops all that a program writes. */
    public static ProcessBuilder silenced(ProcessBuilder program) {
        return program.redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
    }

    /** Waits for a brief tool, which runs in the editor's own job. False also if it is not installed. */
    public static boolean succeeds(ProcessBuilder tool) {
        try {
            return silenced(tool).start().waitFor() == 0;
        } catch (IOException missing) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Progress.Stopped();
        }
    }

    /** It uses up the builder. */
    public static ChildProcess start(ProcessBuilder program) throws IOException {
        return new ChildProcess(GUARD.start(program.command(detached(program.command()))));
    }

    /**
     * Gives a program its input and collects its output. Each stream has a thread, so that none can block another or
     * the user. A program that is stopped is killed; one that ends by itself may leave a daemon behind.
     */
    public static Result run(ProcessBuilder program, Text input, Progress progress) throws IOException {
        return run(program, input, progress, ChildProcess::kill);
    }

    /** The same, with another way to end a program that is stopped. */
    public static Result run(ProcessBuilder program, Text input, Progress progress, Consumer<ChildProcess> end)
            throws IOException {
        ChildProcess child = start(program);
        try {
            Future<Boolean> fed = inBackground(() -> child.feed(input));
            Future<String> errors = inBackground(child::readErrors);
            Text output = await(inBackground(child::readOutput), progress);
            int status = await(child.onExit(), progress);
            Result result = new Result(status, output, status == 0 ? "" : await(errors, progress));
            if (status == 0) {
                await(fed, progress);
            }
            child.release();
            return result;
        } finally {
            end.accept(child);
        }
    }

    public OutputStream input() {
        return process.getOutputStream();
    }

    public InputStream output() {
        return process.getInputStream();
    }

    public InputStream errors() {
        return process.getErrorStream();
    }

    /** Gives the exit status. */
    public CompletableFuture<Integer> onExit() {
        return process.onExit().thenApply(Process::exitValue);
    }

    /** Writes the whole input, and says whether the program took it all. It need not, as {@code head} does not. */
    public boolean feed(Text text) {
        try (OutputStream in = input()) {
            text.writeTo(in);
            return true;
        } catch (IOException closedEarly) {
            return false;
        }
    }

    /** Lets the group outlive the editor. */
    public void release() {
        GUARD.end("release", process.pid());
    }

    /** Asks the program and all that it has started to end, waits up to a second, and kills what is left. */
    public void stop() {
        List<ProcessHandle> family = family();
        family.forEach(ProcessHandle::destroy);
        GUARD.end("stop", process.pid());
        for (long waited = 0;
                waited < GRACE_MILLIS && family.stream().anyMatch(ChildProcess::isAtWork);
                waited += POLL_MILLIS) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
        family.forEach(ProcessHandle::destroyForcibly);
    }

    /** It kills through handles, because {@link Process#destroy} closes streams and so waits for a stuck write. */
    public void kill() {
        family().forEach(ProcessHandle::destroyForcibly);
        GUARD.end("kill", process.pid());
    }

    /** In a session of its own, a program has its own group, and cannot open /dev/tty to draw or to steal keys. */
    static List<String> detached(List<String> command) {
        return Files.isExecutable(Path.of(SETSID))
                ? Stream.concat(Stream.of(SETSID), command.stream()).toList()
                : command;
    }

    /** Some programs put their children in other groups, and some systems have no {@code setsid}. */
    private List<ProcessHandle> family() {
        return process.isAlive()
                ? Stream.concat(Stream.of(process.toHandle()), process.descendants())
                        .toList()
                : List.of();
    }

    /** One that has ended counts as alive until its parent collects it, but has no program any more. */
    private static boolean isAtWork(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private Text readOutput() throws IOException {
        try (InputStream out = output()) {
            TextBuilder text = new TextBuilder();
            byte[] block = new byte[1 << 16];
            for (int count = out.read(block); count >= 0; count = out.read(block)) {
                text.append(block, 0, count);
            }
            return text.build();
        }
    }

    private String readErrors() throws IOException {
        try (InputStream errors = errors()) {
            String start = Utf8.decode(errors.readNBytes(MOST_ERROR_BYTES)).strip();
            return errors.transferTo(OutputStream.nullOutputStream()) > 0 ? start + "..." : start;
        }
    }

    private static <T> Future<T> inBackground(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Threads.start(task);
        return task;
    }

    private static <T> T await(Future<T> future, Progress progress) throws IOException {
        while (true) {
            progress.report(0, 0);
            try {
                return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                // Ask again whether to stop.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Progress.Stopped();
            } catch (ExecutionException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }
}
