package dev.raze.editor.workbench.ui;

import dev.raze.editor.workbench.buffer.Buffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Names each buffer's tab by its file, with as many folders as tell it from the others. */
final class TabNames {
    private TabNames() {}

    static List<String> of(List<Buffer> buffers) {
        Map<String, List<Buffer>> namesakes = new HashMap<>();
        for (Buffer buffer : buffers) {
            namesakes
                    .computeIfAbsent(buffer.shortName(), unused -> new ArrayList<>())
                    .add(buffer);
        }
        List<String> names = new ArrayList<>();
        for (Buffer buffer : buffers) {
            List<Buffer> alike = Objects.requireNonNull(namesakes.get(buffer.shortName()));
            names.add((alike.size() == 1 ? buffer.shortName() : distinct(buffer, alike))
                    + (buffer.isModified() ? " [+]" : ""));
        }
        return names;
    }

    private static String distinct(Buffer buffer, List<Buffer> alike) {
        Path path = buffer.path();
        if (path == null) {
            int index = alike.indexOf(buffer);
            return index == 0 ? buffer.name() : buffer.name() + " " + (index + 1);
        }
        Path plain = path.normalize();
        for (int from = plain.getNameCount() - 2; from >= 0; from--) {
            Path tail = plain.subpath(from, plain.getNameCount());
            if (alike.stream().noneMatch(other -> other != buffer && endsWith(other, tail))) {
                return tail.toString();
            }
        }
        return plain.toString();
    }

    private static boolean endsWith(Buffer buffer, Path tail) {
        Path path = buffer.path();
        return path != null && path.normalize().endsWith(tail);
    }
}
