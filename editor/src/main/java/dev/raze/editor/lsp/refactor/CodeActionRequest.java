package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.lsp.diagnostics.PlacedDiagnostic;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.Positions;
import dev.raze.editor.lsp.protocol.ServerSession;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Asks what a server can do at the selection, and about the diagnostics there. */
final class CodeActionRequest {
    /** The preferred ones, then the other fixes, then the rest. */
    static final Comparator<CodeAction> ORDER = Comparator.comparing(
                    (CodeAction one) -> !Boolean.TRUE.equals(one.getIsPreferred()))
            .thenComparing(one -> !kindOf(one).equals(CodeActionKind.QuickFix));

    private static final int MOST_ACTIONS = 500;

    private CodeActionRequest() {}

    /** Gives those that can be carried out. */
    static <T> CompletableFuture<List<T>> send(
            ServedBuffer served, List<PlacedDiagnostic> diagnostics, Function<CodeAction, T> as) {
        return served.request(
                subject -> {
                    subject.session().require(Capability.CODE_ACTION, "offer code actions");
                    return subject.session().documents().codeAction(params(subject, diagnostics));
                },
                (subject, reply) -> usable(reply, subject.session())
                        .sorted(ORDER)
                        .limit(MOST_ACTIONS)
                        .map(as)
                        .toList());
    }

    static Stream<CodeAction> usable(@Nullable List<Either<Command, CodeAction>> reply, ServerSession session) {
        return Stream.ofNullable(reply)
                .flatMap(List::stream)
                .filter(Objects::nonNull)
                .map(either -> either.map(CodeActionRequest::fromCommand, action -> action))
                .filter(action -> isUsable(action, session));
    }

    /** The first part of its kind, as "refactor" is of "refactor.extract"; or nothing. */
    static String kindOf(CodeAction action) {
        return Objects.requireNonNullElse(action.getKind(), "").split("\\.", 2)[0];
    }

    /** Whether the server has left the edit to be asked for, once the action is chosen. */
    static boolean needsResolving(CodeAction action, ServerSession session) {
        Either<Boolean, CodeActionOptions> provider = session.capabilities().getCodeActionProvider();
        return action.getEdit() == null
                && (action.getCommand() == null || action.getData() != null)
                && provider.isRight()
                && Boolean.TRUE.equals(provider.getRight().getResolveProvider());
    }

    /** Servers offer a fix only for a range that meets its diagnostic, so a cursor beside one stands for it. */
    private static CodeActionParams params(ServedBuffer.Subject subject, List<PlacedDiagnostic> diagnostics) {
        Selection asked = subject.selection();
        if (asked.from() == asked.to()
                && !diagnostics.isEmpty()
                && !diagnostics.get(0).touches(asked.from(), asked.to())) {
            asked = Selection.of(diagnostics.get(0).from(), diagnostics.get(0).to());
        }
        Positions positions = subject.positions();
        CodeActionContext context = new CodeActionContext(
                diagnostics.stream().map(one -> one.at(positions)).toList());
        context.setTriggerKind(CodeActionTriggerKind.Invoked);
        return new CodeActionParams(subject.id(), positions.range(asked.from(), asked.to()), context);
    }

    private static CodeAction fromCommand(Command command) {
        CodeAction action = new CodeAction(command.getTitle());
        action.setCommand(command);
        return action;
    }

    private static boolean isUsable(CodeAction action, ServerSession session) {
        return action.getDisabled() == null
                && (action.getEdit() != null
                        || needsResolving(action, session)
                        || (action.getCommand() != null
                                && session.runs(action.getCommand().getCommand())));
    }
}
