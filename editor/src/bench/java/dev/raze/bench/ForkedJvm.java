package dev.raze.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a measurement in a JVM of its own, so that no library inherits another's heap or compiled code. */
final class ForkedJvm {
    /**
     * A fixed young generation keeps the cost of growing the heap out of the timings. The properties let JOL look at its
     * own process, records included.
     */
    static final List<String> OPTIONS = List.of(
            "-XX:+UseParallelGC",
            "-Xms512m",
            "-Xmn192m",
            "-XX:MaxRAMPercentage=60",
            "-Djdk.attach.allowAttachSelf",
            "-Djol.magicFieldOffset=true",
            "-Djol.skipHotspotSAAttach=true");

    private ForkedJvm() {}

    /** The lines that a main class prints. */
    static List<String> run(Class<?> main, Object... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(OPTIONS);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        for (Object arg : args) {
            command.add(arg.toString());
        }
        Process process =
                new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(main.getSimpleName() + " " + List.of(args) + " failed");
        }
        return output.lines().toList();
    }
}
