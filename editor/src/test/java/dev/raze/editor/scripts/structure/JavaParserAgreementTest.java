package dev.raze.editor.scripts.structure;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Scripted;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds strings, brackets and code patterns to the JDK's parser, on this project's sources or those of -Djava.sources. */
class JavaParserAgreementTest {
    private static final List<ParsedFile> FILES = new ArrayList<>();

    /** A file, and the nodes of its tree with the outer ones first. */
    private record ParsedFile(
            String name, String source, State state, List<Tree> nodes, Function<Tree, Selection> place) {
        String code(Tree node) {
            return source.substring(
                    (int) place.apply(node).from(), (int) place.apply(node).to());
        }

        List<Selection> selected(String script) {
            State after = Scripted.run(state, "try { " + script + " }");
            return after.selections().hasText() ? after.selections().all() : List.of();
        }
    }

    @BeforeAll
    static void parse() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        Path folder = Path.of(System.getProperty("java.sources", "src/main/java"));
        try (Stream<Path> paths = Files.walk(folder);
                StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            List<Path> sources =
                    paths.filter(path -> path.toString().endsWith(".java")).toList();
            // Without the option, the parser joins "a" + "b" into one literal.
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    files,
                    problem -> {},
                    List.of("-XDallowStringFolding=false"),
                    null,
                    files.getJavaFileObjectsFromPaths(sources));
            for (CompilationUnitTree unit : task.parse()) {
                FILES.add(parsed(unit, Trees.instance(task).getSourcePositions()));
            }
        }
    }

    @Test
    void theStringsAreTheLiterals() {
        for (ParsedFile file : FILES) {
            assertThat(file.selected("select-strings"))
                    .as(file.name)
                    .containsExactlyInAnyOrderElementsOf(file.nodes.stream()
                            .filter(node -> node instanceof LiteralTree literal
                                    && (literal.getValue() instanceof String
                                            || literal.getValue() instanceof Character))
                            .map(file.place)
                            .distinct()
                            .toList());
        }
    }

    @Test
    void aBlocksBracesMatchAndASelectionExpandsToThem() {
        for (ParsedFile file : FILES) {
            for (Tree node : file.nodes) {
                if (node instanceof BlockTree block && !block.isStatic()) {
                    Selection place = file.place.apply(node);
                    assertThat(file.state.syntax(Progress.NONE).partner(place.to() - 1))
                            .as(file.name)
                            .isEqualTo(place.from());
                    State inside = file.state.select(Selections.of(Selection.of(place.from() + 1, place.to() - 1)));
                    assertThat(Scripted.run(inside, "expand-selection")
                                    .selections()
                                    .primary())
                            .as(file.name)
                            .isEqualTo(place);
                }
            }
        }
    }

    @Test
    void theHolesOfACallAreItsReceiverAndItsArguments() {
        int count = 0;
        for (ParsedFile file : FILES) {
            StringBuilder expected = new StringBuilder();
            int done = 0;
            for (MethodInvocationTree call : callsOf("add", file)) {
                Selection place = file.place.apply(call);
                if (place.from() >= done) {
                    Tree receiver = ((MemberSelectTree) call.getMethodSelect()).getExpression();
                    expected.append(file.source, done, (int) place.from());
                    expected.append("<" + file.code(call.getArguments().get(0)) + " to " + file.code(receiver) + ">");
                    done = (int) place.to();
                    count++;
                }
            }
            assertThat(Scripted.run(file.state, "replace `$list.add($item)` '<${item} to ${list}>'")
                            .text()
                            .toString())
                    .as(file.name)
                    .isEqualTo(expected + file.source.substring(done));
        }
        assertThat(count).isGreaterThan(100);
    }

    private static List<MethodInvocationTree> callsOf(String method, ParsedFile file) {
        return file.nodes.stream()
                .filter(MethodInvocationTree.class::isInstance)
                .map(MethodInvocationTree.class::cast)
                .filter(call -> call.getMethodSelect() instanceof MemberSelectTree member
                        && member.getIdentifier().contentEquals(method))
                .filter(call -> call.getArguments().size() == 1)
                .sorted(Comparator.comparingLong(call -> file.place.apply(call).from()))
                .toList();
    }

    private static ParsedFile parsed(CompilationUnitTree unit, SourcePositions positions) throws IOException {
        // The parser counts characters and we count bytes, so all but ASCII gives way.
        String source = unit.getSourceFile()
                .getCharContent(true)
                .chars()
                .collect(
                        StringBuilder::new,
                        (ascii, value) -> ascii.append(value < 0x80 ? (char) value : 'x'),
                        StringBuilder::append)
                .toString();
        List<Tree> nodes = new ArrayList<>();
        new TreeScanner<Void, Void>() {
            @Override
            public Void scan(Tree node, Void unused) {
                if (node != null && positions.getEndPosition(unit, node) >= 0) {
                    nodes.add(node);
                }
                return super.scan(node, null);
            }
        }.scan(unit, null);
        return new ParsedFile(
                unit.getSourceFile().getName(),
                source,
                State.of(Text.of(source), Ending.LF, Languages.BUILT_IN.require("java")),
                nodes,
                node -> Selection.of(positions.getStartPosition(unit, node), positions.getEndPosition(unit, node)));
    }
}
