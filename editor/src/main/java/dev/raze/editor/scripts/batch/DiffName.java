package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.FileIdentity;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A file's name in the header of a diff.
 *
 * @param bytes one char for each byte of the name
 */
record DiffName(String bytes) {
    static final DiffName STANDARD_INPUT = new DiffName("stdin");

    /**
     * Neither patch nor git follows links, "..", or an absolute name. So this is the file's real path: from the folder
     * where the patch is to be applied if it is under that, or else from the root.
     */
    static DiffName of(Path file, Path base) throws IOException {
        String path = bytesOf(FileIdentity.realLocation(file));
        String folder = bytesOf(base.toRealPath());
        return new DiffName(path.substring(path.startsWith(folder) ? folder.length() : 1));
    }

    /**
     * Where a patch for these arguments is to be applied: in the current folder if it holds them all, or else in the
     * nearest folder above that does. An absolute name or a link that leads out of it means the root.
     */
    static Path baseFor(List<String> arguments, Path current) throws IOException {
        Path base = current.toRealPath();
        for (String argument : arguments) {
            try {
                Path named = Path.of(argument);
                Path real = current.resolve(named).toRealPath();
                boolean toRoot = !real.startsWith(base) && !named.normalize().startsWith("..");
                boolean isFile = Files.isRegularFile(real) || Files.isDirectory(real);
                while (isFile && base.getParent() != null && (toRoot || !real.startsWith(base))) {
                    base = base.getParent();
                }
            } catch (IOException | InvalidPathException unreachable) {
                // It is reported in its turn.
            }
        }
        return base;
    }

    /** As text, for {@code $file}. */
    String decoded() {
        return Utf8.decode(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** For the lines that start with --- and +++. Quoted as git would, if it has to be. */
    String under(String top) {
        String name = quoted(top + "/" + bytes, bytes.endsWith(" "));
        return !name.startsWith("\"") && name.contains(" ") ? name + "\t" : name;
    }

    /** The header with which both git and patch rename this file. patch needs quotes around a name with a space. */
    String renameHeader(DiffName to) {
        return "diff --git " + word("a/") + " " + to.word("b/") + "\nrename from " + word("") + "\nrename to "
                + to.word("") + "\n";
    }

    private String word(String prefix) {
        return quoted(prefix + bytes, bytes.contains(" "));
    }

    private static String quoted(String name, boolean always) {
        StringBuilder quoted = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                quoted.append(String.format(Locale.ROOT, "\\%03o", (int) c));
            } else {
                quoted.append(c);
            }
        }
        return always || quoted.length() > name.length() ? "\"" + quoted + "\"" : name;
    }

    /** A URI is the one way to the bytes of a name that is not valid in the locale. A folder's ends in a slash. */
    private static String bytesOf(Path path) {
        return URLDecoder.decode(path.toUri().getRawPath().replace("+", "%2B"), StandardCharsets.ISO_8859_1);
    }
}
