package dev.raze.editor.lsp.protocol;

import dev.raze.editor.engine.base.Threads;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.Subprocesses;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A server's process, which ends with all that it has started when it is killed or the editor ends in any way. */
final class ServerProcess {
    private static final String SH = "/bin/sh";
    /** In a session of its own a server cannot reach the terminal, and its children can be killed as one group. */
    private static final String SETSID = "/usr/bin/setsid";
    /** Waits for the end of a pipe from the editor, which comes even if the editor is killed. */
    private static final String GUARD = "trap '' HUP INT TERM QUIT; read -r _; kill -s KILL -- \"-$1\" \"$1\"";
    /** The pause after each read of the error stream, so that a flood there costs the editor next to nothing. */
    private static final int LOG_PAUSE_MILLIS = 10;

    private final Process process;
    private final @Nullable Process guard;

    private ServerProcess(Process process, @Nullable Process guard) {
        this.process = process;
        this.guard = guard;
    }

    static ServerProcess start(ServerLaunch launch, ServerLog log) throws IOException {
        Process process = Subprocesses.builder(detached(launch.command()))
                .directory(launch.root().toFile())
                .start();
        ServerProcess server;
        try {
            server = new ServerProcess(process, guard(process));
        } catch (IOException unguarded) {
            process.destroyForcibly();
            throw unguarded;
        }
        Threads.start(() -> copy(process.getErrorStream(), log));
        return server;
    }

    InputStream output() {
        return process.getInputStream();
    }

    OutputStream input() {
        return process.getOutputStream();
    }

    /** Gives the exit status. */
    CompletableFuture<Integer> onExit() {
        return process.onExit().thenApply(Process::exitValue);
    }

    /** It kills through handles, because {@link Process#destroy} closes streams and so waits for a stuck write. */
    void kill() {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        try {
            if (guard != null) {
                guard.getOutputStream().close();
            }
        } catch (IOException gone) {
            // Someone has killed the guard, and the processes that could be found are killed above.
        }
    }

    private static @Nullable Process guard(Process process) throws IOException {
        return Files.isExecutable(Path.of(SH))
                ? new ProcessBuilder(detached(List.of(SH, "-c", GUARD, "raze-guard", Long.toString(process.pid()))))
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start()
                : null;
    }

    private static List<String> detached(List<String> command) {
        return Files.isExecutable(Path.of(SETSID))
                ? Stream.concat(Stream.of(SETSID), command.stream()).toList()
                : command;
    }

    private static void copy(InputStream errors, ServerLog log) {
        byte[] buffer = new byte[1 << 16];
        try (errors) {
            for (int count = errors.read(buffer); count >= 0; count = errors.read(buffer)) {
                log.append(Utf8.decode(buffer, 0, count));
                Thread.sleep(LOG_PAUSE_MILLIS);
            }
        } catch (IOException | InterruptedException ended) {
            // The process is gone.
        }
    }
}
