package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.OpenFiles;
import dev.raze.editor.storage.disk.FileStamp;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Finds the processes that have a file open for writing. Only Linux tells, and only of those that run as the user. */
public final class FileWriters {
    /** A list of open files is used for this many times as long as it took to make, so many saves share its cost. */
    private static final int REUSE_FACTOR = 50;

    /** A file's times may lag this far behind the clock. */
    private static final long TICK_MILLIS = 20;

    private static final int ACCESS_MODE = 03;
    private static final int APPEND = 02000;

    private static @Nullable Listing latest;

    /** @param position where its next write goes, unless it appends */
    record Writer(long pid, boolean appends, long position) {
        /** Whether its next write would leave a hole or overwrite text, once the file has another length. */
        boolean isMisplacedBy(long oldLength, long newLength) {
            return !appends && oldLength != newLength && position >= Math.min(oldLength, newLength);
        }
    }

    /** Every open descriptor, by the last name of its file, which is the same in a container. */
    private record Listing(Map<String, List<Path>> descriptors, long started, long expires) {
        boolean isGoodFor(FileStamp stamp) {
            long now = System.currentTimeMillis();
            long changed = TimeUnit.NANOSECONDS.toMillis(stamp.changed());
            boolean isWrittenSince = changed > started - TICK_MILLIS && changed <= now;
            return now >= started && now < expires && !isWrittenSince;
        }
    }

    private FileWriters() {}

    /** Makes the next save look at the processes again, however lately another one has. */
    public static synchronized void forget() {
        latest = null;
    }

    /** @param file not a symbolic link */
    static List<Writer> of(Path file, FileStamp stamp) {
        List<Writer> writers = new ArrayList<>();
        for (Path descriptor : listingFor(stamp).descriptors.getOrDefault(nameOf(file), List.of())) {
            Writer writer = writerAt(descriptor);
            if (writer != null && FileStamp.of(descriptor).isSameFile(stamp)) {
                writers.add(writer);
            }
        }
        return writers;
    }

    private static synchronized Listing listingFor(FileStamp stamp) {
        if (latest == null || !latest.isGoodFor(stamp)) {
            latest = list();
        }
        return latest;
    }

    private static Listing list() {
        long started = System.currentTimeMillis();
        Map<String, List<Path>> descriptors = new HashMap<>();
        String[] names = new File("/proc").list();
        for (String name : names == null ? new String[0] : names) {
            if (Character.isDigit(name.charAt(0))) {
                for (Map.Entry<Path, Path> open :
                        OpenFiles.byDescriptor(Long.parseLong(name)).entrySet()) {
                    List<Path> same = descriptors.getOrDefault(nameOf(open.getValue()), new ArrayList<>());
                    same.add(open.getKey());
                    descriptors.put(nameOf(open.getValue()), same);
                }
            }
        }
        long ended = System.currentTimeMillis();
        return new Listing(descriptors, started, ended + REUSE_FACTOR * (ended - started + 1));
    }

    /** Null if it only reads, or is closed by now. */
    private static @Nullable Writer writerAt(Path descriptor) {
        String pid = descriptor.getName(1).toString();
        try {
            // The first two lines are "pos:" in decimal and "flags:" in octal.
            String[] words = Files.readString(Path.of("/proc", pid, "fdinfo", nameOf(descriptor)))
                    .split("\\s+", 5);
            long flags = words.length < 4 ? 0 : Long.parseLong(words[3], 8);
            return (flags & ACCESS_MODE) == 0
                    ? null
                    : new Writer(Long.parseLong(pid), (flags & APPEND) != 0, Long.parseLong(words[1]));
        } catch (IOException | NumberFormatException closed) {
            return null;
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
