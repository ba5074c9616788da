package dev.raze.editor.start.image;

import dev.raze.editor.engine.base.Failure;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the options in {@code RAZE_JAVA_OPTS} that an image has too. The others are meant for a JVM, and are passed over. */
final class HeapOptions {
    private static final String LIMIT = "MaxHeapSize";
    private static final long SMALLEST_LIMIT = 16 << 20;
    private static final String UNITS = "kmgt";

    private HeapOptions() {}

    /** The values by the names that the image has for them. */
    static Map<String, Object> parse(@Nullable String words) {
        Map<String, Object> options = new HashMap<>();
        for (String word : words == null ? new String[0] : words.split("\\s+", 0)) {
            if (word.startsWith("-Xmx")) {
                options.put(LIMIT, Math.max(bytes(word), SMALLEST_LIMIT));
            } else if (word.startsWith("-Xms")) {
                options.put("MinHeapSize", bytes(word));
            } else if (word.startsWith("-Xmn")) {
                options.put("MaxNewSize", bytes(word));
            } else if (word.equals("-verbose:gc")) {
                options.put("PrintGC", true);
            }
        }
        // The image refuses to start with a part that is larger than the whole, even if that is its own default.
        if (options.get(LIMIT) instanceof Long limit) {
            options.compute("MinHeapSize", (name, size) -> Math.min(limit / 2, size == null ? 64 << 20 : (Long) size));
            options.computeIfPresent("MaxNewSize", (name, size) -> Math.min(limit / 2, (Long) size));
        }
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
