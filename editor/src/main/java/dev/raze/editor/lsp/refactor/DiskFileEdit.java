package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.lsp.protocol.Positions;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.TextEdits;
import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/** A server's edit of a file that it read from the disk. If the file has a buffer, it is carried over to that. */
record DiskFileEdit(ServerSession session, Path path, List<List<TextEdit>> rounds, long askedAt) implements FileEdit {
    @Override
    public LoadedFile read(@Nullable LoadedFile open, Progress progress) {
        return open != null ? open : load(progress);
    }

    @Override
    public Result apply(LoadedFile file, Progress progress) {
        LoadedFile onDisk = load(progress);
        if (isNewerThanTheEdit(onDisk.text())) {
            throw TextEdits.outdated(session);
        }
        Change ofDisk = TextEdits.inTurn(session, onDisk.text(), rounds);
        requireAgreedPositions(onDisk);
        Delta unsaved = TextDiff.between(onDisk.text(), file.text(), progress).delta();
        Change change = TextEdits.forward(ofDisk, unsaved, file.text());
        if (change == null) {
            throw TextEdits.outdated(session);
        }
        return new Result(change, file.encoding());
    }

    private boolean isNewerThanTheEdit(Text onDisk) {
        // To move code to a new file, a server may make that file itself, empty, and then send its text.
        Position start = new Position(0, 0);
        if (onDisk.length() == 0
                && rounds.get(0).stream()
                        .allMatch(edit -> edit != null && new Range(start, start).equals(edit.getRange()))) {
            return false;
        }
        long modified = path.toFile().lastModified();
        // A time in the future comes from another machine's clock, and says nothing.
        return modified > askedAt && modified <= System.currentTimeMillis();
    }

    private LoadedFile load(Progress progress) {
        // Opening a pipe would never end.
        if (!Files.isRegularFile(path)) {
            throw new Failure("there is no such file");
        }
        return Loader.load(path, null, progress);
    }

    /** Servers differ in whether they count a byte order mark, and in what they make of bytes that are not UTF-8. */
    private void requireAgreedPositions(LoadedFile file) {
        Encoding encoding = file.encoding();
        boolean isUtf8 = encoding.charset().equals(StandardCharsets.UTF_8);
        Positions positions = session.positions(file.text());
        for (TextEdit edit : rounds.stream().flatMap(List::stream).toList()) {
            Selection range = positions.selection(edit.getRange());
            long lineStart = file.text().at(range.from()).lineStart();
            boolean hasForeignBytes = file.text()
                    .string(lineStart, range.to())
                    .codePoints()
                    .anyMatch(one -> isUtf8 ? Utf8.isStray(one) : one > 0x7F);
            if (hasForeignBytes || (encoding.bom() && lineStart == 0)) {
                throw new Failure(session.name + " may misread its encoding; open the file and try again");
            }
        }
    }
}
