package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.FileContent;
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
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Saves a file that the user may not write, through a program such as sudo. Only {@code dd} runs with more rights, and
 * it writes in place, so the file keeps its owner and its access. The program may ask for a password on the terminal.
 *
 * @param program sudo or doas
 */
public record ElevatedSaver(Path program) {
    private static final Path NULL_DEVICE = Path.of("/dev/null");

    /** Null if neither program is installed. */
    public static @Nullable ElevatedSaver find() {
        List<String> found = Programs.standard().first(List.of("sudo", "doas"), Path.of(""));
        return found == null ? null : new ElevatedSaver(Path.of(found.get(0)));
    }

    public String name() {
        return String.valueOf(program.getFileName());
    }

    /**
     * As {@link Saver#save}. The caller must have let go of the terminal.
     *
     * @param isLog whether to ask for the password first, so that the lines which arrive meanwhile are kept
     * @param wasResumed whether the user has come back from Ctrl-Z. That makes sudo give up, so it is asked again: the
     *     user expects its prompt, and would type the password into the text.
     */
    public FileStamp save(
            Path path, FileContent content, SaveOptions options, boolean isLog, BooleanSupplier wasResumed) {
        while (true) {
            try {
                return attempt(path, content, options, isLog);
            } catch (NotWritable refused) {
                if (!wasResumed.getAsBoolean()) {
                    throw new Failure(String.valueOf(refused.getMessage()));
                }
            }
        }
    }

    private FileStamp attempt(Path path, FileContent content, SaveOptions options, boolean isLog) {
        Path target = path.toAbsolutePath();
        BackupWriter.Source source =
                channel -> content.encoding().write(content.text(), Channels.newOutputStream(channel), Progress.NONE);
        try (TemporaryFile staged = TemporaryFile.ownerOnly(TemporaryFile.systemFolder())) {
            source.write(staged.channel);
            long size = staged.channel.position();
            options.requireSameStart(target, Progress.NONE);
            System.err.println("raze: saving with " + name());
            if (isLog) {
                copy(NULL_DEVICE, NULL_DEVICE);
            }
            if (Files.isReadable(target)) {
                overwrite(staged, target, source, options);
            } else {
                copy(staged.path(), target);
            }
            FileStamp saved = FileStamp.of(target);
            return isLog || staged.channel.position() > size ? saved.withSize(size) : saved;
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
    }

    private void overwrite(TemporaryFile staged, Path target, BackupWriter.Source source, SaveOptions options)
            throws IOException {
        List<Path> places = new BackupPlaces(target, FileStamp.of(target), Backup.FOLDER).forWriting();
        try (FileChannel file = FileChannel.open(target);
                BackupWriter.Written backup = new BackupWriter(target, places, options.keptFrom(), SaveListener.NONE)
                        .write(file, source, (from, to) -> options.requireSameStart(target, Progress.NONE))) {
            BackupFile.copy(file, options.keptFrom(), file.size(), staged.channel);
            FileStamp before = FileStamp.of(target);
            try {
                copy(staged.path(), target);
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
            throw new NotWritable(said.lines()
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
