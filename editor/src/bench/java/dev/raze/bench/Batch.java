package dev.raze.bench;

import java.io.IOException;
import java.util.List;

/** Scripts as whole processes, beside whichever peers are installed. Every result is checked. */
final class Batch {
    private Batch() {}

    static void run(List<String> args) throws IOException, InterruptedException {
        try (Workshop shop = Workshop.open()) {
            switch (args.isEmpty() ? "" : args.get(0)) {
                case "" -> {
                    BatchTexts.replace(shop, 100);
                    BatchTree.run(shop, 10_000);
                    BatchScale.matches(shop, 100_000);
                    BatchScale.clipboard(1000);
                }
                case "replace" -> BatchTexts.replace(shop, Bench.number(args, 1, 100));
                case "tree" -> BatchTree.run(shop, Bench.number(args, 1, 10_000));
                case "matches" -> BatchScale.matches(shop, Bench.number(args, 1, 100_000));
                case "clipboard" -> BatchScale.clipboard(Bench.number(args, 1, 1000));
                case "huge" -> BatchTexts.beyondTheHeap(shop, Bench.number(args, 1, 4500));
                default ->
                    throw new IllegalArgumentException("the parts are replace, tree, matches, clipboard and huge");
            }
        }
    }
}
