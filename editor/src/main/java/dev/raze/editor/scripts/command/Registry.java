package dev.raze.editor.scripts.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The commands that keys, the palette, macros and the command line share, by name and under topics. Immutable, and
 * for any thread.
 */
public final class Registry {
    public static final Registry EMPTY = new Registry(new Table(Map.of(), Map.of()));

    private record Table(Map<String, Command> byName, Map<String, List<Command>> byTopic) {}

    private record Extension(Registry base, UnaryOperator<Registry> add) {}

    private final @Nullable Extension extension;

    /** Empty until the extension has been applied. */
    private final AtomicReference<@Nullable Table> table = new AtomicReference<>();

    private Registry(Table table) {
        extension = null;
        this.table.set(table);
    }

    private Registry(Extension extension) {
        this.extension = extension;
    }

    /** This registry and more commands, under a new topic or at the end of an old one. */
    public Registry with(String topic, List<Command> commands) {
        Map<String, Command> names = new LinkedHashMap<>(table().byName);
        for (Command command : commands) {
            if (names.put(command.name(), command) != null) {
                throw new IllegalArgumentException("two commands are named " + command.name());
            }
        }
        Map<String, List<Command>> topics = new LinkedHashMap<>(topics());
        List<Command> joined = new ArrayList<>(topics.getOrDefault(topic, List.of()));
        joined.addAll(commands);
        topics.put(topic, List.copyOf(joined));
        return new Registry(new Table(Collections.unmodifiableMap(names), Collections.unmodifiableMap(topics)));
    }

    /** This registry with a command in place of the one of the same name. */
    public Registry replacing(Command command) {
        Map<String, Command> names = new LinkedHashMap<>(table().byName);
        Command old = Objects.requireNonNull(names.put(command.name(), command), command.name());
        Map<String, List<Command>> topics = new LinkedHashMap<>(topics());
        topics.replaceAll((topic, commands) -> commands.stream()
                .map(one -> one.name().equals(old.name()) ? command : one)
                .toList());
        return new Registry(new Table(Collections.unmodifiableMap(names), Collections.unmodifiableMap(topics)));
    }

    /** This registry and more commands, first in the order of topics, which take the names of any that it has. */
    public Registry overriddenBy(String topic, List<Command> commands) {
        Registry merged = EMPTY.with(topic, commands);
        for (Map.Entry<String, List<Command>> old : topics().entrySet()) {
            Registry taken = merged;
            merged = merged.with(
                    old.getKey(),
                    old.getValue().stream()
                            .filter(command -> taken.find(command.name()) == null)
                            .toList());
        }
        return merged;
    }

    /**
     * This registry and what a function adds to it, which is called only once this one's commands do not suffice. Linking
     * the lambdas of all commands takes longer than drawing the first frame, and a key or a script needs few of them.
     */
    public Registry withLazily(UnaryOperator<Registry> add) {
        return new Registry(new Extension(this, add));
    }

    public @Nullable Command find(String name) {
        Command early = extension != null && table.get() == null ? extension.base.find(name) : null;
        return early != null ? early : table().byName.get(name);
    }

    /** A call that the program makes itself, to a command that it knows is here. */
    public Call call(String name, Object... args) {
        return new Call(Objects.requireNonNull(find(name), name), Args.of(args), null);
    }

    public Collection<Command> all() {
        return table().byName.values();
    }

    /** In the order they were added. */
    public Map<String, List<Command>> topics() {
        return table().byTopic;
    }

    private Table table() {
        if (extension != null && table.get() == null) {
            table.compareAndSet(null, extension.add.apply(extension.base).table());
        }
        return Objects.requireNonNull(table.get());
    }
}
