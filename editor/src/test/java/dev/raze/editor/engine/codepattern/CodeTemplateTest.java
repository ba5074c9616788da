package dev.raze.editor.engine.codepattern;

import static dev.raze.editor.engine.codepattern.CodePatternTest.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.scripts.interpreter.Printer;
import dev.raze.editor.scripts.interpreter.ScriptSummary;
import dev.raze.editor.scripts.interpreter.Scripted;
import dev.raze.editor.scripts.interpreter.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeTemplateTest {
    /** A pilcrow stands for a line break, and an arrow for a tab. */
    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            c      │ twice($a)       │ $a * 2             │ twice(x + 1); twice(y); z / twice(y); -twice(y)  │ (x + 1) * 2; y * 2; z / (y * 2); -(y * 2)
            c      │ sub($a, $b)     │ $a - $b            │ sub(a - b, c - d); sub(a ? b : c, d * e)         │ a - b - (c - d); (a ? b : c) - d * e
            c      │ neg($a)         │ -$a                │ neg(-a); neg(!a); neg(a[1]); neg(a).b            │ -(-a); -!a; -a[1]; (-a).b
            js     │ id($a)          │ $a                 │ id(a + b) * c; x = id(a + b); id(x => x)(1)      │ (a + b) * c; x = a + b; (x => x)(1)
            js     │ str($a)         │ $a.s()             │ str(await a); str(1); str(new A()); str(a?.b)    │ (await a).s(); (1).s(); new A().s(); a?.b.s()
            python │ len($a) == 0    │ not $a             │ len(a or b) == 0 and len(c) == 0                 │ not (a or b) and not c
            python │ ok($a)          │ $a == 1            │ ok(a < b); ok(not a); ok(a) == b                 │ (a < b) == 1; (not a) == 1; (a == 1) == b
            python │ $s.join($x)     │ join($x, $s)       │ s.join(a for a in b)                             │ join((a for a in b), s)
            python │ $a = $b         │ $a = f($b)         │ a = 1, 2                                         │ a = f((1, 2))
            python │ id($a)          │ $a                 │ x = id(a +¶  b)                                  │ x = (a +¶  b)
            ts     │ Array<$t>       │ $t[]               │ let a: Array<A | B>, b: Array<C<D>>              │ let a: (A | B)[], b: C<D>[]
            python │ f($$$a)         │ g($$$a, z)         │ f(); f(1); f(1,)                                 │ g(z); g(1, z); g(1, z)
            python │ f($$$)          │ g(z, $$$)          │ f(); f(1, 2)                                     │ g(z); g(z, 1, 2)
            python │ f($$$a)         │ g($$$a)            │ f(¶  a,  # b¶); f(  # c¶)                        │ g(¶  a,  # b¶); g(# c¶)
            python │ f($$$a)         │ g($$$a, z)         │ f(¶  a,  # b¶)                                   │ g(¶  a,  # b¶  z)
            python │ f($$$a)         │ g(z, $$$a)         │ f(a  # b¶)                                       │ g(z, a  # b¶)
            shell  │ rm $$$a         │ rm -v $$$a -- "$$x" │ rm¶rm a b                                       │ rm -v -- "$x"¶rm -v a b -- "$x"
            python │ f($a)           │ try:¶    g($a)¶end │ if a:¶  f([¶    1,¶  ], )¶  b                    │ if a:¶  try:¶    g([¶      1,¶    ])¶  end¶  b
            python │ f($a)           │ if b:¶  g($a)      │ if a:¶→f('''¶→x''')                              │ if a:¶→if b:¶→→g('''¶→x''')
            go     │ for { $$$b }    │ ¶  do(func() {¶    $$$b¶  })¶  x() │ {¶→for {¶→→// a¶→→b()¶→→c() // d¶→}¶} │ {¶→do(func() {¶→→// a¶→→b()¶→→c() // d¶→})¶→x()¶}
            go     │ for { $$$b }    │ do({ $$$b })       │ for {¶→b() // c¶}                                │ do({ b() // c¶})
            swift  │ f($a, $b)       │ g($b, $a)          │ f(1, x)                                          │ g(x, 1)
            """)
    void aTemplateMeansWhatItSays(String language, String pattern, String template, String before, String after) {
        String script = spelled("replace `" + pattern + "` `" + template + "`");
        assertThat(run(language, spelled(before), script)).isEqualTo(spelled(after));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '│', quoteCharacter = '§', textBlock = """
            python │ where bare                      │ def f(a): x.f(a); «f(a)»; await «f(a)»
            js     │ where bare                      │ class A { f(a) { x?.f(a); if («f(a)») { «f(a)» } } }; function f(a) {}
            c      │ where bare                      │ char *f(a); int f(a) { x->f(a); return 2 * «f(a)»; }
            go     │ where bare                      │ func (r T) f(a) { if «f(a)» { go «f(a)» } }
            swift  │ where bare                      │ func f(a) { x.f(a); «f(a)» }
            python │ where $a /^"/                   │ f(g(«f("a")»)); f(b)
            python │ where not $a /b/ where $a "A"i  │ «f(a)»; f(ab); f(c)
            python │ where $a /^$/                   │ «f()»; f(a)
            """)
    void aConditionKeepsSomeMatches(String language, String conditions, String marked) {
        String text = marked.replaceAll("[«»]", "");
        assertThat(run(language, text, "replace `f($$$a)` '«$0»' " + conditions))
                .isEqualTo(marked);
        assertThat(run(language, text, "each `f($$$a)` " + conditions + " { insert '«' + $selection + '»' }"))
                .isEqualTo(marked);
    }

    @Test
    void newLinesTakeTheTextsEnding() {
        State start = State.of(Text.of("  f(a)\r\n"), Ending.CRLF, Languages.BUILT_IN.require("c"));
        assertThat(Scripted.run(start, "replace `f($a)` `g($a);\n\nh($a)`").text())
                .hasToString("  g(a);\r\n\r\n  h(a)\r\n");
    }

    @Test
    void stringsJoinATemplateAsPlainCode() {
        assertThat(run("c", "f(a) f(b)", "replace 'f' + `($a)` '$g' + `($a)` where $a /b/"))
                .isEqualTo("f(a) $g(b)");
    }

    @Test
    void templatesAndConditionsArePrintedAsTheyWereWritten() {
        String script =
                "replace `f($a)` `g(``$a``)` where bare where not $a /x/i\neach $n + `($a)` where $a \"y\" { upper }\n";
        assertThat(Printer.print(Scripted.parse(script))).isEqualTo(script);
    }

    @Test
    void mistakesAreNamedBeforeAnyTextIsRead() {
        assertThatThrownBy(() -> Scripted.parse("replace `f($a)` `g($b)`")).hasMessageContaining("no hole $b");
        assertThatThrownBy(() -> Scripted.parse("replace /a/ `b`")).hasMessageContaining("needs a code pattern");
        assertThatThrownBy(() -> Scripted.parse("find /a/ where bare")).hasMessageContaining("needs a code pattern");
        assertThatThrownBy(() -> Scripted.parse("find `f($a)` where $b /x/")).hasMessageContaining("no hole $b");
        assertThatThrownBy(() -> Scripted.parse("find `f($a)` where a")).hasMessageContaining("where takes bare");
        assertThat(ScriptSummary.of(Scripted.parse("replace `f($a)` 'g($a, $b)'"), Macros.standard(Scripts.registry()))
                        .hints())
                .singleElement()
                .asString()
                .contains("backticks, or write ${a}");
    }

    private static String spelled(String marked) {
        return marked.replace('¶', '\n').replace('→', '\t');
    }
}
