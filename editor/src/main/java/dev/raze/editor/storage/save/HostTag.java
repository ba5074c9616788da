package dev.raze.editor.storage.save;

import dev.raze.editor.engine.text.Utf8;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;

/** Short names for this machine, for files in folders that several machines or containers share. */
final class HostTag {
    /** The same after a restart. */
    static final String HOST = tag(hostName() + read("/etc/machine-id"));

    /** The same for processes that see each other under the same process ids. */
    static final String PROCESSES = tag(HOST + processNamespace());

    private HostTag() {}

    private static String tag(String name) {
        return Integer.toHexString(name.hashCode());
    }

    private static String hostName() {
        String name = read("/proc/sys/kernel/hostname");
        try {
            // Only as a fallback, since it may wait for a name server.
            return name.isEmpty() ? InetAddress.getLocalHost().getHostName() : name;
        } catch (IOException unknown) {
            return "";
        }
    }

    private static String processNamespace() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/ns/pid")).toString();
        } catch (IOException none) {
            return "";
        }
    }

    private static String read(String file) {
        try (InputStream in = new FileInputStream(file)) {
            return Utf8.decode(in.readNBytes(256));
        } catch (IOException missing) {
            return "";
        }
    }
}
