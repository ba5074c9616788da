package dev.raze.editor.start.image;

import dev.raze.editor.engine.base.Failure;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sizes of the executable's heap. Of {@code RAZE_JAVA_OPTS} it passes over all that only a JVM has. */
final class HeapOptions {
    private static final long MEGABYTE = 1 << 20;
    private static final long SMALLEST_LIMIT = 16 * MEGABYTE;
    private static final String UNITS = "kmgt";

    private HeapOptions() {}

    /** The values by the names that the image has for them. */
    static Map<String, Object> parse(@Nullable String words, int processors) {
        Map<String, Object> options = new HashMap<>();
        long limit = Long.MAX_VALUE;
        // A small space for new objects stays in the cache, but each thread takes a megabyte of it at a time.
        long young = 2 * MEGABYTE * Math.max(2, Math.min(processors, 32));
        // Up to this size the whole heap is never collected.
        long uncollected = 60 * MEGABYTE + young;
        for (String word : words == null ? new String[0] : words.split("\\s+", 0)) {
            if (word.startsWith("-Xmx")) {
                limit = Math.max(bytes(word), SMALLEST_LIMIT);
                options.put("MaxHeapSize", limit);
            } else if (word.startsWith("-Xms")) {
                uncollected = bytes(word);
            } else if (word.startsWith("-Xmn")) {
                young = bytes(word);
            } else if (word.equals("-verbose:gc")) {
                options.put("PrintGC", true);
            }
        }
        options.put("MaxNewSize", Math.min(young, limit / 4));
        options.put("MinHeapSize", Math.min(uncollected, limit / 2));
        return options;
    }

    private static long bytes(String option) {
        String size = option.substring("-Xmx".length());
        int unit = UNITS.indexOf(Character.toLowerCase(option.charAt(option.length() - 1))) + 1;
        try {
            long count = Long.parseLong(unit == 0 || size.isEmpty() ? size : size.substring(0, size.length() - 1));
            if (count > 0 && count < 1L << (47 - 10 * unit)) {
                return count << (10 * unit);
            }
        } catch (NumberFormatException notANumber) {
            // It gets the same message as a size that is out of range.
        }
        throw new Failure("RAZE_JAVA_OPTS: " + option + " gives no usable size; write one as in -Xmx8g");
    }
}
