package dev.raze.editor.scripts.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Scripted;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyCommandsTest {
    private static State run(String name, String text, String script) {
        return Scripted.run(DataFiles.open(name, text), script);
    }

    private static void assertSets(String name, String before, String arguments, String after) {
        assertThat(run(name, before, "set-key " + arguments).text().toString()).isEqualTo(after);
    }

    private static void assertRefuses(String name, String text, String script, String message) {
        assertThatThrownBy(() -> run(name, text, script))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(message);
    }

    private static List<String> selected(String name, String text, String path) {
        State state = run(name, text, "select-key '" + path + "'");
        return state.selections().all().stream()
                .map(one -> state.text().string(one.from(), one.to()))
                .toList();
    }

    @Test
    void aValueIsSelectedAsItIsWritten() {
        assertThat(selected("f.json", "{\"a\": [1, {\"b:c\": \"x\"}]}", "a[1].\"b:c\""))
                .containsExactly("\"x\"");
        assertThat(selected("f.yaml", "é: &x !t\n  b: 1 # c\n\nz: 2", "é")).containsExactly("b: 1");
        assertThat(selected("f.yaml", "a:\n- 1\n- 2\nb: &y [3]\n", "a")).containsExactly("- 1\n- 2");
        assertThat(selected("f.yaml", "a:\n  - 1\nb: &y [3]\n", "a")).containsExactly("- 1");
        assertThat(selected("f.yaml", "b: &y [3]\n", "b")).containsExactly("[3]");
        assertThat(selected("f.toml", "[a]\nb = 1\nc = 2 # d\n[e]", "a")).containsExactly("b = 1\nc = 2");
    }

    @Test
    void everyPlaceThatFitsIsTaken() {
        assertThat(selected("f.yaml", "a: 1\n---\nb: 2\n---\na: 3\n", "a")).containsExactly("1", "3");
        assertThat(selected("f.jsonl", "{\"a\":1}\n{\"a\":2}\n", "a")).containsExactly("1", "2");
        assertThat(selected("f.toml", "[[t]]\na = 1\n[[t]]\na = 2\n", "t.a")).containsExactly("1", "2");
        assertThat(selected("f.toml", "[[t]]\na = 1\n[[t]]\na = 2\n", "t[1].a")).containsExactly("2");
        String xml = "<r><e k='1'/><o/><e k='2'/></r>";
        assertThat(selected("f.xml", xml, "r.e.@k")).containsExactly("'1'", "'2'");
        assertThat(selected("f.xml", xml, "r.e@k")).containsExactly("'1'", "'2'");
        assertThat(selected("f.xml", xml, "r.e[1]@k")).containsExactly("'2'");
    }

    @Test
    void aDotInANameNeedsQuotesOnlyWhereKeysNestByDots() {
        assertThat(selected("f.json", "{\"a.b\":1,\"a\":{\"b\":2}}", "a.b")).containsExactly("2");
        assertThat(selected("f.xml", "<p><a.b>1</a.b></p>", "p.a.b")).containsExactly("1");
        assertThat(selected("f.ini", "[t.u]\na.b = 1\n", "t.u.a.b")).containsExactly("1");
        assertThat(selected("f.properties", "a=0\na.b[0].c=1\n", "a.b[0].c")).containsExactly("1");
    }

    @Test
    void aStringStaysAStringAndANumberStaysBare() {
        assertSets("f.json", "{\"a\":\"1\",\"a\":1,\"a\":null}", "'a' '2'", "{\"a\":\"2\",\"a\":2,\"a\":\"2\"}");
        assertSets("f.json", "{\"a\":1}", "'a' '01'", "{\"a\":\"01\"}");
        assertSets(
                "f.yaml",
                "a: v1\n---\na: 1\n---\na: 'x'\n",
                "'a' '1.10'",
                "a: \"1.10\"\n---\na: 1.10\n---\na: '1.10'\n");
        assertSets("f.yaml", "a: se\n", "'a' 'no'", "a: \"no\"\n");
        assertSets("f.toml", "a = 2020-01-01\n", "'a' '2021-02-03'", "a = 2021-02-03\n");
        assertSets("f.toml", "a = 1\n", "'a' '1.2.3'", "a = \"1.2.3\"\n");
    }

    @Test
    void aValueKeepsItsStyle() {
        assertSets("f.yaml", "a: | # c\r\n  x\r\n\r\nb: 1", "'a' \"y\\nz\\n\"", "a: | # c\r\n  y\r\n  z\r\n\r\nb: 1");
        assertSets("f.yaml", "a:\t&x !Ref 1\t# c\n", "'a' '2'", "a:\t&x !Ref 2\t# c\n");
        assertSets("f.yaml", "a: # c\n", "'a' 'x'", "a: x # c\n");
        assertSets("f.toml", "a.b = {c = 'x'}", "'a.b.c' 'y\\z'", "a.b = {c = 'y\\z'}");
        assertSets("f.xml", "<a><!--c--><![CDATA[x]]></a>", "'a' '<'", "<a><!--c--><![CDATA[<]]></a>");
        assertSets("f.ini", "[s]\na: \"x\" ; c\n", "'s.a' 'y;'", "[s]\na: \"y;\" ; c\n");
        assertSets("f.ini", "[s]\na = #fff\n", "'s.a' '#000'", "[s]\na = #000\n");
        assertSets("f.env", "export A=x # c\n", "'A' '$y z'", "export A='$y z' # c\n");
    }

    @Test
    void aMissingLastKeyIsAddedLikeTheOneBefore() {
        assertSets("f.json", "{\n\t\"a\": 1 // c\n}", "'b' '2'", "{\n\t\"a\": 1, // c\n\t\"b\": \"2\"\n}");
        assertSets("f.jsonc", "{\n \"a\": 1,\n}", "'b' '2'", "{\n \"a\": 1,\n \"b\": \"2\",\n}");
        assertSets("f.yaml", "- a: 1 # c\n- x\n", "'[0].b' '2'", "- a: 1 # c\n  b: \"2\"\n- x\n");
        assertSets("f.toml", "[t]\na.b = 1\nz = 2\n", "'t.a.c' 'x'", "[t]\na.b = 1\na.c = \"x\"\nz = 2\n");
        assertSets("f.toml", "[a.b]\nk = 1\n", "'a.c' 'x'", "[a.b]\nk = 1\n\n[a]\nc = \"x\"\n");
        assertSets("f.xml", "<r>\n  <a/>\n</r>", "'r.b' 'x'", "<r>\n  <a/>\n  <b>x</b>\n</r>");
        assertSets("f.ini", "[s]\na=1\n\n[t]\n", "'s.b' 'x'", "[s]\na=1\nb=x\n\n[t]\n");
        assertSets("f.properties", "a = 1\n", "'b.c' 'é'", "a = 1\nb.c = \\u00e9\n");
        assertSets("f.env", "export A=1\r\n", "'B' '2'", "export A=1\r\nexport B=2\r\n");
    }

    @Test
    void aKeyThatSomeDocumentHasIsAddedToNoOther() {
        assertSets("f.yaml", "s: {r: 1}\n---\ns: {p: 1}\n", "'s.r' '2'", "s: {r: 2}\n---\ns: {p: 1}\n");
    }

    @Test
    void aMissingPathNamesTheNearestKey() {
        String toml = "[package]\nname = 'x'\nversion = '1'\n[profile]\n";
        assertRefuses("f.toml", toml, "select-key 'package.verison'", "(the nearest is 'package.version')");
        assertRefuses("f.toml", toml, "set-key 'pakage.version' '2'", "(the nearest is 'package')");
        assertRefuses("f.json", "{\"ab\":0,\"a.b\":1}", "set-key 'a.b' '2'", "(the nearest is '\"a.b\"')");
        assertRefuses("f.ini", "[s]\na=1\n", "set-key 'a' '2'", "there is no key 'a'");
        assertRefuses("f.yaml", "a: &x {k: 1}\nb: *x\n", "set-key 'b.k' '2'", "'b' is an alias");
    }

    @Test
    void anInvalidFileIsRefusedWithItsLineEvenAfterTheKey() {
        assertRefuses("f.json", "{\"a\":1,\n\"b\":}", "set-key 'a' '2'", "invalid JSON at line 2");
        assertRefuses("f.yaml", "a: é\nb: 'x\nc: 1\n", "set-key 'a' '2'", "invalid YAML at line 2, column 4");
        assertRefuses("f.yaml", "a: 1\nb: *x\n", "set-key 'a' '2'", "invalid YAML at line 2");
        assertRefuses("f.toml", "a = 1\na.b = 2\n", "set-key 'a' '2'", "line 2, column 1: the key a is already");
        assertRefuses("f.xml", "<a><b>\n</a>", "set-key 'a.b' '2'", "line 2, column 1: </a> does not close");
        assertRefuses("f.xml", "<?xml encoding='UTF-8'?><a/>", "set-key 'a' '2'", "invalid XML at line 1");
        assertRefuses("f.ini", "a=1\n[s\n", "set-key 'a' '2'", "invalid INI at line 2");
        assertRefuses("f.properties", "a=1\nb=\\u12\n", "set-key 'a' '2'", "invalid properties at line 2");
        assertRefuses("f.env", "A=1\nB=\"x\n", "set-key 'A' '2'", "invalid .env at line 2");
    }

    @Test
    void whatCannotBeWrittenSafelyIsRefused() {
        assertRefuses("f.json", "{\"a\":{}}", "set-key 'a' '2'", "it is an object");
        assertRefuses("f.json", "{}", "set-key 'a..b' '2'", "is not a path");
        assertRefuses("f.yaml", "{a}", "set-key 'a' '2'", "would read differently");
        assertRefuses("f.yaml", "a: !!int 1", "set-key 'a' 'x'", "its tag is !!int");
        assertRefuses("f.toml", "a.b = 1", "select-key 'a'", "no heading of its own");
        assertRefuses("f.xml", "<a><b/></a>", "set-key 'a' 'x'", "holds other elements");
        assertRefuses("f.xml", "<a/>", "set-key 'a.n:b' 'x'", "no namespace");
        assertRefuses("f.ini", "a=1\n  b=2\n", "set-key 'a' 'x'", "continuation or another key");
        assertRefuses("f.ini", "a=1\n", "set-key 'a' 'x ; y'", "for a comment");
        assertRefuses("f.python", "a=1\n", "set-key 'a' 'x'", "language is python");
    }

    @Test
    void aCommentAllowsACommaAfterTheLastMember() {
        assertSets("f.json", "{\"a\": 1, // c\n}", "'a' '2'", "{\"a\": 2, // c\n}");
        assertRefuses("f.json", "{\"a\": 1,\n}", "set-key 'a' '2'", "invalid JSON at line 2");
    }

    @Test
    void aYamlKeyWithNoValueTakesItsFirstKey() {
        assertSets("f.yaml", "- env: # c\n  x: 1\n", "'[0].env.A' 'b'", "- env: # c\n    A: b\n  x: 1\n");
    }

    @Test
    void xmlThatIsNotUnicodeGetsCharacterReferences() {
        String declaration = "<?xml version='1.0' encoding='%s'?>";
        assertSets(
                "f.xml",
                declaration.formatted("ISO-8859-1") + "<a/>",
                "'a' '日'",
                declaration.formatted("ISO-8859-1") + "<a>&#26085;</a>");
        assertSets(
                "f.xml",
                declaration.formatted("UTF-8") + "<a/>",
                "'a' '日'",
                declaration.formatted("UTF-8") + "<a>日</a>");
    }

    @Test
    void anEntityIsNeitherFetchedNorExpanded() {
        String xml = "<!DOCTYPE r [<!ENTITY e SYSTEM 'absent.txt'>]><r><a>&e;</a></r>";
        assertThat(selected("f.xml", xml, "r.a")).containsExactly("&e;");
    }

    @Test
    void whatAYamlAliasRepeatsIsLeftAlone() {
        String yaml = "a: &x 1\nb: &y\n  k: [1]\nc: *x\nd:\n  <<: *y\n";
        assertRefuses("f.yaml", yaml, "set-key 'a' '2'", "the alias in line 4 would change too");
        assertRefuses("f.yaml", yaml, "set-key 'b.k[0]' '2'", "the alias in line 6");
        assertRefuses("f.yaml", yaml, "set-key 'b.new' '2'", "the alias in line 6");
        assertRefuses("f.yaml", "a: &x\nb: *x\n", "set-key 'a' '2'", "the alias in line 2");
        assertSets("f.yaml", yaml, "'a' '1'", yaml);
        assertSets("f.yaml", yaml, "'c' 'v'", yaml.replace("*x", "v"));
        assertSets("f.yaml", yaml, "'d.k' 'v'", yaml + "  k: v\n");
        assertSets("f.yaml", yaml, "'e' 'v'", yaml + "e: v\n");
        assertSets("f.yaml", "a: &x 1\nb: &x 2\nc: *x\n", "'a' '3'", "a: &x 3\nb: &x 2\nc: *x\n");
    }
}
