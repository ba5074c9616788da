package dev.raze.editor.features.palette;

import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.interpreter.Printer;
import dev.raze.editor.scripts.interpreter.ScriptFailure;
import dev.raze.editor.workbench.config.Setting;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.PromptHistory;
import dev.raze.editor.workbench.ui.Picker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Picks a command or a macro by fuzzy name, or runs whatever script is typed. */
final class CommandPalette extends Picker {
    private final List<Item> entries = new ArrayList<>();
    private final Map<String, Item> byScript = new HashMap<>();

    CommandPalette(Editor editor) {
        super(editor, "Command:", PromptHistory.PALETTE_LINES);
        List<Command> commands = new ArrayList<>(editor.namedCommands().all());
        // Those that no ordinary key does come first.
        commands.sort(Comparator.comparing(command -> !command.behaviour().needsEditor()));
        for (Command command : commands) {
            add(command.usage(), command.help(), command.name(), needsArguments(command));
        }
        for (Setting setting : Setting.values()) {
            boolean isFlag = setting.type() == Setting.Type.FLAG;
            String script = (isFlag ? "toggle " : "set ") + setting.key();
            add(script, setting.help(), script, !isFlag);
        }
        for (String macro : editor.awaitIo("Listing macros", editor.macros()::list)) {
            String script = Printer.print(editor.registry().call("play", macro));
            add(script, "Run this saved macro", script, false);
        }
        List<Item> recent = editor.promptHistory(PromptHistory.COMMANDS).newestFirst().stream()
                .map(byScript::get)
                .filter(Objects::nonNull)
                .toList();
        entries.removeAll(recent);
        entries.addAll(0, recent);
    }

    @Override
    protected List<Item> items() {
        return entries;
    }

    @Override
    protected boolean matchesDetails() {
        return true;
    }

    /** Once arguments are being typed, the list shows the command that takes them. */
    @Override
    protected String query() {
        String typed = field.value().strip();
        Command named = editor.namedCommands().find(typed.split("\\s", 2)[0]);
        boolean takesRest = named != null && PaletteLine.takesRestOfLine(named);
        return typed.matches("[\\p{L}\\s-]*") && !takesRest ? typed : typed.split("[\\s;{]", 2)[0];
    }

    @Override
    protected void enter() {
        String typed = field.value();
        if (isBrowsed() || typed.isBlank()) {
            super.enter();
            return;
        }
        Block script;
        try {
            script = parse(typed);
        } catch (ScriptFailure mistake) {
            Item meant = query().equals(typed.strip()) ? awaitChosen() : null;
            if (meant == null) {
                throw mistake;
            }
            super.enter();
            return;
        }
        finish();
        if (!script.calls().isEmpty()) {
            noteUse(
                    byScript.containsKey(typed.strip())
                            ? typed.strip()
                            : script.calls().get(0).command().name());
        }
        editor.runAsOneStep(script);
    }

    private void add(String label, String help, String script, boolean needsMore) {
        Runnable action = () -> {
            noteUse(script);
            if (needsMore) {
                reopen(script + " ");
            } else {
                editor.runAsOneStep(parse(script));
            }
        };
        Item item = new Item(label, help, editor.preferences.keymap().keyFor(script), action);
        entries.add(item);
        byScript.put(script, item);
    }

    private void noteUse(String script) {
        editor.promptHistory(PromptHistory.COMMANDS).add(script);
    }

    private void reopen(String start) {
        field.set(start);
        editor.overlays.open(this);
        changed();
    }

    private static boolean needsArguments(Command command) {
        return !command.params().isEmpty() && !command.params().get(0).optional();
    }

    private Block parse(String script) {
        return PaletteLine.parse(editor.namedCommands(), script);
    }
}
