package dev.raze.editor.start.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes the archive from which the JVM maps raze's classes, in the layout that the launcher looks for. The arguments are
 * {@code wait} or {@code detach}, the folder of archives, the build's name, the file that records a failure, the jar,
 * and then the command that starts a JVM.
 */
final class ArchiveMaker {
    private static final int KEPT = 4;
    private static final int FIRST_JAVA_WITH_AOT = 25;
    private static final String WORKLOAD = Workload.class.getName();

    private final Path archives;
    private final String build;
    private final Path jar;
    private final List<String> java;

    private ArchiveMaker(Path archives, String build, Path jar, List<String> java) {
        this.archives = archives;
        this.build = build;
        this.jar = jar;
        this.java = java;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> words = List.of(args);
        ArchiveMaker maker =
                new ArchiveMaker(Path.of(args[1]), args[2], Path.of(args[4]), words.subList(5, args.length));
        if (args[0].equals("detach")) {
            maker.detach(words.subList(1, args.length));
            return;
        }
        try (FileChannel lock = maker.openLock()) {
            lock.lock();
            maker.makeOnce(Path.of(args[3]));
        }
    }

    /** A child of Java inherits no open file. A child of sh keeps those above 9, which may be pipes or locks. */
    private void detach(List<String> arguments) throws IOException {
        try (FileChannel lock = openLock()) {
            if (lock.tryLock() == null) {
                return;
            }
        }
        ProcessBuilder again = jvm(ArchiveMaker.class.getName(), "wait");
        again.command().addAll(arguments);
        again.start();
    }

    private FileChannel openLock() throws IOException {
        return FileChannel.open(archives.resolve(".making"), StandardOpenOption.WRITE);
    }

    private void makeOnce(Path failure) throws IOException, InterruptedException {
        if (stored().stream().anyMatch(this::isCurrent)) {
            return;
        }
        Path scratch = null;
        try {
            // Elsewhere if possible, since whoever ran raze may now be deleting its cache.
            Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
            scratch = Files.createTempDirectory(Files.isWritable(temporary) ? temporary : archives, ".raze");
            FileTime jarTime = Files.getLastModifiedTime(jar);
            store(dump(scratch), jarTime);
            Files.deleteIfExists(failure);
        } catch (IOException e) {
            Files.writeString(failure, e + "\n");
        } finally {
            if (scratch != null) {
                Folders.delete(scratch);
            }
        }
    }

    private Path dump(Path scratch) throws IOException, InterruptedException {
        if (Runtime.version().feature() >= FIRST_JAVA_WITH_AOT) {
            try {
                String record = "-XX:AOTConfiguration=" + scratch.resolve("record");
                Path cache = scratch.resolve("classes.aot");
                train(scratch, "-XX:AOTMode=record", record, WORKLOAD);
                return create(cache, "-XX:AOTMode=create", record, "-XX:AOTCache=" + cache);
            } catch (IOException noCache) {
                // The older kind may still work.
            }
        }
        Path list = scratch.resolve("classes.list");
        Path archive = scratch.resolve("classes.jsa");
        train(scratch, "-XX:DumpLoadedClassList=" + list, WORKLOAD, Workload.EVERY_CLASS);
        return create(archive, "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + archive);
    }

    private void train(Path scratch, String... arguments) throws IOException, InterruptedException {
        TrainingRun.run(jvm(arguments), Files.createTempDirectory(scratch, "home"));
    }

    private Path create(Path archive, String... options) throws IOException, InterruptedException {
        ProcessBuilder command =
                jvm(options).directory(archive.resolveSibling(".").toFile());
        if (command.start().waitFor() != 0 || !Files.exists(archive)) {
            throw new IOException("no archive came from " + String.join(" ", command.command()));
        }
        return archive;
    }

    private ProcessBuilder jvm(String... arguments) {
        List<String> command = new ArrayList<>(java);
        command.addAll(List.of("-cp", jar.toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectErrorStream(true);
    }

    /** The folder appears whole or not at all, because a JVM crashes on half an archive. */
    private void store(Path archive, FileTime jarTime) throws IOException {
        Path folder = archives.resolve(".new");
        Folders.delete(folder);
        Files.createDirectory(folder);
        Path moved = Files.move(archive, folder.resolve(archive.getFileName()));
        try (FileChannel file = FileChannel.open(moved)) {
            file.force(true);
        }
        stamp(folder, "java", launcher(), Files.getLastModifiedTime(launcher()));
        stamp(folder, "jar", jar, jarTime);
        if (!isStamped(folder, "java", launcher()) || !isStamped(folder, "jar", jar)) {
            throw new IOException("the jar has changed, or this file system cannot keep its time");
        }
        Files.move(folder, archives.resolve(build + "-" + System.currentTimeMillis()));
        for (Path old : stored().stream().skip(KEPT).toList()) {
            Folders.delete(old);
        }
    }

    /** A link and an empty file with the source's time, which sh can compare without starting a program. */
    private static void stamp(Path folder, String name, Path source, FileTime time) throws IOException {
        Files.createSymbolicLink(folder.resolve(name), source);
        Files.setLastModifiedTime(Files.createFile(folder.resolve(name + ".time")), time);
    }

    private boolean isCurrent(Path folder) {
        return String.valueOf(folder.getFileName()).startsWith(build + "-")
                && (Files.exists(folder.resolve("classes.jsa")) || Files.exists(folder.resolve("classes.aot")))
                && isStamped(folder, "java", launcher())
                && isStamped(folder, "jar", jar);
    }

    private static boolean isStamped(Path folder, String name, Path source) {
        try {
            return Files.isSameFile(folder.resolve(name), source)
                    && Files.getLastModifiedTime(folder.resolve(name + ".time"))
                            .equals(Files.getLastModifiedTime(source));
        } catch (IOException gone) {
            return false;
        }
    }

    private Path launcher() {
        return Path.of(java.get(0));
    }

    /** The archives' folders, the newest first. */
    private List<Path> stored() throws IOException {
        try (Stream<Path> entries = Files.list(archives)) {
            return entries.map(Path::toFile)
                    .filter(entry -> !entry.isHidden())
                    .sorted(Comparator.comparingLong(File::lastModified).reversed())
                    .map(File::toPath)
                    .toList();
        }
    }
}
