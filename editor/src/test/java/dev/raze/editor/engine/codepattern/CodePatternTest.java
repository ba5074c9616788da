package dev.raze.editor.engine.codepattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Printer;
import dev.raze.editor.scripts.interpreter.Scripted;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePatternTest {
    /** A pilcrow stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            java   │ eq($a, $b)        │ ${b}:${a}     │ eq(f(1, 2), ",)"); neq(a, b); eq(a); eq(a, b, c)  │ ",)":f(1, 2); neq(a, b); eq(a); eq(a, b, c)
            java   │ eq($a, $b)        │ X             │ "eq(a, b)" /* eq(a, b) */ eq /* c */ (a ,b)       │ "eq(a, b)" /* eq(a, b) */ X
            go     │ eq($a, $b)        │ ${b}:${a}     │ eq(¶ a, // one¶ b,¶)                              │ b:a
            python │ log($$$all)       │ [${all}]      │ log() log(a, g(b),) log(log(c))                   │ [] [a, g(b)] [log(c)]
            python │ f($$$a, $z)       │ ${z}          │ f(a, b, c) f(d)                                   │ c f(d)
            c      │ $x = $x + 1;      │ ${x}++;       │ a.n = a . n + 1; a.n = n + 1; p->q = p->q + 1;    │ a.n++; a.n = n + 1; p->q++;
            c      │ $x == $x          │ X             │ a == a.b; a[1] == a[1]                            │ a == a.b; X
            java   │ $a.size() == 0    │ E(${a})       │ b||x.y(1)[2].size() == 0; z.size() == 0.5         │ b||E(x.y(1)[2]); z.size() == 0.5
            java   │ $a.f()            │ <${a}>        │ return (a).f(); a.f().b.f(); g(c.f())             │ return <(a)>; <a.f().b>; g(<c>)
            java   │ $a.f()            │ <${a}>        │ new A<B, C>(d).f(); A.<B>g().f(); x -> x.f()      │ <new A<B, C>(d)>; <A.<B>g()>; x -> <x>
            rust   │ $a.unwrap()       │ ${a}?         │ a::b::<T>(c)?.d().unwrap(); m!(e).unwrap()        │ a::b::<T>(c)?.d()?; m!(e)?
            java   │ return $a         │ <${a}>        │ return -b.c(d) + e                                │ <-b.c(d)> + e
            js     │ $a == $b          │ X             │ a === b; a == b; a = = b; a <= b                  │ a === b; X; a = = b; a <= b
            js     │ x = $a;           │ X             │ x == y; x += 1; ax = 1; x = y == z;               │ x == y; x += 1; ax = 1; X
            java   │ List<$a>          │ ${a}[]        │ Map<K, List<V>> m; x.List >> 1                    │ Map<K, V[]> m; x.List >> 1
            python │ $x = $y + 1       │ X             │ a = 2¶b = c + 1¶(d)                               │ a = 2¶X¶(d)
            js     │ f($a)             │ <${a}>        │ f(`a, ${g("`")}) b`); `f(c) ${f(d)}`              │ <`a, ${g("`")}) b`>; `f(c) ${<d>}`
            python │ $a.x              │ <${a}>        │ f"{a} b".x                                        │ <f"{a} b">
            python │ f("$a", $_, $_)   │ X             │ f("$a", 1, 2) f("b", 1, 2)                        │ X f("b", 1, 2)
            php    │ $$this->$a        │ ${a}          │ $this->b; $that->b                                │ b; $that->b
            md     │ f("a", $b)        │ $1$$          │ ```js¶f("a", 1) // f("a", 2)¶```                  │ ```js¶1$ // f("a", 2)¶```
            js     │ $a.push($b)       │ <${a}>        │ this.#list.push(1); a?.b.push(2)                  │ <this.#list>; <a?.b>
            js     │ $a.bind($b)       │ X             │ function () {}.bind(a)                            │ X
            python │ return $a         │ <${a}>        │ if a:¶  return¶b()¶return \\¶  c¶return¶(d)       │ if a:¶  return¶b()¶<c>¶return¶(d)
            java   │ return $a;        │ <${a}>        │ return¶    a + b;                                 │ <a + b>
            ruby   │ $a.to_s           │ <${a}>        │ a.is_a?(B).to_s; a&.b.to_s; a.map { b }.to_s      │ <a.is_a?(B)>; <a&.b>; <a.map { b }>
            ruby   │ puts $a           │ <${a}>        │ puts a.empty?; puts a!=b                          │ <a.empty?>; <a>!=b
            ruby   │ $a.save           │ X             │ a.save!; a.save                                   │ a.save!; X
            lua    │ $a.x              │ <${a}>        │ a:b().x                                           │ <a:b()>
            python │ $a.x              │ <${a}>        │ c[a:b().x]                                        │ c[a:<b()>]
            java   │ f($a, $b)         │ ${b}:${a}     │ f(new M<K, V>(), x); f(M.<K, V>of()); f(a<b, c>d) │ x:new M<K, V>(); f(M.<K, V>of()); c>d:a<b
            java   │ f($a, $b)         │ ${b}:${a}     │ f(M<K, V> m, int n); f(a < b, c > d)              │ int n:M<K, V> m; c > d:a < b
            java   │ List<$a>          │ ${a}[]        │ List<Map<K, V>> m                                 │ Map<K, V>[] m
            rust   │ f($a, $b)         │ ${b}:${a}     │ f(0, |a, b| a + b); f(a | b, c | d)               │ |a, b| a + b:0; c | d:a | b
            python │ f($a, $b)         │ ${b} ${a}     │ f(lambda a, b: a) f(lambda a, b: a, c)            │ f(lambda a, b: a) c lambda a, b: a
            go     │ for { $$$b }      │ do({${b}})    │ for {¶ // a¶ b() // c¶}¶for { /* d */ }           │ do({// a¶ b() // c¶})¶do({/* d */})
            go     │ f($$$a)           │ g(${a}, z)    │ f(a, // b¶)                                       │ g(a, z)
            python │ f($a)             │ g(${a}, 1)    │ f(x for x in y); f(x + y)                         │ g((x for x in y), 1); g(x + y, 1)
            lisp   │ (setq $a $b)      │ ${b} ${a}     │ (setq a-b (c d))                                  │ (c d) a-b
            c      │ f($a)             │ X             │ f(a; f(b]; f(c) f(                                │ f(a; f(b]; X f(
            """)
    void aPatternRewritesCode(String language, String pattern, String replacement, String before, String after) {
        String script = "replace `" + pattern + "` '" + replacement + "'";
        assertThat(run(language, before.replace('¶', '\n'), script)).isEqualTo(after.replace('¶', '\n'));
    }

    @Test
    void itStandsWhereverAPatternMay() {
        String text = "f(a)\n// f(b)\ng(f(c))\n";
        assertThat(run("c", text, "each `f($x)` { upper }")).isEqualTo("F(A)\n// f(b)\ng(F(C))\n");
        assertThat(run("c", text, "drop-lines `f($x)`")).isEqualTo("// f(b)\n");
        assertThat(run("c", text, "doc-end; find-previous `f($x)`; find-previous `f($x)`; delete"))
                .startsWith("\n//");
        assertThat(run("c", text, "unless `f(b)` { insert '!' }")).startsWith("!");
        assertThat(run("c", text, "find `g($$$x)`; replace `F($x)`i '${x}'")).endsWith("\ng(c)\n");
        assertThat(run("c", text, "select-word; let name; doc-start; replace $name + `($x)` '${x}'"))
                .isEqualTo("a\n// f(b)\ng(c)\n");
    }

    @Test
    void itIsPrintedAsItWasWritten() {
        String script = "find `f(``a``,\n$b)`i\n";
        assertThat(Printer.print(Scripted.parse(script))).isEqualTo(script);
    }

    @Test
    void everyLanguageHasCodePatterns() {
        for (Language language : Languages.BUILT_IN.all()) {
            assertThat(run(language.id(), "eq(f(1, 2), b)", "replace `eq($a, $b)` '${b} ${a}'"))
                    .as(language.id())
                    .isEqualTo(
                            List.of("bibtex", "literate-haskell", "postscript", "properties")
                                            .contains(language.id())
                                    ? "eq(f(1, 2), b)"
                                    : "b f(1, 2)");
        }
    }

    @Test
    void manyHolesDoNotMultiply() {
        String text = "f(" + "a, ".repeat(2000) + "a) z";
        String holes = "abcdefghijklmnop".replaceAll("[a-z]", "\\$\\$\\$$0, ");
        assertThat(run("c", text, "replace `f(" + holes + "z)` ''")).isEqualTo(text);
        assertThatThrownBy(() -> run("c", text, "replace `f(" + holes + holes + "z)` ''"))
                .hasMessageContaining("takes too long in line 1");
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> run("c", "f(".repeat(20_000), "find `f($a)`"))
                .hasMessageContaining("nested more than 10000 deep");
        assertThatThrownBy(() -> run("c", "", "replace `f($a)` '${b}'"))
                .hasMessageContaining("no group 'b' in `f($a)`");
        assertThatThrownBy(() -> run("c", "", "find `get$a`")).hasMessageContaining("only part of a word");
        assertThatThrownBy(() -> run("c", "f(\"$a\")", "replace `f(\"$a\")` '${a}'"))
                .hasMessageContaining("where it is no hole");
        assertThatThrownBy(() -> run("c", "", "find `f(")).hasMessageContaining("no closing `");
        assertThatThrownBy(() -> run("c", "", "find `f` + /a/")).hasMessageContaining("cannot be joined");
    }

    @Test
    void aLongTextIsMatchedToItsEnd() {
        String line = "a.b(c).d = a.b(c).d + 1; /* x */ e(f);\n";
        assertThat(run("c", line.repeat(3000), "replace `$x = $x + 1` '${x}++'; replace `e($y)` '${y}'"))
                .isEqualTo("a.b(c).d++; /* x */ f;\n".repeat(3000));
    }

    static String run(String language, String text, String script) {
        return Scripted.run(State.of(Text.of(text), Ending.LF, Languages.BUILT_IN.require(language)), script)
                .text()
                .toString();
    }

    @Test
    void aPatternMayEndInAnOperatorWhateverItsLength() {
        for (int names = 1; names < 70; names++) {
            String code = "a, ".repeat(names) + "b*";
            State state = State.of(Text.of(code + "c;"), Ending.LF, Languages.BUILT_IN.named("c"));
            assertThat(Scripted.run(state, "replace `" + code + "` \"\"").text())
                    .hasToString("c;");
        }
    }
}
