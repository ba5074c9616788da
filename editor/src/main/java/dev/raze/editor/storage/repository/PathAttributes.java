package dev.raze.editor.storage.repository;

import java.io.File;
import java.io.IOException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads what .gitattributes files say of a path. It knows no macros and no quoted patterns. */
final class PathAttributes {
    private PathAttributes() {}

    /** By name. One that is set or unset without a value has the empty one. */
    static Map<String, String> of(Path file, Path root, Path localFile) throws IOException {
        Map<String, String> values = new HashMap<>();
        Path folder = root;
        for (Path name : root.relativize(file)) {
            apply(
                    GitFiles.read(folder.resolve(".gitattributes"), LinkOption.NOFOLLOW_LINKS),
                    folder.relativize(file),
                    values);
            folder = folder.resolve(name);
        }
        apply(GitFiles.read(localFile), root.relativize(file), values);
        return values;
    }

    private static void apply(String rules, Path relative, Map<String, String> values) {
        for (String line : rules.lines().toList()) {
            List<String> words = List.of(line.strip().split("\\s+", 0));
            if (words.size() > 1 && !words.get(0).startsWith("#") && matches(words.get(0), relative)) {
                for (String word : words.subList(1, words.size())) {
                    String[] parts = word.split("=", 2);
                    values.put(parts[0].replaceFirst("^[-!]", ""), parts.length > 1 ? parts[1] : "");
                }
            }
        }
    }

    private static boolean matches(String pattern, Path relative) {
        try {
            return new PathPattern(pattern).matches(relative.toString().replace(File.separatorChar, '/'));
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }
}
