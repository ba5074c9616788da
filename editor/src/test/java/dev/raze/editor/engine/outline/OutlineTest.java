package dev.raze.editor.engine.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.LanguageKey;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Text;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
    @Test
    void javaDefinitionsAreToldFromCallsHoweverTheyAreLaidOut() {
        assertThat(outline("java", """
                /* class Ghost {} */
                public final class Café<T> {
                    Café(int a) {}
                    @Override
                    public Map<String, int[]> total(
                            int a, // first (
                            int b) throws IOException {
                        if (ready(a)
                                && more(b)) {
                            return total(1, 2);
                        }
                        String s = "void ghost() {";
                    }
                    interface Part { }
                }
                """))
                .containsExactly(
                        "class Café", "constructor Café in Café", "method total in Café", "interface Part in Café");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            c | static int~main(void)~{~    if (a) {~}~int declared(void);~typedef int id; | function main, type id
            cpp | class A : B {~  A()~    : a_(1),~      b_(2) {}~};~int A::f() const { | class A, function A in A, function A::f
            csharp | class A {~  int F(int a) => G(a);~  void H() {~    return G(1); | class A, method F in A, method H in A
            go | type T struct {~}~func (t *T) Do() {~}~func main() { | type T, method Do, function main
            rust | pub struct S;~impl<T> D for S {~    pub(crate) async fn f() {} | struct S, impl D for S, function f in D for S
            python | "def ghost():"~class A:~    async def f(self):~def g(): | class A, function f in A, function g
            javascript | const f = async (a) => {~  if (a) {~};~class A {~  #g() { | function f, class A, method #g in A
            typescript | export interface I {~  f(a: number): void;~}~type T = 1; | interface I, method f in I, type T
            shell | f() {~  for ((i=0;;)); do~}~function g { | function f, function g
            ruby | module M~  def self.ok?(a) | module M, method ok? in M
            html | <script>~function f() {}~</script> | function f
            markdown | # One~~## Two~text~Three~=== | heading # One, heading ## Two, heading Three
            yaml | a:~  b: 1~  c: [{d: 2}] | key a, key a.b, key a.c, key a.c[0].d
            json | {"a": 1, "b": | key a
            """)
    void eachLanguageHasItsOwnRules(String language, String lines, String expected) {
        for (String ending : List.of("\n", "\r\n")) {
            assertThat(String.join(", ", outline(language, lines.replace("~", ending))))
                    .isEqualTo(expected);
        }
    }

    @Test
    void theExamplesInProseHaveNoSymbols() {
        assertThat(outline("markdown", "# A\n```python\n# no\ndef f():\n```\n```\n# no\n```\n## B `c` (d)\n"))
                .containsExactly("heading # A", "heading ## B `c` (d)");
    }

    @Test
    void aRuleWithNoNameIsRefused() {
        assertThatThrownBy(() -> LanguageKey.SYMBOLS.check(List.of("function def \\w+")))
                .hasMessageContaining("a regex with a group");
    }

    private static List<String> outline(String language, String text) {
        Syntax syntax =
                SyntaxIndex.forScript(Languages.BUILT_IN.named(language)).exact(Text.of(text), Progress.NONE);
        return Outline.of(syntax, Progress.NONE).stream()
                .map(one -> one.kind() + " " + one.name() + (one.container().isEmpty() ? "" : " in " + one.container()))
                .toList();
    }
}
