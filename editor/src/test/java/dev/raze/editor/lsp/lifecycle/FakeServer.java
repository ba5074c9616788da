package dev.raze.editor.lsp.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.raze.editor.engine.base.Threads;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.storage.disk.FileIdentity;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A language server that a test scripts. The editor starts a real process, which passes its streams here through named
 * pipes. It keeps each text by the specification, with code of its own, and notes whatever breaks the protocol.
 */
public final class FakeServer implements AutoCloseable {
    public static final String CAPABILITIES = """
            'textDocumentSync': {'openClose': true, 'change': 2, 'save': true}, 'hoverProvider': true,
            'definitionProvider': true, 'typeDefinitionProvider': {}, 'referencesProvider': true, 'renameProvider': true,
            'documentSymbolProvider': true, 'workspaceSymbolProvider': true, 'documentFormattingProvider': true,
            'codeActionProvider': {'resolveProvider': true}, 'executeCommandProvider': {'commands': ['fix']},
            'completionProvider': {'triggerCharacters': ['.'], 'resolveProvider': true},
            'signatureHelpProvider': {'triggerCharacters': ['(']}""";

    private final Path home;
    private final Path pipes;
    private final String encoding;
    private final List<JsonObject> received = new CopyOnWriteArrayList<>();
    private final List<String> violations = new CopyOnWriteArrayList<>();
    private final Map<String, String> replies = new ConcurrentHashMap<>();
    private final Map<String, String> texts = new ConcurrentHashMap<>();
    private final Map<String, Integer> versions = new ConcurrentHashMap<>();
    private final List<Long> processes = new CopyOnWriteArrayList<>();
    private volatile OutputStream out;
    private volatile boolean closed;

    public FakeServer(Path home) {
        this(home, "utf-16", "");
    }

    /** Makes itself the server of C, after some more of config.toml. */
    public FakeServer(Path home, String encoding, String settings) {
        this(home, encoding, "pipes", script -> install(home, script, settings));
    }

    private FakeServer(Path home, String encoding, String folder, Consumer<String> installer) {
        this.home = home;
        this.encoding = encoding;
        pipes = Driver.write(home, "../" + folder + "/started", "").getParent();
        installer.accept("cd '" + pipes
                + "'; mkfifo $$.in $$.out; echo $$ >>started; exec 3<&0; cat <&3 >$$.in & exec cat $$.out");
        announce(CAPABILITIES);
        reply("shutdown", "null");
        Threads.start(this::acceptAll);
    }

    /** Another server of C, named second, which runs beside this one. */
    public FakeServer second() {
        return new FakeServer(
                home,
                encoding,
                "second-pipes",
                script -> configure("also-servers = ['" + program(home, "second", script) + "']"));
    }

    /** Adds a line under [languages.c]. */
    public FakeServer configure(String line) {
        Path config = home.resolve("config/config.toml");
        try {
            Files.writeString(
                    config, Files.readString(config).replace("[languages.c]\n", "[languages.c]\n" + line + "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** Sets its capabilities, before it is started. */
    public FakeServer announce(String capabilities) {
        return reply("initialize", "{'capabilities': {'positionEncoding': '" + encoding + "', " + capabilities + "}}");
    }

    private static Path program(Path home, String name, String script) {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "there is no /bin/sh to run a server's stand-in");
        Path program = Driver.write(home, "../bin/" + name, "#!/bin/sh\n" + script + "\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        return program;
    }

    /** Makes a shell script, named fake, the server of C. */
    public static void install(Path home, String script, String settings) {
        Path program = program(home, "fake", script);
        Driver.write(
                home,
                "../config/config.toml",
                settings + "\n[languages.c]\nformatter = 'not-installed'\nserver = '" + program + "'\n"
                        + "[languages.c.server-options]\nlint = { level = 2 }\n");
    }

    /** Opens a file in a trusted project, and waits until the editor knows that the server is ready. */
    public Driver edit(String name, String content) {
        Driver.write(home, name, content);
        Driver driver = Driver.open(home, name).run("start-language-server");
        return driver.until(() -> text(name) != null && !driver.screen().contains("fake starting"))
                .press("esc");
    }

    /** From now on answers a method so. In the JSON, strings may have single quotes, and @NAME@ is a file's URI. */
    public FakeServer reply(String method, String result) {
        replies.put(method, result);
        return this;
    }

    /** Waits for a message with a method, and takes it off the list. */
    public JsonObject take(Driver driver, String method) {
        driver.until(() -> !all(method).isEmpty());
        JsonObject message = all(method).get(0);
        received.remove(message);
        return message;
    }

    /** Sends a request, and gives the editor's answer. */
    public JsonObject ask(Driver driver, String method, String params) {
        send("{'id': 'ours', 'method': '" + method + "', 'params': " + params + "}");
        return take(driver, "");
    }

    /** The messages with a method; with none, the editor's answers. */
    public List<JsonObject> all(String method) {
        return received.stream()
                .filter(message -> methodOf(message).equals(method))
                .toList();
    }

    public void answer(JsonObject request, String result) {
        send("{'id': " + request.get("id") + ", 'result': " + result + "}");
    }

    public void notify(String method, String params) {
        send("{'method': '" + method + "', 'params': " + params + "}");
    }

    public void diagnose(String file, Integer version, String... diagnostics) {
        notify(
                "textDocument/publishDiagnostics",
                "{'uri': '@" + file + "@', 'version': " + version + ", 'diagnostics': [" + String.join(",", diagnostics)
                        + "]}");
    }

    public void send(String json) {
        String resolved = Pattern.compile("@([\\w./]+)@").matcher(json).replaceAll(name -> uri(name.group(1)));
        JsonObject message = JsonParser.parseString(resolved).getAsJsonObject();
        message.addProperty("jsonrpc", "2.0");
        write("Content-Length: " + Utf8.encode(message.toString()).length + "\r\n\r\n" + message);
    }

    public synchronized void write(String raw) {
        try {
            out.write(Utf8.encode(raw));
        } catch (IOException gone) {
            // The editor has ended the process.
        }
    }

    /** Null unless the file is open. */
    public String text(String file) {
        assertThat(violations).isEmpty();
        return texts.get(uri(file));
    }

    public int version(String file) {
        return versions.get(uri(file));
    }

    /** The id of each process that the editor has started. */
    public List<Long> processes() {
        return processes;
    }

    public boolean isRunning() {
        return processes.stream().anyMatch(id -> ProcessHandle.of(id).isPresent());
    }

    public static String range(int line, int from, int to) {
        return "{'start': {'line': %d, 'character': %d}, 'end': {'line': %d, 'character': %d}}"
                .formatted(line, from, line, to);
    }

    public static String textEdit(int line, int from, int to, String newText) {
        return "{'range': " + range(line, from, to) + ", 'newText': '" + newText + "'}";
    }

    @Override
    public void close() {
        closed = true;
        assertThat(violations).isEmpty();
    }

    private String uri(String file) {
        return FileIdentity.realLocation(Driver.work(home).resolve(file))
                .toUri()
                .toString();
    }

    private void acceptAll() {
        try {
            while (!closed) {
                List<String> started = Files.readAllLines(pipes.resolve("started"));
                if (started.size() > processes.size()) {
                    serve(started.get(processes.size()));
                }
                Thread.sleep(2);
            }
        } catch (IOException | InterruptedException over) {
            // The test has ended, and its folder is gone.
        }
    }

    private void serve(String id) throws IOException {
        texts.clear();
        processes.add(Long.parseLong(id));
        try (OutputStream opened = Files.newOutputStream(pipes.resolve(id + ".out"));
                InputStream in = new FileInputStream(pipes.resolve(id + ".in").toFile())) {
            out = opened;
            StringBuilder header = new StringBuilder();
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
                    byte[] content = new byte[Integer.parseInt(header.toString().replaceAll("\\D", ""))];
                    in.readNBytes(content, 0, content.length);
                    header.setLength(0);
                    if (!handle(JsonParser.parseString(Utf8.decode(content)).getAsJsonObject())) {
                        return;
                    }
                }
            }
        } catch (RuntimeException broken) {
            violations.add(broken.toString());
        }
    }

    /** Says whether to go on. */
    private boolean handle(JsonObject message) {
        String method = methodOf(message);
        if (method.startsWith("textDocument/did")) {
            keepText(method, message.getAsJsonObject("params"));
        }
        received.add(message);
        if (message.has("id") && replies.containsKey(method)) {
            answer(message, replies.get(method));
        }
        return !method.equals("exit");
    }

    private void keepText(String method, JsonObject params) {
        JsonObject document = params.getAsJsonObject("textDocument");
        String uri = document.get("uri").getAsString();
        if (texts.containsKey(uri) == method.endsWith("Open")) {
            violations.add(method + " out of turn");
        }
        if (document.has("version")) {
            Integer last = versions.put(uri, document.get("version").getAsInt());
            if (method.endsWith("Change") && last >= versions.get(uri)) {
                violations.add("the version did not grow");
            }
        }
        if (method.endsWith("Open")) {
            texts.put(uri, document.get("text").getAsString());
        } else if (method.endsWith("Close")) {
            texts.remove(uri);
        } else if (method.endsWith("Change")) {
            String text = texts.get(uri);
            for (JsonElement element : params.getAsJsonArray("contentChanges")) {
                JsonObject range = element.getAsJsonObject().getAsJsonObject("range");
                String inserted = element.getAsJsonObject().get("text").getAsString();
                text = text.substring(0, index(text, range.getAsJsonObject("start")))
                        + inserted
                        + text.substring(index(text, range.getAsJsonObject("end")));
            }
            texts.put(uri, text);
        }
    }

    /** Stricter than a real server: a position must be between two characters of a line that exists. */
    private int index(String text, JsonObject position) {
        Matcher ending = Pattern.compile("\r\n|\r|\n").matcher(text);
        int at = 0;
        for (int line = position.get("line").getAsInt(); line > 0; line--) {
            ending.find();
            at = ending.end();
        }
        int units = position.get("character").getAsInt();
        while (units > 0 && text.charAt(at) != '\r' && text.charAt(at) != '\n') {
            String character = Character.toString(text.codePointAt(at));
            at += character.length();
            units -= switch (encoding) {
                case "utf-8" -> character.getBytes(StandardCharsets.UTF_8).length;
                case "utf-16" -> character.length();
                default -> 1;
            };
        }
        if (units != 0) {
            violations.add("there is no " + position);
        }
        return at;
    }

    private static String methodOf(JsonObject message) {
        return message.has("method") ? message.get("method").getAsString() : "";
    }
}
