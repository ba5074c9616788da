package dev.raze.editor.storage.project;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Completes paths typed in a prompt, as a shell does.
 *
 * @param folder where relative paths start
 * @param home what a leading {@code ~} stands for
 */
public record PathCompletion(Path folder, Path home) {

    /**
     * The path that the typed text means.
     *
     * @throws InvalidPathException if no file can have that name
     */
    public Path resolve(String typed) {
        boolean fromHome = typed.equals("~") || typed.startsWith("~/");
        return fromHome ? Path.of(home.toString(), typed.substring(1)) : folder.resolve(typed);
    }

    /** What the text could become, in name order. Folders end in a slash, and hidden files need their dot typed. */
    public List<String> candidates(String typed) {
        if (typed.equals("~")) {
            return List.of("~/");
        }
        String head = typed.substring(0, typed.lastIndexOf('/') + 1);
        String start = typed.substring(head.length());
        List<String> candidates = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(resolve(head))) {
            for (Path child : listing) {
                String name = String.valueOf(child.getFileName());
                if (start.isEmpty() ? !name.startsWith(".") : name.startsWith(start)) {
                    candidates.add(head + name + (Files.isDirectory(child) ? "/" : ""));
                }
            }
        } catch (IOException | InvalidPathException | DirectoryIteratorException e) {
            return List.of();
        }
        candidates.sort(null);
        return candidates;
    }

    /** The text, extended as far as all its candidates agree. */
    public String complete(String typed) {
        List<String> candidates = candidates(typed);
        if (candidates.isEmpty()) {
            return typed;
        }
        String first = candidates.get(0);
        String last = candidates.get(candidates.size() - 1);
        int end = 0;
        while (end < first.length() && end < last.length() && first.codePointAt(end) == last.codePointAt(end)) {
            end += Character.charCount(first.codePointAt(end));
        }
        return first.substring(0, end);
    }
}
