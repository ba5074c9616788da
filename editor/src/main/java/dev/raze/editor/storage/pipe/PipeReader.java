package dev.raze.editor.storage.pipe;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.base.Threads;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.MemoryShortage;
import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.compression.DecompressingStream;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Reads a pipe on a thread of its own, up to a limit. Any thread may ask what has come so far. */
public final class PipeReader {
    /** Enough for a first screen. */
    private static final long PLENTY = 256 * 1024;

    /** A pipe that ends within this time is shown whole in the first frame. */
    private static final long PATIENCE_MILLIS = 200;

    private static final long STEP_MILLIS = 20;

    private final Callable<InputStream> source;
    private final @Nullable Path path;
    private final @Nullable Encoding forced;
    private final SizeLimit limit;

    /** Opens once there is plenty to show, or all. */
    private final CountDownLatch presentable = new CountDownLatch(1);

    private final AtomicBoolean stopped = new AtomicBoolean();
    private volatile @Nullable Loader loader;
    private volatile @Nullable Received outcome;
    private volatile boolean hasNews;
    private volatile boolean drained;

    /**
     * All the text so far. Unless its encoding is another, it starts with the text of the last one.
     *
     * @param problem why the text ends early, if it does
     */
    public record Received(
            LoadedFile content, boolean ended, @Nullable String problem) {}

    private PipeReader(Callable<InputStream> source, @Nullable Path path, @Nullable Encoding forced, SizeLimit limit) {
        this.source = source;
        this.path = path;
        this.forced = forced;
        this.limit = limit;
    }

    @SuppressWarnings("ReferenceEquality") // Only the process's own input has producers to stop.
    public static PipeReader of(InputStream in, @Nullable Encoding forced, SizeLimit limit) {
        return new PipeReader(() -> in, in == System.in ? Path.of("/dev/stdin") : null, forced, limit).start();
    }

    /** Opening a named pipe waits for a writer, so that too is left to the thread. */
    public static PipeReader of(Path path, @Nullable Encoding forced, SizeLimit limit) {
        return new PipeReader(() -> new FileInputStream(path.toFile()), path, forced, limit).start();
    }

    /** Waits a moment for something to show, and for as long as it takes for a number of lines. */
    public Received awaitLines(long lines, Progress progress) {
        try {
            presentable.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
            Received now = received();
            for (; !now.ended && now.content.text().lineCount() <= lines; now = received()) {
                progress.report(0, 0);
                Thread.sleep(STEP_MILLIS);
            }
            return now;
        } catch (InterruptedException | Progress.Stopped unwanted) {
            stop();
            throw new Progress.Stopped();
        }
    }

    /** Whether {@link #received} would give more than it last did. */
    public boolean hasNews() {
        return hasNews;
    }

    /** It may wait for a write to the temporary file, so it is not for the editor's thread. */
    public Received received() {
        hasNews = false;
        Received last = outcome;
        return last != null ? last : new Received(soFar(), false, null);
    }

    /** All the text so far in the encoding that its start suggested, even if the whole has overturned that. */
    public Text inFirstEncoding() {
        return soFar().text();
    }

    /** Stops reading, and ends the programs that are still writing. It may take a moment. */
    public void stop() {
        if (!stopped.getAndSet(true) && !drained && path != null) {
            Producers.stop(path);
        }
    }

    private PipeReader start() {
        Threads.start(this::run);
        return this;
    }

    private void run() {
        try (InputStream raw = source.call()) {
            outcome = read(raw);
        } catch (IOException e) {
            outcome = new Received(soFar(), true, IoErrors.of(e));
        } catch (OutOfMemoryError full) {
            outcome = new Received(soFar(), true, MemoryShortage.describe());
        } catch (Exception e) {
            outcome = new Received(soFar(), true, String.valueOf(e.getMessage()));
        } finally {
            hasNews = true;
            presentable.countDown();
        }
    }

    private Received read(InputStream raw) throws IOException {
        InputStream plain = DecompressingStream.ifCompressed(raw, new SizeLimit(Integer.MAX_VALUE));
        Metered metered = new Metered(plain, limit.withinFreeSpace());
        Loader started = Loader.openLive(metered, forced);
        loader = started;
        hasNews = true;
        LoadedFile whole = started.finish(Progress.NONE);
        String damage =
                plain instanceof DecompressingStream inside ? inside.container().damage() : null;
        if (damage != null) {
            return new Received(whole, true, "the compressed data " + damage);
        }
        return new Received(whole, true, drained ? null : "stopped reading at " + metered.limit);
    }

    private LoadedFile soFar() {
        Loader started = loader;
        return started != null
                ? started.soFar()
                : new LoadedFile(Text.EMPTY, forced == null ? Encoding.UTF_8 : forced, Ending.LF, FileStamp.MISSING);
    }

    /** Ends at the limit or on a stop, and announces each block once the loader has taken it in. */
    private final class Metered extends FilterInputStream {
        final SizeLimit limit;
        private long count;

        Metered(InputStream in, SizeLimit limit) {
            super(in);
            this.limit = limit;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            hasNews = true;
            if (count >= PLENTY) {
                presentable.countDown();
            }
            int read = stopped.get() ? 0 : in.read(bytes, from, length);
            drained |= read < 0;
            int taken = (int) Math.min(read, limit.bytes() - count);
            if (taken < read || stopped.get()) {
                stop();
            }
            count += Math.max(0, taken);
            return taken > 0 ? taken : -1;
        }
    }
}
