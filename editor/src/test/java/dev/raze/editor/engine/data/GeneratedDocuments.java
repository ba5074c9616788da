package dev.raze.editor.engine.data;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Valid documents that mix the ways in which each format can write a value. */
final class GeneratedDocuments {
    private final Random random;
    private int keys;

    GeneratedDocuments(Random random) {
        this.random = random;
    }

    String next(DataFormat format) {
        keys = 0;
        String document =
                switch (format) {
                    case JSON, JSONC -> "{" + some(",", () -> jsonMember(2)) + pick("", "\n") + "}\n";
                    case YAML -> pick("", "---\n", "# é\n") + yamlMapping("", 2);
                    case TOML -> pick("", tomlPairs()) + some("", this::tomlTable);
                    case XML ->
                        pick("", "<?xml version='1.0'?>\n<!-- c -->") + "<r xmlns:n='u'>" + xmlElement(2) + "</r>\n";
                    case INI -> some("", () -> "[" + key() + "]\n" + pick("", some("", this::iniLine)));
                    case PROPERTIES -> some("", this::propertiesLine);
                    case DOTENV -> some("", this::dotenvLine);
                };
        document = random.nextInt(4) == 0 ? document.substring(0, document.length() - 1) : document;
        // A shell takes a CR for part of the value.
        return format != DataFormat.DOTENV && random.nextInt(3) == 0 ? document.replace("\n", "\r\n") : document;
    }

    private String jsonMember(int depth) {
        return pick("", "\n  ", "/* c */", " // c\n")
                + '"'
                + key()
                + pick("", "\\u00e9", ".x")
                + '"'
                + pick(":", " : ")
                + json(depth);
    }

    private String json(int depth) {
        return switch (random.nextInt(depth == 0 ? 1 : 3)) {
            case 0 -> pick("-1.10e3", "true", "null", "\"😀\\\"\"", "\"\"", "{}", "[]");
            case 1 -> "[" + some(", ", () -> json(depth - 1)) + "]";
            default -> "{" + some(",", () -> jsonMember(depth - 1)) + "}";
        };
    }

    private String yamlMapping(String indent, int depth) {
        return some("", () -> indent + pick("%s:", "'%s é':", "\"%s\" :").formatted(key()) + yaml(indent, depth));
    }

    private String yaml(String indent, int depth) {
        String inner = indent + "  ";
        return switch (random.nextInt(depth == 0 ? 3 : 6)) {
            case 0 ->
                pick(
                                " x😀",
                                " 1",
                                " yes",
                                " 'a''b'",
                                " \"a\\n\"",
                                "",
                                " ~",
                                " &" + key() + " v",
                                " !!str 1",
                                " a\n" + inner + "b")
                        + pick("\n", " # c\n", "\n\n");
            case 1 ->
                pick(" |", " >-", " |+", " |2", " > # c") + "\n" + inner + "a\n" + pick("", "\n", inner + " # b\n");
            case 2 -> pick(" {}", " {a: 1, b: [x, 'y'], c: }", " [1, {a: x,},\n" + inner + "z]") + "\n";
            case 3 -> "\n" + yamlMapping(inner, depth - 1);
            case 4 -> "\n" + some("", () -> inner + "-" + yaml(inner, depth - 1));
            default ->
                "\n" + inner + "- " + yamlMapping(inner + "  ", depth - 1).stripLeading();
        };
    }

    private String tomlTable() {
        return pick("[%s]\n", "[ %s.'a b' ] # c\n", "[[%1$s]]\nv = 1\n[[%1$s]]\n")
                        .formatted(key())
                + pick("", tomlPairs());
    }

    private String tomlPairs() {
        return some("", () -> pick("", "  ") + tomlPair(2) + pick("\n", " # c\n"));
    }

    private String tomlPair(int depth) {
        return pick("%s", "\"%s é\"", "d . %s").formatted(key()) + pick("=", " = ") + toml(depth);
    }

    private String toml(int depth) {
        // tomlj misreads a date inside brackets.
        String date = depth == 2 ? "1979-05-27 07:32:00" : "0x1F";
        return switch (random.nextInt(depth == 0 ? 1 : 3)) {
            case 0 -> pick("1_0", "true", date, "\"😀\\\"\"", "''", "'a\\'", "'''a'''", "\"\"\"a\"b\"\"\"", "{}");
            case 1 -> "[" + some(", ", () -> toml(depth - 1)) + "]";
            default -> "{ " + some(", ", () -> tomlPair(depth - 1)) + " }";
        };
    }

    private String xmlElement(int depth) {
        String name = pick("a", "b.c", "n:é");
        String open = pick("", "\n  ", "<!-- <a/> -->") + "<" + name + pick("", " k='&lt;\"'", " k = \"1\"\n n:l=''");
        String content = depth > 0 && random.nextBoolean()
                ? some("", () -> xmlElement(depth - 1))
                : pick("", "😀&amp;", "<![CDATA[<x>]]>", " x <!-- c --> y ", "<?p q?>x");
        return open + pick("/>", ">" + content + "</" + name + ">", " >" + content + "</" + name + " >");
    }

    private String iniLine() {
        return pick("", "; c\n", "\n") + key()
                + pick("=x", " = é y", ": 1", " =", " = x ; c", " = a\n  b", " =\n\ta\n\tb") + "\n";
    }

    private String propertiesLine() {
        return pick("", "# c\\\n", "  ") + key() + pick("", ".a", "\\ \\:")
                + pick("=x", " : é", " y", "", "=", "=a\\\n  b", "=\\\\") + "\n";
    }

    private String dotenvLine() {
        return pick("", "# c\n", "export ") + key() + "=" + pick("", "x#y", "'a \"b'", "\"a\\\"\nb=c\"")
                + pick("\n", " # c\n");
    }

    private String key() {
        return "k" + keys++;
    }

    private String some(String separator, Supplier<String> part) {
        return Stream.generate(part).limit(1 + random.nextInt(3)).collect(Collectors.joining(separator));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
