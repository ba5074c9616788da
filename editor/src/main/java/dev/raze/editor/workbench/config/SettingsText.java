package dev.raze.editor.workbench.config;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a file of settings, however an editor on any system has saved it. */
final class SettingsText {
    private static final int MAX_BYTES = 256 << 10;

    private SettingsText() {}

    /** The text, with LF line endings and no BOM. An unreadable file is reported and reads as empty. */
    static String read(Path file, ConfigProblems problems) {
        if (!Files.isRegularFile(file)) {
            problems.addForFile("not a regular file");
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length <= MAX_BYTES) {
                String text = new String(bytes, charsetOf(bytes))
                        .replace("\r\n", "\n")
                        .replace('\r', '\n');
                return text.startsWith("\uFEFF") ? text.substring(1) : text;
            }
            problems.addForFile("larger than the limit of 256 KB");
        } catch (AccessDeniedException e) {
            problems.addForFile("permission denied");
        } catch (IOException e) {
            problems.addForFile("cannot be read: " + e.getMessage());
        }
        return "";
    }

    /** Such a file starts with a BOM or with ASCII, so its first two bytes identify the charset. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        if (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe)) {
            return UTF_16LE;
        }
        return bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) ? UTF_16BE : UTF_8;
    }
}
