package dev.raze.editor.storage.edits;

import dev.raze.editor.engine.text.Chunk;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.state.CorruptData;
import dev.raze.editor.storage.state.Fingerprint;
import dev.raze.editor.storage.state.Varints;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Steps as bytes. Paths are relative to the project's folder. */
record StepFormat(Path folder) {
    private static final int PATCH = 0;

    /** Stored as the numbers from 1. */
    private static final List<FileOperation.Kind> KINDS = List.of(
            FileOperation.Kind.CREATE,
            FileOperation.Kind.CREATE_FOLDER,
            FileOperation.Kind.RENAME,
            FileOperation.Kind.DELETE);

    /** Begins a path that is stored as a URI, because its bytes are no text. No real path holds it. */
    private static final String RAW = "\0";

    void write(OutputStream out, EditStep step) throws IOException {
        writePath(out, step.path());
        if (step instanceof FileOperation operation) {
            Varints.write(out, KINDS.indexOf(operation.kind()) + 1L, operation.newFolders());
            writePath(out, operation.target());
        } else if (step instanceof FilePatch patch) {
            Varints.write(out, PATCH);
            writePatch(out, patch);
        }
    }

    EditStep read(InputStream in) throws IOException {
        Path path = readPath(in);

        int kind = (int) Varints.read(in, KINDS.size());
        if (kind == PATCH) {
            return readPatch(in, path);
        }
        int newFolders = (int) Varints.read(in, Integer.MAX_VALUE);
        return new FileOperation(KINDS.get(kind - 1), path, readPath(in), newFolders);
    }

    void writePath(OutputStream out, Path path) throws IOException {
        Path relative = path.startsWith(folder) ? folder.relativize(path) : path;
        boolean isExact = isText(relative) && folder.resolve(relative).equals(path);
        Varints.writeString(out, isExact ? relative.toString() : isText(path) ? path.toString() : RAW + path.toUri());
    }

    Path readPath(InputStream in) throws IOException {
        String name = Varints.readString(in);
        try {
            return name.startsWith(RAW) ? Path.of(URI.create(name.substring(RAW.length()))) : folder.resolve(name);
        } catch (IllegalArgumentException | FileSystemNotFoundException noPath) {
            throw new CorruptData();
        }
    }

    /** Whether a path keeps its bytes when it is turned into a string and back. */
    static boolean isText(Path path) {
        try {
            return path.getFileSystem().getPath(path.toString()).equals(path);
        } catch (InvalidPathException unmappable) {
            return false;
        }
    }

    private static void writePatch(OutputStream out, FilePatch patch) throws IOException {
        patch.base().write(out);
        Varints.writeString(out, patch.encoding().label());
        Varints.writeString(out, patch.newEncoding().label());
        Varints.write(out, patch.edits().size());
        for (LineEdit edit : patch.edits()) {
            Varints.write(out, edit.offset(), edit.focus(), edit.line(), edit.removedLines(), edit.addedLines());
            Varints.write(out, edit.aboveAt(), edit.removedAt(), edit.addedAt(), edit.belowAt(), edit.end());
        }
        Varints.write(out, patch.excerpts().length());
        for (Chunk chunk : patch.excerpts().chunks(0, patch.excerpts().length())) {
            out.write(chunk.bytes(), chunk.from(), chunk.length());
        }
    }

    private static FilePatch readPatch(InputStream in, Path path) throws IOException {
        Fingerprint base = Fingerprint.read(in);
        Encoding encoding = Encoding.named(Varints.readString(in));
        Encoding newEncoding = Encoding.named(Varints.readString(in));
        List<LineEdit> edits = new ArrayList<>();
        for (long left = Varints.read(in, Integer.MAX_VALUE); left > 0; left--) {
            long[] n = new long[10];
            for (int i = 0; i < n.length; i++) {
                n[i] = Varints.read(in, Long.MAX_VALUE);
            }
            edits.add(new LineEdit(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], n[9]));
        }
        long length = Varints.read(in, Long.MAX_VALUE);
        TextBuilder excerpts = new TextBuilder(length);
        while (excerpts.length() < length) {
            byte[] bytes = in.readNBytes((int) Math.min(length - excerpts.length(), 1 << 16));
            CorruptData.unless(bytes.length > 0);
            excerpts.append(bytes);
        }
        return new FilePatch(path, base, encoding, newEncoding, excerpts.build(), edits);
    }
}
