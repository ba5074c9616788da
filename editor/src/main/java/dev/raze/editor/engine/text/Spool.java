package dev.raze.editor.engine.text;

import dev.raze.editor.engine.base.UnlinkedFile;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A private, nameless temporary file that keeps the pages of large texts off the heap. Nobody else can reach it, so
 * nothing that happens to the user's file can change a buffer. Its space returns when its last page is collected.
 */
public final class Spool {
    private static final long FILE_LIMIT = 1L << 30;
    private static final int RECENT_PAGES = 64;

    /** Each thread writes to a file of its own, so that cores do not wait for each other. */
    private static final ThreadLocal<@Nullable WeakReference<Spool>> CURRENT = new ThreadLocal<>();

    private static final AtomicLong STORED = new AtomicLong();
    private static final AtomicLong GENERATION = new AtomicLong();
    private static volatile boolean broken;

    /** Where and why a page last stayed on the heap; null once one has gone to disk again. */
    private static final AtomicReference<@Nullable String> FAULT = new AtomicReference<>();

    private final UnlinkedFile file = new UnlinkedFile(folder());

    private final long generation = GENERATION.get();

    /** Keeps the pages last read from being collected. */
    private final byte[][] recent = new byte[RECENT_PAGES][];

    private int reads;

    private Spool() throws IOException {}

    /** A page with a copy of these bytes: on disk while there is temporary space, and then on the heap. */
    static Page store(byte[] bytes, int length) {
        String earlierFault = FAULT.get();
        if (!broken) {
            try {
                Page page = withRoom().append(bytes, length);
                collectGarbagePeriodically(length);
                // A fault that another thread met during this write still stands.
                FAULT.compareAndSet(earlierFault, null);
                return page;
            } catch (IOException noSpace) {
                broken = true;
                FAULT.set(folder() + " (" + noSpace.getMessage() + ")");
            }
        }
        return Page.of(Arrays.copyOf(bytes, length));
    }

    /** Lets a new text try the disk again, since space may have been freed. */
    static void retry() {
        broken = false;
    }

    /** Later pages go to new files, so that the space of a text that is read now can be freed apart from the others'. */
    public static void startNewFiles() {
        GENERATION.incrementAndGet();
    }

    /** Frees the files that no text uses any more. It stops all threads for a moment, unless there never was one. */
    public static void reclaim() {
        if (STORED.get() > 0) {
            System.gc();
        }
    }

    public static @Nullable String fault() {
        return FAULT.get();
    }

    private static Spool withRoom() throws IOException {
        WeakReference<Spool> known = CURRENT.get();
        Spool spool = known == null ? null : known.get();
        if (spool == null || spool.file.size() >= FILE_LIMIT || spool.generation != GENERATION.get()) {
            spool = new Spool();
            CURRENT.set(new WeakReference<>(spool));
        }
        return spool;
    }

    /** Pages take so little heap that nothing else would prompt the collection that frees older files. */
    private static void collectGarbagePeriodically(int added) {
        if (STORED.addAndGet(added) % FILE_LIMIT < added) {
            System.gc();
        }
    }

    /** Prefers /var/tmp because /tmp is often held in memory. */
    public static Path folder() {
        String chosen = System.getenv("TMPDIR");
        Path folder = Path.of(chosen == null || chosen.isEmpty() ? "/var/tmp" : chosen);
        return Files.isWritable(folder) ? folder : Path.of(System.getProperty("java.io.tmpdir"));
    }

    private Page append(byte[] bytes, int length) throws IOException {
        file.append(bytes, length);
        return new OnDisk(file.size() - length, length);
    }

    private synchronized void keep(byte[] page) {
        recent[reads++ & (RECENT_PAGES - 1)] = page;
    }

    private final class OnDisk implements Page {
        private final long position;
        private final int length;
        private volatile @Nullable WeakReference<byte[]> loaded;

        OnDisk(long position, int length) {
            this.position = position;
            this.length = length;
        }

        @Override
        public byte[] bytes() {
            byte[] bytes = inMemory();
            if (bytes == null) {
                bytes = bytesOnce();
                keep(bytes);
                loaded = new WeakReference<>(bytes);
            }
            return bytes;
        }

        @Override
        public void read(int from, int count, byte[] target, int at) {
            byte[] bytes = inMemory();
            if (bytes == null) {
                file.read(position + from, count, target, at);
            } else {
                System.arraycopy(bytes, from, target, at, count);
            }
        }

        @Override
        public byte[] bytesOnce() {
            byte[] bytes = inMemory();
            if (bytes == null) {
                bytes = new byte[length];
                file.read(position, length, bytes, 0);
            }
            return bytes;
        }

        private byte @Nullable [] inMemory() {
            WeakReference<byte[]> known = loaded;
            return known == null ? null : known.get();
        }
    }
}
