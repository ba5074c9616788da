package dev.raze.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The least start-up time of any Java program: a JVM with default options that only prints its argument. */
final class BareJvm {
    private static final int RUNS = 7;

    private BareJvm() {}

    public static void main(String[] args) throws IOException {
        System.out.println(args[0]);
        System.in.read();
    }

    static double firstPaint(Path folder) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = Bench.ROOT.resolve("editor/target/bench/classes").toString();
        List<Double> times = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            try (PtySession session =
                    new PtySession(List.of(java, "-cp", classes, BareJvm.class.getName(), "HI"), folder, folder)) {
                times.add(session.awaitText("HI"));
            }
        }
        return Bench.median(times);
    }
}
