package dev.raze.editor.storage.save;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.FileStatus;
import dev.raze.editor.storage.disk.Unencodable;
import dev.raze.editor.storage.save.SaveListener.Step;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SaverTest {
    private static final String OLD = "the old, longer text\n";
    private static final String NEW = "new text\n";

    @TempDir
    Path folder;

    @TempDir
    Path backups;

    private Path file;

    @BeforeEach
    void writeTheOldFile() throws IOException {
        file = Files.writeString(folder.resolve("file"), OLD);
    }

    @Test
    void aSaveRenamesASyncedSiblingOverTheFile() throws IOException {
        FileStamp before = FileStamp.of(file);
        List<Step> steps = new ArrayList<>();
        FileStamp after = save(file, steps::add);
        assertThat(steps).containsSubsequence(Step.WRITE, Step.SYNC, Step.RENAME);
        assertThat(after).isEqualTo(FileStamp.of(file));
        assertThat(after.isSameFile(before)).isFalse();
        assertOnly(NEW, "file");
    }

    @ParameterizedTest
    @EnumSource(names = {"CREATE", "WRITE", "SET_MODE", "SYNC", "RENAME"})
    void aFullDiskAtAnyStepLeavesTheOldFileAndNoLitter(Step step) throws IOException {
        FileStamp before = FileStamp.of(file);
        assertThatThrownBy(() -> save(file, failAt(step, "No space left on device")))
                .hasMessage("no space left on device");
        assertThat(FileStamp.of(file)).isEqualTo(before);
        assertOnly(OLD, "file");
    }

    @ParameterizedTest
    @EnumSource(names = {"BACK_UP", "WRITE", "SYNC", "RENAME", "OVERWRITE", "TRUNCATE", "SYNC_IN_PLACE"})
    void aFailureAtAnyStepInPlaceRestoresTheOldFile(Step step) throws IOException {
        Files.createLink(folder.resolve("link"), file);
        assertThatThrownBy(() -> save(file, failAt(step, "Input/output error")))
                .hasMessageEndingWith("input/output error");
        assertOnly(OLD, "file", "link");
    }

    @Test
    void hardLinksStayLinked() throws IOException {
        save(Files.createLink(folder.resolve("link"), file), SaveListener.NONE);
        assertOnly(NEW, "file", "link");
    }

    @Test
    void aFileWhoseOwnerCannotBeKeptIsWrittenInPlace() throws IOException {
        FileStamp before = FileStamp.of(file);
        assertThat(save(file, failAt(Step.SET_OWNER, "Operation not permitted")).isSameFile(before))
                .isTrue();
        assertOnly(NEW, "file");
    }

    @Test
    void aMountedFileIsWrittenInPlaceInAnyLanguage() throws IOException {
        FileStamp before = FileStamp.of(file);
        FileStamp after = save(file, failAt(Step.REPLACE, "Das Gerät oder die Ressource ist belegt"));
        assertThat(after.isSameFile(before)).isTrue();
        assertOnly(NEW, "file");
    }

    @Test
    void aFileInAFolderThatCannotBeWrittenIsStillSaved() throws IOException {
        Files.setAttribute(folder, "unix:mode", 0555);
        save(file, SaveListener.NONE);
        Files.setAttribute(folder, "unix:mode", 0755);
        assertOnly(NEW, "file");
    }

    @Test
    void theModeIsKeptAndNeverExceededOnTheWay() throws IOException {
        for (int mode : new int[] {0600, 0640, 04750, 0664, 0755}) {
            Files.setAttribute(Files.writeString(file, OLD), "unix:mode", mode);
            save(file, step -> {
                for (String name : names(folder)) {
                    assertThat(FileStatus.of(folder.resolve(name)).permissions() & ~mode & 077)
                            .isZero();
                }
            });
            assertThat(FileStatus.of(file).permissions()).isEqualTo(mode);
            assertOnly(NEW, "file");
        }
    }

    @Test
    void theOwnerAndGroupAreKept() throws IOException {
        assumeTrue(FileStatus.of(file).owner() == 0, "only root can give a file away");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 4321);
        save(file, SaveListener.NONE);
        assertThat(FileStatus.of(file))
                .extracting(FileStatus::owner, FileStatus::group)
                .containsExactly(1234, 4321);
    }

    @Test
    void extendedAttributesAreKept() throws IOException {
        assumeTrue(
                Files.getFileStore(file).supportsFileAttributeView("user"),
                "the file system has no extended attributes");
        Files.setAttribute(file, "user:origin", new byte[] {1, 2});
        save(file, SaveListener.NONE);
        assertThat((byte[]) Files.getAttribute(file, "user:origin")).containsExactly(1, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "setfacl -m u:1234:rw,g::- file",
                "setfacl -m u:1234:--- file",
                "chmod 640 file && setfacl -dm u:1234:rw .",
                "setfacl -m u:4321:r file && setfacl -dm u:1234:rw ."
            })
    void accessIsExactlyWhatItWas(String setUp) throws Exception {
        assumeTrue(
                shell(setUp + " && echo done").equals("done\n"),
                "setfacl is not installed, or the file system has no access control lists");
        String before = shell("getfacl -n file");
        FileStamp old = FileStamp.of(file);

        assertThat(save(file, SaveListener.NONE).isSameFile(old)).isFalse();
        assertThat(shell("getfacl -n file")).isEqualTo(before);
        assertOnly(NEW, "file");
    }

    @Test
    void aFileThatTheCallerHoldsOpenIsWrittenInPlace() throws Exception {
        assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")), "needs Linux's /proc");
        try (InputStream held = Files.newInputStream(file)) {
            assertThat(startVictim("none").waitFor()).isZero();
            assertThat(held).hasContent(NEW);
        }
    }

    @Test
    void aCrontabIsWrittenInPlace() throws IOException {
        Path crontab = Files.writeString(folder.resolve("crontab.x1Yz"), OLD);
        FileStamp before = FileStamp.of(crontab);
        assertThat(save(crontab, SaveListener.NONE).isSameFile(before)).isTrue();
    }

    @Test
    void aFileThatTheSystemMakesUpTakesItsValueWithNoBackup() throws Exception {
        assumeTrue(Files.isDirectory(Path.of("/proc/self")), "needs Linux's /proc");
        Process sleeper = new ProcessBuilder("sleep", "600").start();
        try {
            Path setting = Path.of("/proc/" + sleeper.pid() + "/oom_score_adj");
            Saver.save(setting, Text.of("1000\n"), Encoding.UTF_8, null, Progress.NONE);
            assertThat(Files.readAllLines(setting)).containsExactly("1000");

            assertThatThrownBy(() -> Saver.save(setting, Text.of("junk\n"), Encoding.UTF_8, null, Progress.NONE))
                    .isInstanceOf(Failure.class)
                    .hasMessageNotContaining("damaged");
        } finally {
            sleeper.destroyForcibly();
        }
    }

    @Test
    void aFullStateFolderDoesNotStopASaveInPlace() throws IOException {
        Files.createLink(folder.resolve("link"), file);
        List<Step> seen = new ArrayList<>();
        save(file, step -> {
            seen.add(step);
            if (step == Step.SYNC && Collections.frequency(seen, Step.BACK_UP) == 1) {
                throw new IOException("No space left on device");
            }
        });
        assertOnly(NEW, "file", "link");

        assertThatThrownBy(() -> save(file, failAt(Step.BACK_UP, "No space left on device")))
                .hasMessageEndingWith("no backup can be made in " + backups + ": no space left on device");
    }

    @Test
    void theTemporaryFileOfAnotherHostIsLeftUntilItIsOld() throws IOException {
        Files.createFile(folder.resolve(".raze-0-999999999-a.tmp"));
        Path old = Files.createFile(folder.resolve(".raze-0-999999999-b.tmp"));
        Files.setLastModifiedTime(old, FileTime.from(Instant.now().minus(Duration.ofDays(2))));
        save(file, SaveListener.NONE);
        assertOnly(NEW, "file", ".raze-0-999999999-a.tmp");
    }

    @Test
    void aChainOfRelativeLinksIsFollowedEvenToAFileThatIsNotThereYet() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("one"), Path.of("../file"));
        Path two = Files.createSymbolicLink(folder.resolve("two"), Path.of("inner/one"));
        save(two, SaveListener.NONE);
        assertThat(file).hasContent(NEW);
        Files.delete(file);
        save(two, SaveListener.NONE);
        assertThat(two).isSymbolicLink();
        assertOnly(NEW, "file", "inner", "two");
    }

    @Test
    void aChangeOnDiskDuringTheSaveIsNotOverwritten() throws IOException {
        SaveListener meddle = step -> Files.writeString(file, step == Step.RENAME ? "theirs" : OLD);
        assertThatThrownBy(() -> save(file, meddle)).isInstanceOf(ChangedOnDisk.class);
        assertOnly("theirs", "file");
        Files.createLink(folder.resolve("link"), file);
        assertThatThrownBy(() -> save(file, meddle)).isInstanceOf(ChangedOnDisk.class);
        assertOnly("theirs", "file", "link");
    }

    @Test
    void aFileThatAppearedIsOverwrittenOnlyOnRequest() throws IOException {
        assertThatThrownBy(() -> Saver.save(file, Text.of(NEW), Encoding.UTF_8, FileStamp.MISSING, Progress.NONE))
                .isInstanceOf(ChangedOnDisk.class);
        Saver.save(file, Text.of(NEW), Encoding.UTF_8, null, Progress.NONE);
        assertOnly(NEW, "file");
    }

    @Test
    void whatCannotBeSavedIsRefusedWithItsCause() throws Exception {
        Path pipe = folder.resolve("pipe");
        new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor();
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        Files.setAttribute(file, "unix:mode", 0444);
        assertThatThrownBy(() -> save(file, SaveListener.NONE)).hasMessage("the file is read-only");
        assertThatThrownBy(() -> save(pipe, SaveListener.NONE)).hasMessage("is a pipe, not a regular file");
        assertThatThrownBy(() -> save(folder, SaveListener.NONE)).hasMessage("is a directory, not a regular file");
        assertThatThrownBy(() -> save(loop, SaveListener.NONE)).hasMessageContaining("symbolic links");
        assertThatThrownBy(() -> save(folder.resolve("a/b"), SaveListener.NONE))
                .isInstanceOfSatisfying(
                        FolderMissing.class, e -> assertThat(e.folder()).isEqualTo(folder.resolve("a")));
        assertOnly(OLD, "file", "pipe", "loop");
    }

    @Test
    void aStoppedOrUnencodableSaveChangesNothing() throws IOException {
        Progress stop = (done, total) -> {
            throw new Progress.Stopped();
        };
        assertThatThrownBy(() -> Saver.save(file, Text.of(NEW.repeat(50_000)), Encoding.UTF_8, null, stop))
                .isInstanceOf(Progress.Stopped.class);
        assertThatThrownBy(() -> Saver.save(file, Text.of("中"), Encoding.named("latin1"), null, Progress.NONE))
                .isInstanceOf(Unencodable.class);
        assertOnly(OLD, "file");
    }

    @Test
    void aFailedRestoreKeepsTheBackupAndSaysWhere() throws IOException {
        Path link = Files.createLink(folder.resolve("link"), file);
        assertThatThrownBy(() -> tear(link)).hasMessageContaining(backups.toString());
        Backup backup = Backup.find(file, FileStamp.of(file), backups);
        assertThat(backup.fileIsTorn()).isTrue();
        assertThat(FileStatus.of(backup.location()).permissions()).isEqualTo(0600);
        backup.restore();
        assertOnly(OLD, "file", "link");
    }

    @Test
    void aBackupKnowsWhenItsFileWasEditedSince() throws IOException {
        Files.createLink(folder.resolve("link"), file);
        assertThatThrownBy(() -> tear(file)).hasMessageContaining("damaged");
        Files.writeString(file, "repaired by somebody\n");
        assertThat(Backup.find(file, FileStamp.of(file), backups).fileIsTorn()).isFalse();
        Files.writeString(file, NEW);
        assertThat(Backup.find(file, FileStamp.of(file), backups)).isNull();
        assertOnly(NEW, "file", "link");
    }

    @Test
    void withoutAStateFolderTheBackupGoesBesideTheFile() throws IOException {
        Files.createLink(folder.resolve("link"), file);
        backups = Files.createFile(backups.resolve("not a folder"));
        assertThatThrownBy(() -> tear(file)).hasMessageContaining(folder.toString());
        Backup.find(file, FileStamp.of(file), backups).restore();
        assertThat(file).hasContent(OLD);
        assertThat(names(folder)).containsExactlyInAnyOrder("file", "link");
    }

    @Test
    void theBackupOfARunningSaveIsLeftAlone() throws IOException {
        Files.createLink(folder.resolve("link"), file);
        save(
                file,
                step -> assertThat(Backup.find(file, FileStamp.of(file), backups))
                        .isNull());
        assertOnly(NEW, "file", "link");
    }

    @Test
    void aBackupOfVersionOneCanBeRestored() throws IOException {
        String uri = file.toUri().toString();
        String stored = "\0\13raze backup\0\0\0\1\0" + (char) uri.length() + uri + "\0\0\0\0\0\0\0\3oldNEW";
        Files.writeString(file, "Nld");
        Files.writeString(backups.resolve(FileStamp.of(file).inode() + ".backup"), stored, ISO_8859_1);
        Backup.find(file, FileStamp.of(file), backups).restore();
        assertOnly("old", "file");
    }

    @Test
    void whatAKilledSaveLeftIsSweptUpByTheNext() throws Exception {
        Files.setAttribute(file, "unix:mode", 0640);
        killAt(Step.RENAME);
        Files.setAttribute(file, "unix:mode", 0644);
        killAt(Step.RENAME);
        assertThat(file).hasContent(OLD);
        assertThat(names(folder)).hasSize(2);
        save(file, SaveListener.NONE);
        assertOnly(NEW, "file");
    }

    @Test
    void aFileTornByAKillIsRestoredUnderAnyOfItsNames() throws Exception {
        Path link = Files.createLink(folder.resolve("link"), file);
        killAt(Step.TRUNCATE);
        assertThat(Files.readString(file)).isNotIn(OLD, NEW);
        Backup.find(link, FileStamp.of(link), backups).restore();
        assertOnly(OLD, "file", "link");
    }

    /** Saves until a step, says so, and waits to be killed. */
    static final class Victim {
        public static void main(String[] args) {
            SaveListener hang = step -> {
                if (step.name().equals(args[2])) {
                    System.out.println();
                    System.in.read();
                }
            };
            new Saver(Text.of(NEW), Encoding.UTF_8, SaveOptions.over(null), Progress.NONE, hang, Path.of(args[1]))
                    .saveTo(Path.of(args[0]));
        }
    }

    private String shell(String command) throws IOException {
        Process shell = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .start();
        return new String(shell.getInputStream().readAllBytes(), ISO_8859_1);
    }

    private Process startVictim(String step) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        return new ProcessBuilder(
                        java, "-cp", classes, Victim.class.getName(), file.toString(), backups.toString(), step)
                .start();
    }

    private void killAt(Step step) throws Exception {
        Process victim = startVictim(step.name());
        assertThat(victim.getInputStream().read()).isEqualTo('\n');
        victim.toHandle().destroyForcibly();
        victim.waitFor();
    }

    /** Fails with the new bytes written over the old ones, and fails again to undo that. */
    private void tear(Path path) {
        save(path, step -> {
            if (step == Step.TRUNCATE || step == Step.RESTORE) {
                throw new IOException("Input/output error");
            }
        });
    }

    private FileStamp save(Path path, SaveListener steps) {
        return new Saver(
                        Text.of(NEW),
                        Encoding.UTF_8,
                        SaveOptions.over(FileStamp.of(path)),
                        Progress.NONE,
                        steps,
                        backups)
                .saveTo(path);
    }

    private static SaveListener failAt(Step failing, String reason) {
        return step -> {
            if (step == failing) {
                throw new FileSystemException("file", null, reason);
            }
        };
    }

    private void assertOnly(String text, String... names) throws IOException {
        assertThat(Files.readString(file)).isEqualTo(text);
        assertThat(names(folder)).containsExactlyInAnyOrder(names);
        assertThat(backups).isEmptyDirectory();
    }

    private static List<String> names(Path in) throws IOException {
        try (Stream<Path> entries = Files.list(in)) {
            return entries.map(entry -> entry.getFileName().toString()).toList();
        }
    }
}
