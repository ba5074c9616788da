package dev.raze.editor.workbench.keys;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.interpreter.Parser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which script each key runs. A script is parsed when its key is first pressed, so starting needs no parser. */
public final class Keymap {
    /** In the order that help lists them, where the first key for a command is the one that hints name. */
    private static final String STANDARD = """
            ctrl-s save
            ctrl-q quit
            ctrl-w close
            ctrl-o find-file
            ctrl-p palette
            ctrl-e palette
            f1 help
            ctrl-z undo
            ctrl-y redo
            ctrl-shift-z redo
            ctrl-c copy
            ctrl-x cut
            ctrl-v paste
            ctrl-alt-c copy-path
            ctrl-a select-all
            ctrl-f search
            f3 search-next
            shift-f3 search-previous
            ctrl-r search-replace
            alt-f search-project
            ctrl-shift-f search-project
            f4 search-results
            shift-f4 edit-results
            ctrl-shift-t reopen-closed
            alt-r replace-in-project
            ctrl-shift-h replace-in-project
            alt-v review
            ctrl-g goto-line
            ctrl-d select-next-match
            alt-d select-all-matches
            alt-x skip-match
            esc cancel
            f5 run-again
            shift-f5 stop-run
            f9 next-result
            shift-f9 previous-result
            f7 record
            f8 play-recording
            shift-f8 play-recording-on-lines
            alt-end follow
            alt-/ add-filter
            alt-? remove-filter
            alt-h history
            alt-n next-change
            alt-p previous-change
            alt-g next-git-change
            alt-shift-g previous-git-change
            alt-shift-c git-changes
            ctrl-shift-g git-changes
            alt-shift-s stage-change
            alt-shift-u unstage-change
            alt-b blame
            alt-shift-b show-commit
            alt-< copy-to-left
            alt-> copy-to-right
            alt-= toggle-equal-lines
            alt-c next-conflict
            alt-1 take-ours
            alt-2 take-theirs
            alt-3 take-both
            ctrl-n new
            alt-o open
            alt-s save-as
            ctrl-shift-s save-as
            ctrl-b pick-buffer
            ctrl-pgdn next-buffer
            alt-. next-buffer
            ctrl-pgup previous-buffer
            alt-, previous-buffer
            ctrl-\\ split-right
            alt-- split-down
            f6 next-pane
            alt-w close-pane
            ctrl-alt-right widen-pane
            ctrl-alt-left narrow-pane
            alt-pgdn heighten-pane
            alt-pgup shorten-pane
            alt-e focus-file-tree
            ctrl-shift-e focus-file-tree
            alt-z toggle soft-wrap
            ctrl-space complete
            ctrl-/ toggle-comment
            alt-shift-f format
            alt-q reflow
            alt-k toggle-fold
            alt-shift-k toggle-all-folds
            ctrl-shift-[ fold
            ctrl-shift-] unfold
            ctrl-l select-line
            ctrl-k delete-line
            ctrl-u duplicate-line
            ctrl-enter insert-line-below
            alt-a insert-line-below
            ctrl-shift-enter insert-line-above
            alt-shift-a insert-line-above
            alt-j join-lines
            alt-up move-line-up
            alt-down move-line-down
            alt-shift-up add-cursor-above
            ctrl-alt-up add-cursor-above
            alt-shift-down add-cursor-below
            ctrl-alt-down add-cursor-below
            alt-l split-into-lines
            ctrl-] matching-bracket
            f12 goto-definition
            ctrl-f12 goto-implementation
            shift-f12 find-references
            alt-y symbols
            ctrl-shift-o symbols
            alt-shift-y project-symbols
            alt-i hover
            f2 rename-symbol
            alt-enter code-actions
            ctrl-. code-actions
            alt-m diagnostics
            ctrl-shift-m diagnostics
            f10 next-diagnostic
            alt-f8 next-diagnostic
            shift-f10 previous-diagnostic
            alt-shift-right expand-selection
            alt-shift-left shrink-selection
            alt-left jump-back
            alt-right jump-forward
            tab tab
            shift-tab outdent
            alt-t insert-tab
            enter enter
            shift-enter enter
            backspace backspace-indent
            shift-backspace backspace-indent
            delete delete
            ctrl-backspace delete-word-left
            alt-backspace delete-word-left
            ctrl-delete delete-word-right
            alt-delete delete-word-right
            ctrl-up scroll-up
            ctrl-down scroll-down
            left left
            right right
            up row-up
            down row-down
            ctrl-left word-left
            ctrl-right word-right
            home line-home
            end line-end
            pgup page-up
            pgdn page-down
            ctrl-home doc-start
            ctrl-end doc-end
            shift-left select left
            shift-right select right
            shift-up select-row-up
            shift-down select-row-down
            ctrl-shift-left select word-left
            ctrl-shift-right select word-right
            shift-home select line-home
            shift-end select line-end
            shift-pgup select-page-up
            shift-pgdn select-page-down
            ctrl-shift-home select doc-start
            ctrl-shift-end select doc-end
            """;

    /** Commands that mean the same to a prompt or a list as a standard key's. */
    private static final Map<String, String> SYNONYMS =
            Map.of("up", "row-up", "down", "row-down", "line-start", "line-home", "backspace", "backspace-indent");

    private final Map<String, String> standardKeys = new HashMap<>();
    private final Set<String> rebound = new HashSet<>();
    private final Map<String, String> scripts = new LinkedHashMap<>();
    private final Map<String, Block> parsed = new HashMap<>();

    public Keymap() {
        for (String line : STANDARD.split("\n", 0)) {
            int space = line.indexOf(' ');
            scripts.put(line.substring(0, space), line.substring(space + 1));
            standardKeys.putIfAbsent(line.substring(space + 1), line.substring(0, space));
        }
    }

    /** Gives a key another script, or none if the script is blank. */
    public void bind(Key key, String script, @Nullable Block alreadyParsed) {
        parsed.compute(key.name(), (name, old) -> alreadyParsed);
        scripts.put(key.name(), script.strip());
        rebound.add(key.name());
    }

    /** The key itself, unless it has no binding and {@linkplain Key#alias stands for another} on some terminals. */
    public Key resolve(Key key) {
        return scripts.containsKey(key.name()) ? key : key.alias();
    }

    /** If the user has bound this key to what a standard key does, that key; overlays know only those. */
    public @Nullable Key standardEquivalent(Key key) {
        String script = rebound.contains(key.name()) && key.text() == null ? scripts.get(key.name()) : null;
        String standard = script == null ? null : standardKeys.get(SYNONYMS.getOrDefault(script, script));
        return standard == null || standard.equals(key.name()) ? null : Key.parse(standard);
    }

    public @Nullable Block find(Key key, Registry registry) {
        String script = scripts.get(key.name());
        if (script == null || script.isEmpty()) {
            return null;
        }
        return parsed.computeIfAbsent(key.name(), unused -> Parser.parseForEditor(registry, key.name(), script));
    }

    /** The label of the first key that runs just this script, or else nothing. */
    public String keyFor(String script) {
        for (Map.Entry<String, String> binding : scripts.entrySet()) {
            if (binding.getValue().equals(script)) {
                return label(binding.getKey());
            }
        }
        return "";
    }

    /** How to tell the user to run a command. */
    public String keyOrName(String command) {
        String key = keyFor(command);
        return key.isEmpty() ? command : key;
    }

    /** Each script that is bound, with the labels of its keys. */
    public Map<String, List<String>> keysByScript() {
        Map<String, List<String>> keys = new LinkedHashMap<>();
        scripts.forEach((key, script) ->
                keys.computeIfAbsent(script, unused -> new ArrayList<>()).add(label(key)));
        keys.remove("");
        return keys;
    }

    /** A key's name as it is printed: Ctrl-S for ctrl-s. */
    public static String label(String name) {
        char[] letters = name.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            boolean startsWord = i == 0 ? letters.length > 1 : letters[i - 1] == '-';
            letters[i] = startsWord ? Character.toUpperCase(letters[i]) : letters[i];
        }
        return new String(letters).replace("Pgup", "PgUp").replace("Pgdn", "PgDn");
    }
}
