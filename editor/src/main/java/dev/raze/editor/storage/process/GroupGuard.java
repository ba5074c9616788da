package dev.raze.editor.storage.process;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One small shell that signals process groups, which Java cannot. It reads requests from a pipe, and stops every group
 * that is still watched when that pipe closes, as it does even if the editor is killed.
 */
final class GroupGuard {
    /** A line holds a request, its group, and all the groups that are watched from then on. */
    private static final String SCRIPT = """
            trap '' HUP INT TERM QUIT
            send() { kill -s "$1" -- "-$2" || kill -s "$1" "$2"; }
            stop() { send TERM "$1" && sleep 1 && send KILL "$1"; }
            while read -r request group rest; do
                watched=$rest
                case $request in
                    stop) stop "$group" & ;;
                    kill) kill -s KILL -- "-$group" ;;
                esac
            done
            for group in $watched; do stop "$group" & done
            """;

    private final Set<Long> watched = new HashSet<>();
    private @Nullable Process shell;

    /** The shell starts first, so that the program is never unwatched for longer than one write takes. */
    synchronized Process start(ProcessBuilder program) throws IOException {
        if ((shell == null || !shell.isAlive()) && Files.isExecutable(Path.of(ChildProcess.SH))) {
            shell = ChildProcess.builder(ChildProcess.detached(List.of(ChildProcess.SH, "-c", SCRIPT, "raze-guard")))
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
        }
        Process process = program.start();
        watched.add(process.pid());
        send("watch", process.pid());
        return process;
    }

    /** Ends the watch of a group, with {@code stop}, {@code kill} or {@code release}. Only the first request counts. */
    synchronized void end(String request, long group) {
        if (watched.remove(group)) {
            send(request, group);
        }
    }

    private void send(String request, long group) {
        StringBuilder line = new StringBuilder(request).append(' ').append(group);
        watched.forEach(each -> line.append(' ').append(each));
        try {
            OutputStream requests = shell == null ? OutputStream.nullOutputStream() : shell.getOutputStream();
            requests.write(line.append('\n').toString().getBytes(StandardCharsets.US_ASCII));
            requests.flush();
        } catch (IOException killed) {
            // The next program gets a new shell, which is told of all the groups.
        }
    }
}
