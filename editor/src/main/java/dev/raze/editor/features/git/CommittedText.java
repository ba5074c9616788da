package dev.raze.editor.features.git;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.compare.Comparisons;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.workbench.buffer.Buffer;
import java.io.ByteArrayInputStream;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file of a commit, as a checkout would write it.
 *
 * @param encoding the one in which a checkout writes it
 */
record CommittedText(Text text, Encoding encoding) {
    /** What git's large file storage commits in a file's place. */
    private static final String LFS_POINTER = "version https://git-lfs.";

    private static final Pattern LONE_LF = Pattern.compile("(?<!\r)\n");

    /** Converts the bytes as git would, but runs no filter. Null if they are no text, or their encoding is unknown. */
    static @Nullable CommittedText of(
            byte[] stored, Map<String, String> attributes, FileSnapshot now, Progress progress) {
        String workingTree = attributes.getOrDefault("working-tree-encoding", "");
        LoadedFile file = load(stored, workingTree.isEmpty() ? now.knownEncoding() : Encoding.UTF_8, progress);
        if (file != null
                && isLegacy(file.encoding())
                && isLegacy(now.encoding())
                && !file.encoding().equals(now.encoding())) {
            // Two guesses about one file may differ, and only the same one gives the same bytes back.
            file = load(stored, now.encoding(), progress);
        }
        if (file == null || isLfsPointer(file.text())) {
            return null;
        }
        Encoding encoding = workingTree.isEmpty() ? file.encoding() : Encoding.namedOrNull(workingTree);
        if (encoding == null) {
            return null;
        }
        boolean isCrLf = now.ending() == Ending.CRLF
                || ("crlf".equals(attributes.get("eol"))
                        && (now.ending() == Ending.CR || now.text().lineCount() == 1));
        // As on Windows. Git leaves a lone CR as it is.
        Text text = isCrLf && file.ending() != Ending.CRLF
                ? Text.of(LONE_LF.matcher(file.text().toString()).replaceAll("\r\n"))
                : file.text();
        // The attribute "UTF-16" leaves the order of the bytes open.
        boolean isSameFamily = !workingTree.isEmpty()
                && encoding.unit() > 1
                && encoding.unit() == now.encoding().unit();
        return new CommittedText(text, isSameFamily ? now.encoding() : encoding);
    }

    void showBeside(Buffer buffer, String commit, Comparisons comparisons) {
        Buffer page = comparisons.page(buffer.shortName() + " at " + commit, text, buffer.language());
        page.setEncoding(encoding);
        comparisons.open(page, buffer);
    }

    static boolean isLfsPointer(Text text) {
        return text.string(0, Math.min(text.length(), LFS_POINTER.length())).equals(LFS_POINTER);
    }

    /** Null for a binary file. */
    static @Nullable LoadedFile load(byte[] bytes, @Nullable Encoding encoding, Progress progress) {
        try (Loader loader = Loader.open(new ByteArrayInputStream(bytes), encoding)) {
            return loader.isBinary() ? null : loader.finish(progress);
        }
    }

    private static boolean isLegacy(Encoding encoding) {
        return !encoding.charset().name().startsWith("UTF-");
    }
}
