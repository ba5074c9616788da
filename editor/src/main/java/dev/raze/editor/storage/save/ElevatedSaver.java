package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.process.ChildProcess;
import dev.raze.editor.storage.process.Programs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Saves a file that the user may not write, through a program such as sudo. Only {@code dd} runs with more rights, and
 * it writes in place, so the file keeps its owner and its access. The program may ask for a password on the terminal.
 *
 * @param program sudo or doas
 */
public record ElevatedSaver(Path program) {
    /** Null if neither program is installed. */
    public static @Nullable ElevatedSaver find() {
        List<String> found = Programs.standard().first(List.of("sudo", "doas"), Path.of(""));
        return found == null ? null : new ElevatedSaver(Path.of(found.get(0)));
    }

    public String name() {
        return String.valueOf(program.getFileName());
    }

    /** As {@link Saver#save}. The caller must have let go of the terminal. */
    public FileStamp save(Path path, Text text, Encoding encoding, FileStamp expected) {
        Path target = path.toAbsolutePath();
        BackupWriter.Source source = channel -> encoding.write(text, Channels.newOutputStream(channel), Progress.NONE);
        Runnable check = () -> Saver.require(expected, FileStamp.of(target));
        try (TemporaryFile staged = TemporaryFile.ownerOnly(TemporaryFile.systemFolder())) {
            source.write(staged.channel);
            check.run();
            System.err.println("raze: saving with " + name());
            if (Files.isReadable(target)) {
                overwrite(staged.path(), target, source, check);
            } else {
                copy(staged.path(), target);
            }
            return FileStamp.of(target);
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
    }

    private void overwrite(Path staged, Path target, BackupWriter.Source source, Runnable check) throws IOException {
        List<Path> places = new BackupPlaces(target, FileStamp.of(target), Backup.FOLDER).forWriting();
        try (FileChannel file = FileChannel.open(target);
                BackupWriter.Written backup =
                        new BackupWriter(target, places, SaveListener.NONE).write(file, source, check)) {
            FileStamp before = FileStamp.of(target);
            try {
                copy(staged, target);
            } catch (IOException | Failure failure) {
                if (!FileStamp.of(target).equals(before)
                        && backup.content().compare(file) != BackupFile.Contents.WHOLE) {
                    throw backup.damaged(String.valueOf(failure.getMessage()));
                }
                Backup.remove(backup.place());
                throw failure;
            }
            try {
                file.force(true);
            } catch (IOException unsupported) {
                // Not every file can be synced, least of all by one who may only read it.
            }
            Backup.remove(backup.place());
        }
    }

    private void copy(Path from, Path to) throws IOException {
        Process process = ChildProcess.builder(List.of(program.toString(), "dd", "if=" + from, "of=" + to, "bs=65536"))
                .redirectInput(ProcessBuilder.Redirect.INHERIT)
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .start();
        String said = relay(process.getErrorStream());
        if (process.onExit().join().exitValue() != 0) {
            throw new Failure(said.lines()
                    .filter(line -> line.startsWith(name() + ":") || line.startsWith("dd:"))
                    .findFirst()
                    .orElse(name() + " did not allow it"));
        }
    }

    /** Shows what the program says as it comes, since it may be a prompt, and gives all of it. */
    private static String relay(InputStream errors) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] block = new byte[1024];
        for (int count = errors.read(block); count >= 0; count = errors.read(block)) {
            System.err.write(block, 0, count);
            System.err.flush();
            all.write(block, 0, count);
        }
        return Utf8.decode(all.toByteArray());
    }
}
