package dev.raze.editor.lsp.assist;

import dev.raze.editor.display.view.Popup;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.ServerSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;

/** Asks for the signature of the call at the cursor, and makes rows of it with the present parameter marked. */
final class SignatureRequest {
    private static final int MOST_ROWS = 4;
    private static final int WIDEST = 78;

    private SignatureRequest() {}

    static boolean isTrigger(ServerSession session, String typed) {
        SignatureHelpOptions options = session.capabilities().getSignatureHelpProvider();
        return options != null
                && options.getTriggerCharacters() != null
                && options.getTriggerCharacters().contains(typed);
    }

    static CompletableFuture<List<Popup.Row>> send(ServedBuffer served, int screenWidth) {
        return served.request(
                subject -> {
                    subject.session().require(Capability.SIGNATURE_HELP, "show signatures");
                    return subject.session()
                            .documents()
                            .signatureHelp(new SignatureHelpParams(subject.id(), subject.cursor()));
                },
                (subject, help) -> help == null || help.getSignatures().isEmpty()
                        ? List.of()
                        : rows(help, Math.max(1, Math.min(WIDEST, screenWidth - 2))));
    }

    private static List<Popup.Row> rows(SignatureHelp help, int width) {
        List<SignatureInformation> all = help.getSignatures();
        int index = Objects.requireNonNullElse(help.getActiveSignature(), 0);
        index = index >= 0 && index < all.size() ? index : 0;
        SignatureInformation signature = all.get(index);
        Integer active =
                signature.getActiveParameter() != null ? signature.getActiveParameter() : help.getActiveParameter();
        Selection marked = parameter(signature, Objects.requireNonNullElse(active, 0));
        String label = signature.getLabel().replaceAll("\\s", " ")
                + (all.size() > 1 ? "  (" + (index + 1) + " of " + all.size() + ")" : "");

        List<Popup.Row> rows = new ArrayList<>();
        for (int from = 0, to; from < label.length() && (rows.size() < MOST_ROWS || from < marked.to()); from = to) {
            to = Math.min(label.length(), from + width);
            int space = label.lastIndexOf(' ', to - 1);
            to = to < label.length() && space > from ? space + 1 : to;
            int start = from;
            List<Integer> matched = IntStream.range(from, to)
                    .filter(i -> i >= marked.from() && i < marked.to())
                    .mapToObj(i -> i - start)
                    .toList();
            rows.add(new Popup.Row(label.substring(from, to), matched, "", false));
        }
        return rows.subList(Math.max(0, rows.size() - MOST_ROWS), rows.size());
    }

    /** The chars of the label that a parameter takes. One that is given as text is looked for after those before it. */
    private static Selection parameter(SignatureInformation signature, int index) {
        List<ParameterInformation> parameters = Objects.requireNonNullElse(signature.getParameters(), List.of());
        String label = signature.getLabel();
        Selection found = Selection.at(label.indexOf('(') + 1);
        for (int i = 0; i <= index && index < parameters.size(); i++) {
            int after = (int) found.to();
            found = parameters
                    .get(i)
                    .getLabel()
                    .map(
                            name -> {
                                int at = label.indexOf(name, after);
                                return at < 0 ? Selection.at(after) : Selection.of(at, (long) at + name.length());
                            },
                            range -> Selection.of(range.getFirst(), range.getSecond()));
        }
        return found;
    }
}
