package dev.raze.editor.features.files;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.PreviewText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;

/** Reads enough of a file to preview one of its lines. It opens no buffer, and of a large file reads only a part. */
public final class FilePreview {
    private static final long LARGEST_READ_WHOLE = 2 << 20;

    /** How many bytes of a larger file are read on each side of the line's start. */
    private static final int REACH = 32 << 10;

    private final Path file;
    private final String name;
    private final Languages languages;

    /** Finds what to mark, given a text and the line of it to look at. */
    public interface Marker {
        Selection mark(Text text, long line);
    }

    public FilePreview(Editor editor, Path file) {
        this.file = file;
        name = editor.environment.nameOf(file);
        languages = editor.preferences.languages();
    }

    /** The preview of an open buffer, as it is now. */
    public static Function<Progress, PreviewText> of(Buffer buffer, Selection mark) {
        PreviewText preview = new PreviewText(
                buffer.name(), buffer.text(), buffer.conventions().syntax(), mark, 1);
        return progress -> preview;
    }

    /**
     * The work of reading, for another thread.
     *
     * @param line counts from 0
     * @param lineStart the offset of that line, or -1 if it is not known
     */
    public Function<Progress, PreviewText> at(long line, long lineStart, Marker marker) {
        return progress -> {
            try {
                return read(line, lineStart, marker, progress);
            } catch (IOException e) {
                return PreviewText.note(name, IoErrors.of(e));
            } catch (Failure failure) {
                return PreviewText.note(name, String.valueOf(failure.getMessage()));
            }
        };
    }

    private PreviewText read(long line, long lineStart, Marker marker, Progress progress) throws IOException {
        // Opening a pipe would never end.
        if (!Files.isRegularFile(file)) {
            return PreviewText.note(name, "There is no such file");
        }
        long size = Files.size(file);
        try (Loader loader = Loader.open(file, null)) {
            if (loader.isBinary()) {
                return PreviewText.note(name, String.format(Locale.ROOT, "A binary file of %,d bytes", size));
            }
            LoadedFile start = size <= LARGEST_READ_WHOLE ? loader.finish(progress) : loader.head();
            Text text = start.text();
            SyntaxIndex syntax = SyntaxIndex.forEditor(languages.detect(file.toString(), text));
            long skipped = 0;
            if (size > LARGEST_READ_WHOLE && line > 0 && line >= text.lineCount() / 2) {
                if (!start.encoding().charset().equals(StandardCharsets.UTF_8)) {
                    text = loader.finish(progress).text();
                } else {
                    Text around = around(Math.min(size, lineStart >= 0 ? lineStart : startOf(line, progress)));
                    skipped = Math.max(0, line - around.lineNumber());
                    text = around;
                }
            }
            return new PreviewText(name, text, syntax, marker.mark(text, line - skipped), skipped + 1);
        }
    }

    /** The lines around an offset, with the cursor there. */
    private Text around(long offset) throws IOException {
        long from = Math.max(0, offset - REACH);
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(from);
            Text piece = Text.of(in.readNBytes(2 * REACH));
            long cursor = Math.min(piece.length(), offset - from);
            long firstWhole = from == 0 ? 0 : Math.min(cursor, piece.at(0).nextLineStart());
            return piece.slice(firstWhole, piece.length()).at(cursor - firstWhole);
        }
    }

    private long startOf(long line, Progress progress) throws IOException {
        byte[] block = new byte[2 * REACH];
        long offset = 0;
        long left = line;
        try (InputStream in = Files.newInputStream(file)) {
            for (int length = in.read(block); length > 0; length = in.read(block)) {
                progress.report(0, 0);
                for (int at = 0; at < length; at++) {
                    if (block[at] == '\n' && --left == 0) {
                        return offset + at + 1;
                    }
                }
                offset += length;
            }
        }
        return offset;
    }
}
