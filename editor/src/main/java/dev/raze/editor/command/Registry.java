package dev.raze.editor.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one vocabulary of keys, the palette, macros and the command line: commands by name, under topics. */
public final class Registry {
    public static final Registry EMPTY = new Registry(Map.of(), Map.of());

    private final Map<String, Command> byName;
    private final Map<String, List<Command>> byTopic;

    private Registry(Map<String, Command> byName, Map<String, List<Command>> byTopic) {
        this.byName = Collections.unmodifiableMap(byName);
        this.byTopic = Collections.unmodifiableMap(byTopic);
    }

    /** This registry and more commands, under a new topic or at the end of an old one. */
    public Registry with(String topic, List<Command> commands) {
        Map<String, Command> names = new LinkedHashMap<>(byName);
        for (Command command : commands) {
            if (names.put(command.name(), command) != null) {
                throw new IllegalArgumentException("two commands are named " + command.name());
            }
        }
        Map<String, List<Command>> topics = new LinkedHashMap<>(byTopic);
        List<Command> joined = new ArrayList<>(byTopic.getOrDefault(topic, List.of()));
        joined.addAll(commands);
        topics.put(topic, List.copyOf(joined));
        return new Registry(names, topics);
    }

    public @Nullable Command find(String name) {
        return byName.get(name);
    }

    /** A call that the program makes itself, to a command that it knows is here. */
    public Call call(String name, Object... args) {
        return new Call(Objects.requireNonNull(find(name), name), Args.of(args), null);
    }

    public Collection<Command> all() {
        return byName.values();
    }

    /** In the order they were added. */
    public Map<String, List<Command>> topics() {
        return byTopic;
    }
}
