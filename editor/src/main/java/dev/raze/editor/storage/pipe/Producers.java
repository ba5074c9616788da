package dev.raze.editor.storage.pipe;

import dev.raze.editor.storage.process.ChildProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Ends the programs whose output goes into a pipe. A closed pipe stops a program only at its next write, and until then
 * the shell would wait for one that has gone quiet. They are found through /proc; without it, nothing is done.
 */
final class Producers {
    private static final Path PROCESSES = Path.of("/proc");
    private static final long PATIENCE_MILLIS = 300;
    private static final long STEP_MILLIS = 10;

    private Producers() {}

    /** @param readEnd a path by which this process has the pipe open, such as /dev/stdin */
    static void stop(Path readEnd) {
        Set<ProcessHandle> producers = new LinkedHashSet<>();
        collect(pipeAt(readEnd), candidates(), producers);
        if (producers.isEmpty()) {
            return;
        }
        try {
            breakPipe(producers);
            for (long waited = 0; waited < PATIENCE_MILLIS && anyWrites(producers); waited += STEP_MILLIS) {
                Thread.sleep(STEP_MILLIS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        // Python, Go and others ignore SIGPIPE.
        producers.forEach(ProcessHandle::destroy);
    }

    /** Every process but this one and those that started it, such as a git that waits for its pager. */
    private static List<ProcessHandle> candidates() {
        List<ProcessHandle> all = new ArrayList<>(ProcessHandle.allProcesses().toList());
        for (ProcessHandle own = ProcessHandle.current();
                own != null;
                own = own.parent().orElse(null)) {
            all.remove(own);
        }
        return all;
    }

    /** Adds the writers of a pipe, and the earlier stages of their pipeline. */
    private static void collect(@Nullable String pipe, List<ProcessHandle> candidates, Set<ProcessHandle> found) {
        for (ProcessHandle process : candidates) {
            if (pipe != null && pipe.equals(pipeAt(descriptor(process, 1))) && found.add(process)) {
                String input = pipeAt(descriptor(process, 0));
                collect(isReadByOthers(input, candidates, process) ? null : input, candidates, found);
            }
        }
    }

    /** The first stage may have inherited its input from a shell that is still reading it, as in a while loop. */
    private static boolean isReadByOthers(@Nullable String pipe, List<ProcessHandle> candidates, ProcessHandle reader) {
        for (ProcessHandle up = reader.parent().orElse(null);
                up != null;
                up = up.parent().orElse(null)) {
            if (pipe != null && !candidates.contains(up) && pipe.equals(pipeAt(descriptor(up, 0)))) {
                return true;
            }
        }
        return false;
    }

    /** SIGPIPE is what they would get from a write, and the one signal that shells do not report. Java cannot send it. */
    private static void breakPipe(Set<ProcessHandle> producers) {
        String ids = producers.stream().map(process -> " " + process.pid()).collect(Collectors.joining());
        ChildProcess.succeeds(ChildProcess.shell("kill -s PIPE" + ids));
    }

    /** A process that has ended counts as alive until its parent collects it, but has no open files. */
    private static boolean anyWrites(Set<ProcessHandle> producers) {
        return producers.stream().anyMatch(process -> pipeAt(descriptor(process, 1)) != null);
    }

    private static Path descriptor(ProcessHandle process, int number) {
        return PROCESSES.resolve(process.pid() + "/fd/" + number);
    }

    /** The system's name for the nameless pipe that a link leads to, or null if it leads to something else. */
    private static @Nullable String pipeAt(Path link) {
        try {
            Path target = Files.readSymbolicLink(link);
            if (target.startsWith(PROCESSES)) {
                target = Files.readSymbolicLink(target);
            }
            return target.toString().startsWith("pipe:") ? target.toString() : null;
        } catch (IOException notOurs) {
            return null;
        }
    }
}
