package dev.raze.editor.engine.codepattern;

import static dev.raze.editor.engine.codepattern.CodePatternTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.scripts.interpreter.Runner;
import dev.raze.editor.scripts.interpreter.Scripted;
import dev.raze.editor.scripts.interpreter.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeStructureTest {
    /** The text marks each match with «», and a pilcrow stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            python │ $a + $b            │ «a * b + c ** -d + e» == f; x = «-a + b»
            python │ $a * $b            │ a + «b * c» + d; f(*a, *b)
            python │ $a ** $b           │ -«a ** b ** c»
            python │ $a < $b            │ a < b < c; «a < b» and c
            python │ $a in $b           │ [x for x in y if «x in z»]; a not in b
            python │ not $a             │ a is not b; «not a == b» or c
            python │ $a is $b           │ a is not b; «a is b»
            python │ len($a) == 0       │ len(a) + len(b) == 0; «len(a) == 0»; x.«len(a) == 0»
            python │ $a = $a + $b       │ f(n=n + 1)¶«n = n + 1»¶m, n = n + 1, 2¶if n: «n = n + 1»
            python │ timeout=$t         │ f(«timeout=a + 1», b)
            python │ $a = $b            │ «a, b = b, a»¶f(c=1)
            python │ $a if $c else $b   │ if x:¶  n = «1 if a else 2»¶[x for x in y if z]
            python │ return $$$v        │ def f():¶  «return a, (b,¶ c)»¶  «return»¶g()
            python │ if $c: $$$b        │ «if a:¶  b¶  c»¶d
            python │ f(($a))            │ f((a,)); «f((a))»
            python │ $s.format($$$)     │ («"a"¶ "b".format(x)»)
            js     │ $a === $b          │ «typeof a === "x"» && «!b === c + 1»
            js     │ $a.push($b)        │ a?.push(b); «a?.b.push(c)»; «new A().push(1)»
            js     │ const $n = $v      │ «const a = b ? c¶ : d»¶«const f = async (x) => x + 1»¶«const g = function () {}»;
            js     │ $a => $b           │ f(async x => 1, «(y) => y + 1»)
            go     │ $a.($t)            │ switch a.(type) { default: «a.(T)» }
            js     │ $a[$b]             │ a?.[1]; «a?.b[1]»
            c      │ $a[$b]             │ char a[8]; char *b[2] = {«c[1]»};
            c      │ $a[$b]             │ char a[8], b[4] = {0, «c[1]»}, *d[2], **e[3]; «a[0]» = 1, «b[0]» = 2; int f = g(1, «h[2]»), i[2];
            c      │ $a[$b]             │ void f(void) {}¶x = 1, «y[1]» = 2;¶#define X 1, «z[1]»
            cpp    │ $a == $b           │ a bitand «b == c»; «compl a == b» xor c
            cpp    │ $a && $b           │ «a not_eq b bitor c && d»
            java   │ $a && $b           │ if («a instanceof List<T> t && t.b») f(«a instanceof B b && c»);
            csharp │ $a && $b           │ f(«a is > 0 and < 5 or 9 && b», «a is not T t && c», «(a) < b && c»);
            rust   │ !$a                │ #![a]¶#![b]¶fn f() { m!(«!a») }
            rust   │ $a + $b            │ fn f<T: A + B>(a: impl A + B) where T: A + B { let c: Box<dyn A + B> = «a + b»; }
            rust   │ $a + $b            │ trait X { type A: ?Sized + B; type C: D + E; }¶impl<T> A for B<T> where T: ?Sized + C, U: D + E {}
            rust   │ $a + $b            │ impl A for B { fn f() { for i in «a + 1» { g(«b? + 1», S { c: «c + 1» }) } } }
            rust   │ $a + Send          │ let c: Box<«dyn A + Send»>;
            ruby   │ $a && $b           │ «defined?(a) && b»
            shell  │ $a && $b           │ cat <<E &&¶x¶E¶b
            js     │ $a > $b            │ a >> b; a >>> b; x => y; «a >> 1 > b»
            js     │ if ($c) { f($a) }  │ «if (a) { f(b); }»
            js     │ $a / $b            │ x = <a b={«c / d»} />
            ts     │ $a < $b            │ let a: Map<K, V> = f<T>(«b < c»)
            ts     │ $c ? $a : $b       │ type A<T> = T extends B<infer U> ? U : T extends C | D ? 1 : 2; f(«a.extends ? b : c»)
            ts     │ $c ? $a : $b       │ type R<T> = T extends (a: A) => infer U ? U : never; let g = () => «a ? b : c»
            ts     │ $c ? $a : $b       │ type N<T> = T extends abstract new () => any ? 1 : 2; class A extends («a ? B : C») {}
            ts     │ $c ? $a : $b       │ interface A { get?(): T; set?(v: T): void }; f(«a?(b):c», «a ? (b) : c»)
            ts     │ $t[]               │ let a: A & «B<C>[]»
            ts     │ const $n = $v      │ «const f = (a): B<C> => a + 1»; «const g: T = 1»
            go     │ $a != nil          │ if e := f(); «e != nil» && «*p != nil» { g() }
            go     │ $a := $b           │ «a, b := []int{1}, func() T { return c }()»¶for i := range d {}
            go     │ $a + $b            │ «a << 1 + b» | c
            rust   │ $a | $b            │ f(|a| «a | b», |c, d| c)
            rust   │ $a.map($f)         │ «<T as P>::parse().map(g)»; &«a?.map(g)»; x = «match a { _ => b }.map(g)»;
            rust   │ $a as usize        │ 1 + «*a as usize» * 2
            c      │ $a == NULL         │ if («*argv == NULL») x = «(char *) p == NULL»;
            c      │ $a * $b            │ T * p; void f(T *a, int * b) { if (a) *p = «a * b»; }
            c      │ $a & $b            │ «a & b == c»; f(&a)
            c      │ $a - $b            │ #define F(a) -a¶x = 1e-5 * (int) -y;
            cpp    │ $a < $b            │ std::vector<int> v; cout << («a < b»);
            java   │ $a < $b            │ static <T> boolean f(List<T> a) { return «a.size() < 1»; }
            java   │ $a + $b            │ f(x -> «(int) x + 1», «new int[] {1}.length + 2»);
            kotlin │ $a ?: $b           │ val x = «a?.b ?: c + 1» > 2¶«f { a }¶  ?: return»
            kotlin │ $a + $b            │ a to «b + c»¶+d
            csharp │ $a ?? $b           │ int? x = «a?[0] ?? b?.c ?? d»;
            ruby   │ $a.to_s            │ puts «@a.to_s», «:b.to_s»¶«a.map do |x| x end.to_s»
            ruby   │ $a ||= $b          │ «@a ||= f 1, 2» if c¶«b ||= if c then d else e end»¶x = («a[1] ||= []»)
            ruby   │ return $$$v        │ «return a, b» if c
            php    │ $a . $b            │ echo «$a->b . $c + 1» == 2;
            php    │ !$a                │ «!$a instanceof B» && $c;
            lua    │ $a .. $b           │ x = «#a + 1 .. b:c() .. d» == e
            lua    │ local $n = $v      │ «local f = function() if a then b() end end» g()
            sql    │ $a and $b          │ select 1 where «a between 1 and 2 and not b = 3» or c
            sql    │ $a = $b            │ select * from t where «t.a || 'x' = case when c then 1 end» order by a
            shell  │ cd $a              │ «cd ${D}/x»; gzip -cd f; x=`«cd "$a"/b»`
            shell  │ rm -f $$$r         │ «rm -f a 2>&1» && b¶/bin/«rm -f c»¶d
            shell  │ [ $a = $b ]        │ «[ "$a" = x$b ]» && [ a = b -o c = d ] && «[ ! a = b ]»
            shell  │ echo $a            │ echo >&2 a; «echo a» >&2
            ruby   │ raise $e, $m       │ raise E.new a, b¶«raise E, a + b» if c
            shell  │ $a | grep $b       │ x && «cat a b | grep c»
            shell  │ $a || $b           │ if «a ||¶ ! b c»; then d; fi
            yaml   │ tag: $v            │ «tag: 1.4-rc, b» # c¶my-tag: 1¶a: {«tag: x y», b: 1}¶b:¶  «tag:¶  - 1¶  - 2»¶  c: 3¶tag:¶d: 1
            md     │ $a + $b            │ a¶```js¶«x * y + z»¶```¶b
            swift  │ $a == $b           │ x + «y == z» * 2
            """)
    void aPatternMatchesWholeExpressions(String language, String pattern, String marked) {
        String wanted = marked.replace('¶', '\n');
        assertThat(run(language, wanted.replaceAll("[«»]", ""), "replace `" + pattern + "` '«$0»'"))
                .isEqualTo(wanted);
    }

    @Test
    void aSearchFromAnywhereReadsTheStatementAroundIt() {
        String filler = "    x = y\n".repeat(5000);
        String text = "def f():\n" + filler + "    z = (b +\n  len(a) == 0)\n" + filler + "    z = (\n  len(a) == 0)\n";
        assertThat(run("python", text, "replace `len($a) == 0` `not $a`"))
                .isEqualTo(text.replace("(\n  len(a) == 0", "(\n  not a"));
    }

    @Test
    void aLongLineWithNoStatementsStillHasWholeWords() {
        String items = "[" + "1,".repeat(20_000);
        assertThat(run("js", items + "neq(a),eq(b)]", "replace `eq($a)` `$a`")).isEqualTo(items + "neq(a),b]");
    }

    @Test
    void anyTokensAreReadToTheirEnd() {
        List<String> tokens =
                List.of(("a b 1 ( ) [ ] { } < > , ; : ? . = + - * & | ! => -> \"s\" \n \n # @ ` if else do end for in"
                                + " function func new lambda return case not")
                        .split(" ", -1));
        Random random = new Random(7);
        for (String language :
                "python js ts go rust c cpp java kotlin csharp ruby php lua shell sql yaml".split(" ", -1)) {
            for (int round = 0; round < 20; round++) {
                StringBuilder text = new StringBuilder();
                random.ints(60, 0, tokens.size())
                        .forEach(i -> text.append(tokens.get(i)).append(random.nextBoolean() ? " " : ""));
                for (String pattern : List.of("$a + $b", "$a.$b", "a $$$r", "$a = $b", "($$$a)", "$a")) {
                    assertThat(run(
                                    language,
                                    text.toString(),
                                    "replace `" + pattern + "` '$0'; try { replace `" + pattern + "` `" + pattern
                                            + "`; fail 'back' }"))
                            .as("%s in %s", pattern, language)
                            .isEqualTo(text.toString());
                }
            }
        }
    }

    @Test
    void whatIsLeftBehindOrLeftAloneIsSaid() {
        assertThat(notes("python", "return a and b\nreturn c + d\n", "replace `return $v` `return f($v)`"))
                .singleElement()
                .asString()
                .contains("write $$$v");
        assertThat(notes("python", "return a.b\n", "replace `return $v` `return f($v)`"))
                .isEmpty();
        assertThat(notes("c", "x;\nx = (a) *b;", "replace `$a * $b` `f($a, $b)`"))
                .singleElement()
                .asString()
                .contains("line 2 is left alone");
        assertThat(run("ruby", "a -1; a - 1", "replace `$a - $b` `f($a, $b)`")).isEqualTo("a -1; f(a, 1)");
    }

    private static List<String> notes(String language, String text, String script) {
        List<String> notes = new ArrayList<>();
        new Runner(Macros.standard(Scripts.registry()), Progress.NONE)
                .warningTo(warning -> notes.add(warning.message()))
                .run(Scripted.parse(script), State.of(Text.of(text), Ending.LF, Languages.BUILT_IN.require(language)));
        return notes;
    }
}
