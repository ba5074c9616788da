package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.base.Threads;
import dev.raze.editor.engine.text.ByteStats;
import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.storage.compression.Compression;
import dev.raze.editor.storage.compression.Container;
import dev.raze.editor.storage.compression.DecompressingStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file in two steps: enough for the first screen at once, and the rest when asked. Every method reports
 * trouble as a {@link Failure}. The input is closed at its end, on a failure, or by {@link #close}.
 */
public final class Loader implements AutoCloseable {
    private static final int HEAD = 256 * 1024;
    private static final int BLOCK = 256 * 1024;
    private static final int ATTEMPTS = 3;
    private static final int SKIMMED = 2 << 20;
    private static final Path NULL_DEVICE = Path.of("/dev/null");

    private final InputStream in;

    /** Null for what cannot be read twice. */
    private final @Nullable Path path;

    private final FileStamp stamp;
    private final @Nullable Encoding forced;
    private final boolean binary;
    private final boolean complete;
    private final StreamLoader streamLoader;
    private final LoadedFile head;

    /** Null unless the encoding is a guess that the rest of the file may overturn. */
    private final @Nullable Utf8Counter counter;

    /** How many bytes have been read, by either thread. */
    private final AtomicLong done = new AtomicLong();

    private Loader(InputStream in, @Nullable Path path, FileStamp stamp, @Nullable Encoding forced, boolean live)
            throws IOException {
        this.in = in;
        this.path = path;
        this.stamp = stamp;
        this.forced = forced;
        byte[] bytes = new byte[live ? HEAD : (int) Math.min(HEAD, stamp.size() + 2)];
        int length = live ? readWhatHasCome(bytes) : read(bytes, 0);
        if (length == bytes.length && length < HEAD) {
            // A stream has no size, and the files in /proc give a wrong one.
            bytes = Arrays.copyOf(bytes, HEAD);
            length = read(bytes, length);
        }
        FileStart start = new FileStart(bytes, length);
        binary = start.isBinary();
        complete = live ? length == 0 : length < HEAD;
        done.set(length);
        Encoding encoding = forced == null ? start.certain() : start.forcedTo(forced);
        boolean doubtful = false;
        if (encoding == null) {
            Utf8Counter ofHead = new Utf8Counter();
            ofHead.add(bytes, 0, length, ByteStats.of(bytes, 0, length));
            GuessedEncoding guess = GuessedEncoding.ofHead(bytes, length, ofHead, complete);
            encoding = guess.encoding();
            doubtful = guess.doubtful();
            counter = complete ? null : new Utf8Counter();
        } else {
            counter = null;
        }
        int mark = encoding.mark().length;
        streamLoader = new StreamLoader(encoding, stamp.size(), counter);
        streamLoader.write(bytes, mark, length - mark);
        LoadedFile first =
                complete ? streamLoader.finish(stamp, Progress.NONE).withDoubt(doubtful) : streamLoader.soFar(stamp);
        head = path != null && length > stamp.size() ? withSizeRead(first, FileStamp.of(path)) : first;
    }

    /** Reads the head. With no forced encoding, it is detected. */
    public static Loader open(Path path, @Nullable Encoding forced) {
        try {
            return open(path, FileStatus.of(path), forced);
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
    }

    /** For a caller that has just taken the file's status. */
    public static Loader open(Path path, FileStatus status, @Nullable Encoding forced) {
        try {
            if (status.isRegular()) {
                return start(Files.newInputStream(path), path, status.stamp(), forced);
            }
            if (status.isPipe() || status.stamp().isSameFile(FileStamp.of(NULL_DEVICE))) {
                return start(Files.newInputStream(path), null, FileStamp.MISSING, forced);
            }
            throw new Failure(status.notAFile());
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
    }

    /** Waits for the head or the end of the stream. */
    public static Loader open(InputStream in, @Nullable Encoding forced) {
        return start(in, null, FileStamp.MISSING, forced);
    }

    /** Waits only for a stream's first bytes. While {@link #finish} reads on, {@link #soFar} gives what has come. */
    public static Loader openLive(InputStream in, @Nullable Encoding forced) throws IOException {
        return new Loader(in, null, FileStamp.MISSING, forced, true);
    }

    /** As {@link #open(Path, Encoding)}, but of a compressed file it reads the text inside. */
    public static Loader openDecompressing(Path path, @Nullable Encoding forced, SizeLimit limit) {
        try {
            FileStatus status = FileStatus.of(path);
            if (status.isPipe()) {
                return open(DecompressingStream.ifCompressed(new FileInputStream(path.toFile()), limit), forced);
            }
            Compression format = status.isRegular() ? Compression.byContent(path) : null;
            return format == null
                    ? open(path, status, forced)
                    : start(
                            new DecompressingStream(format, Files.newInputStream(path), limit),
                            null,
                            status.stamp(),
                            forced);
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
    }

    public static LoadedFile load(Path path, @Nullable Encoding forced, Progress progress) {
        return open(path, forced).finish(progress);
    }

    /** Whether a file has a NUL near its start and is not UTF-16 or UTF-32 text. */
    public static boolean isBinary(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] sample = in.readNBytes(FileStart.SAMPLE);
            return new FileStart(sample, sample.length).isBinary();
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
    }

    /** As {@link #isBinary(Path)}, without reading the file again. */
    public boolean isBinary() {
        return binary;
    }

    /**
     * For a binary file, in place of {@link #finish}: the compressed file that it is in, if any. It reads on past the end
     * of the first block, since damaged data can unpack to NULs before its checksum is reached.
     */
    public @Nullable Container skimContainer() throws IOException {
        if (!(in instanceof DecompressingStream inside)) {
            return null;
        }
        if (!complete) {
            inside.readNBytes(SKIMMED);
        }
        return inside.container();
    }

    /** The start of the file. Unless it {@link #isComplete}, the encoding and the ending are only guesses. */
    public LoadedFile head() {
        return withContainer(head);
    }

    /** What has been read, in the encoding of the {@link #head}. Any thread may ask. */
    public LoadedFile soFar() {
        return streamLoader.soFar(stamp);
    }

    public boolean isComplete() {
        return complete;
    }

    /**
     * The whole file. Call it once, on any thread. A file that was rewritten meanwhile is read again. One that only
     * grew, as a log does, is not; its stamp is then out of date, so a save will not overwrite it unasked.
     */
    public LoadedFile finish(Progress progress) {
        Loader attempt = this;
        for (int count = 1; ; count++) {
            LoadedFile loaded = attempt.readRest(progress);
            if (path == null) {
                return withContainer(loaded);
            }
            FileStamp now = FileStamp.of(path);
            if (!attempt.wasRewritten(now)) {
                return attempt.withSizeRead(loaded, now);
            }
            if (count == ATTEMPTS) {
                throw new Failure("the file keeps changing on disk while it is read");
            }
            attempt = open(path, forced);
        }
    }

    @Override
    public void close() {
        close(in);
    }

    private static Loader start(InputStream in, @Nullable Path path, FileStamp stamp, @Nullable Encoding forced) {
        boolean more = false;
        try {
            Loader loader = new Loader(in, path, stamp, forced, false);
            more = !loader.complete;
            return loader;
        } catch (IOException e) {
            throw IoErrors.failure(e);
        } finally {
            if (!more) {
                close(in);
            }
        }
    }

    private LoadedFile readRest(Progress progress) {
        if (complete) {
            return head;
        }
        try (in;
                SecondHalfLoader half =
                        path != null && streamLoader.canSplit() ? SecondHalfLoader.open(path, stamp) : null) {
            if (half == null) {
                transfer(in, Long.MAX_VALUE, streamLoader, progress);
            } else {
                readOnTwoCores(half, progress);
            }
            LoadedFile loaded = streamLoader.finish(stamp, progress);
            if (counter == null) {
                return loaded;
            }
            GuessedEncoding guess =
                    GuessedEncoding.ofWhole(new Decoded(loaded.text(), loaded.encoding()), counter, progress);
            return reread(loaded, guess.encoding(), progress).withDoubt(guess.doubtful());
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
    }

    /** If the first half fails, closing the second ends its thread. */
    private void readOnTwoCores(SecondHalfLoader half, Progress progress) {
        long leftInFirst = half.start() - done.get();
        StreamLoader later = streamLoader.split(stamp.size());
        FutureTask<StreamLoader> second = new FutureTask<>(new Callable<>() {
            @Override
            public StreamLoader call() {
                transfer(half.in(), Long.MAX_VALUE, later, progress);
                return later;
            }
        });
        Threads.start(second);
        transfer(in, leftInFirst, streamLoader, progress);
        streamLoader.join(Threads.await(second));
    }

    private void transfer(InputStream source, long limit, StreamLoader target, Progress progress) {
        byte[] block = new byte[BLOCK];
        try {
            for (long left = limit; left > 0; ) {
                int length = source.read(block, 0, (int) Math.min(BLOCK, left));
                if (length < 0) {
                    return;
                }
                left -= length;
                long soFar = done.addAndGet(length);
                long position = source instanceof DecompressingStream inside ? inside.consumed() : soFar;
                progress.report(position, stamp.exists() ? Math.max(position, stamp.size()) : 0);
                target.write(block, 0, length);
            }
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
    }

    /** A text gives back its file's bytes exactly, so even a pipe can be read again in another encoding. */
    private LoadedFile reread(LoadedFile loaded, Encoding right, Progress progress) throws IOException {
        if (right.equals(loaded.encoding())) {
            return loaded;
        }
        StreamLoader again = new StreamLoader(right, done.get(), null);
        loaded.encoding().write(loaded.text(), again, progress);
        return again.finish(stamp, progress);
    }

    /** A file that was replaced or deleted stays whole for those who have it open. */
    private boolean wasRewritten(FileStamp now) {
        return now.isSameFile(stamp) && now.size() <= stamp.size() && !now.equals(stamp);
    }

    /** The next append has to be read from where this reading ended. */
    private LoadedFile withSizeRead(LoadedFile loaded, FileStamp now) {
        boolean grew = done.get() > stamp.size() && now.size() >= done.get();
        return grew ? loaded.stamped(stamp.withSize(done.get())) : loaded;
    }

    private LoadedFile withContainer(LoadedFile loaded) {
        return in instanceof DecompressingStream inside ? loaded.inside(inside.container()) : loaded;
    }

    private int readWhatHasCome(byte[] bytes) throws IOException {
        int length = 0;
        // A longer start makes for a better guess.
        for (int count = 0;
                count >= 0 && length < bytes.length && (mayBeInMark(bytes, length) || in.available() > 0); ) {
            count = in.read(bytes, length, bytes.length - length);
            length += Math.max(0, count);
        }
        return length;
    }

    /** Whether a start is too short to tell if it is a byte-order mark. */
    private static boolean mayBeInMark(byte[] bytes, int length) {
        return length == 0 || (length < 3 && (bytes[0] & 0xFF) >= 0xEF);
    }

    private int read(byte[] bytes, int filled) throws IOException {
        return filled + in.readNBytes(bytes, filled, bytes.length - filled);
    }

    private static void close(InputStream in) {
        try {
            in.close();
        } catch (IOException ignored) {
            // Nothing was written, so nothing is lost.
        }
    }
}
