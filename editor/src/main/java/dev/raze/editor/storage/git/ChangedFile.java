package dev.raze.editor.storage.git;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * One entry of {@code git status}.
 *
 * @param code git's two letters: how the index differs from the last commit, and how the file differs from the index
 * @param origin the name before a rename, or else the same name
 */
public record ChangedFile(String code, String name, String origin) {
    public static List<ChangedFile> list(Git git, Progress progress) {
        return parse(git.read(
                progress,
                "status",
                "--porcelain=v1",
                "-z",
                "--renames",
                "--untracked-files=all",
                "--ignore-submodules=dirty"));
    }

    static List<ChangedFile> parse(Text output) {
        Iterator<String> fields = Git.fields(output);
        List<ChangedFile> files = new ArrayList<>();
        while (fields.hasNext()) {
            String entry = fields.next();
            Git.expect(entry.length() > 3);
            String code = entry.substring(0, 2);
            String name = entry.substring(3);
            files.add(new ChangedFile(code, name, code.contains("R") || code.contains("C") ? Git.next(fields) : name));
        }
        return files;
    }

    public boolean isUntracked() {
        return code.equals("??");
    }

    public boolean isConflicted() {
        return code.contains("U") || code.equals("AA") || code.equals("DD");
    }

    public boolean hasStaged() {
        return !code.startsWith(" ") && !isUntracked() && !isConflicted();
    }

    public boolean hasUnstaged() {
        return !code.endsWith(" ");
    }

    /** The state in a few words. */
    public String describe() {
        if (isUntracked() || isConflicted()) {
            return isUntracked() ? "new" : code.contains("D") ? "conflict, deleted" : "conflict";
        }
        String unstaged = word(code.charAt(1));
        if (!hasStaged()) {
            return unstaged;
        }
        String staged = code.startsWith("M") ? "staged" : "staged as " + word(code.charAt(0));
        return hasUnstaged() ? staged + ", then " + unstaged : staged;
    }

    private static String word(char letter) {
        return switch (letter) {
            case 'A', 'C' -> "new";
            case 'D' -> "deleted";
            case 'R' -> "renamed";
            default -> "changed";
        };
    }
}
