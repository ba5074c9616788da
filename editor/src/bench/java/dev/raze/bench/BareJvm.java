package dev.raze.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The floor for any Java program: a JVM with its default options that prints its argument. */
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
            try (Sitting sitting =
                    new Sitting(List.of(java, "-cp", classes, BareJvm.class.getName(), "HI"), folder, folder)) {
                times.add(sitting.await("HI"));
            }
        }
        return Bench.median(times);
    }
}
