package dev.raze.editor.engine.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/** Reads documents with parsers that share no code with raze's, each into a tree of JSON. */
final class IndependentParsers {
    private static final String PYTHON = "/usr/bin/python3";

    private static final String YAML = """
            import json, sys, yaml
            json.dump([yaml.safe_load(text) for text in json.load(sys.stdin)], sys.stdout, default=str)
            """;

    private static final String INI = """
            import configparser, json, sys
            def read(text):
                parser = configparser.RawConfigParser(inline_comment_prefixes=";#")
                parser.read_string(text)
                return {name: dict(parser[name]) for name in parser.sections()}
            json.dump([read(text) for text in json.load(sys.stdin)], sys.stdout)
            """;

    private static final List<String> DOTENV_NAMES = List.of("k0", "k1", "k2", "added");

    private IndependentParsers() {}

    static List<JsonElement> read(DataFormat format, List<String> texts) throws Exception {
        List<JsonElement> trees = new ArrayList<>();
        switch (format) {
            case JSON, JSONC -> texts.forEach(text -> trees.add(JsonParser.parseString(text)));
            case YAML -> trees.addAll(python(YAML, texts));
            case INI -> trees.addAll(python(INI, texts));
            case DOTENV -> trees.addAll(shell(texts));
            case TOML -> {
                for (String text : texts) {
                    TomlParseResult result = Toml.parse(text);
                    assertThat(result.errors()).as(text).isEmpty();
                    trees.add(treeOf(result));
                }
            }
            case PROPERTIES -> {
                for (String text : texts) {
                    Properties properties = new Properties();
                    properties.load(new StringReader(text));
                    trees.add(new Gson().toJsonTree(properties));
                }
            }
            case XML -> {
                DocumentBuilder builder =
                        DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
                for (String text : texts) {
                    trees.add(treeOf(builder.parse(new InputSource(new StringReader(text)))));
                }
            }
        }
        return trees;
    }

    private static JsonElement treeOf(Object toml) {
        if (toml instanceof TomlTable table) {
            JsonObject object = new JsonObject();
            table.entrySet().forEach(entry -> object.add(entry.getKey(), treeOf(entry.getValue())));
            return object;
        }
        if (toml instanceof TomlArray items) {
            JsonArray array = new JsonArray();
            items.toList().forEach(item -> array.add(treeOf(item)));
            return array;
        }
        return new Gson().toJsonTree(toml instanceof Number || toml instanceof Boolean ? toml : toml.toString());
    }

    /** An element's text stands under the empty name, and its children of each name in an array. */
    private static JsonObject treeOf(Node xml) {
        JsonObject object = new JsonObject();
        for (Node child = xml.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element) {
                object.asMap()
                        .computeIfAbsent(child.getNodeName(), name -> new JsonArray())
                        .getAsJsonArray()
                        .add(treeOf(child));
            }
        }
        if (object.isEmpty()) {
            object.addProperty("", xml.getTextContent());
        }
        for (int i = 0; xml.hasAttributes() && i < xml.getAttributes().getLength(); i++) {
            Node attribute = xml.getAttributes().item(i);
            if (!attribute.getNodeName().startsWith("xmlns")) {
                object.addProperty("@" + attribute.getNodeName(), attribute.getNodeValue());
            }
        }
        return object;
    }

    private static List<JsonElement> python(String program, List<String> texts) throws Exception {
        assumeTrue(
                Files.isExecutable(Path.of(PYTHON))
                        && new ProcessBuilder(PYTHON, "-c", "import yaml")
                                        .start()
                                        .waitFor()
                                == 0,
                "there is no Python with PyYAML");
        return JsonParser.parseString(output(new Gson().toJson(texts), PYTHON, "-X", "utf8", "-c", program))
                .getAsJsonArray()
                .asList();
    }

    private static List<JsonElement> shell(List<String> texts) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "there is no /bin/sh");
        String print =
                DOTENV_NAMES.stream().map(name -> " \"${" + name + "-unset}\"").collect(Collectors.joining());
        String script = texts.stream()
                .map(text ->
                        "unset " + String.join(" ", DOTENV_NAMES) + "\n" + text + "\nprintf '%s\\0'" + print + "\n")
                .collect(Collectors.joining());
        String[] values = output(script, "/bin/sh", "-c", "eval \"$(cat)\"").split("\0", -1);
        List<JsonElement> trees = new ArrayList<>();
        for (int at = 0; trees.size() < texts.size(); ) {
            JsonObject tree = new JsonObject();
            for (String name : DOTENV_NAMES) {
                tree.addProperty(name, values[at++]);
            }
            tree.asMap().values().removeIf(value -> value.getAsString().equals("unset"));
            trees.add(tree);
        }
        return trees;
    }

    /** For a program that reads all its input before it writes. */
    private static String output(String input, String... command) throws Exception {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (var in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
