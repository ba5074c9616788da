package dev.raze.editor.engine.syntax;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Spelling;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A set of languages: the built-in ones, with the user's changes and additions. Any thread may use it. */
public final class Languages {
    /** After so many look-ups, as in a run over many files, it pays to split every list once. */
    private static final int FEW_LOOKUPS = 100;

    private static final Map<String, String> INDEX = LanguageFiles.index();
    private static final Map<String, Map<String, Object>> FILES = new ConcurrentHashMap<>();

    /** The built-in languages, which are the only ones that scripts use. */
    public static final Languages BUILT_IN = new Languages(Map.of());

    private final Map<String, Map<String, Object>> own;
    private final Map<String, Language> instances = new ConcurrentHashMap<>();

    /** The user's come first, so that they win a file that two languages name. */
    private final Set<String> ids = new LinkedHashSet<>();

    private final AtomicInteger lookups = new AtomicInteger();
    private final Map<LanguageKey, Set<String>> listedWords = new ConcurrentHashMap<>();

    /** With a user's tables, by language. Their values have passed {@link LanguageKey#check}. */
    public Languages(Map<String, Map<String, Object>> own) {
        this.own = own;
        ids.addAll(own.keySet());
        ids.addAll(INDEX.keySet());
    }

    /** In the order of their names. */
    public List<Language> all() {
        return ids.stream().sorted().map(this::get).toList();
    }

    /** The language with this name, alias or file extension, in either case. */
    public @Nullable Language named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String id = ids.contains(lower) ? lower : listing(LanguageKey.ALIASES, lower);
        id = id != null ? id : listing(LanguageKey.FILES, "*." + lower);
        return id == null ? null : get(id);
    }

    /** Like {@link #named}, but throws a {@link Failure} that suggests a name if there is none. */
    public Language require(String name) {
        Language language = named(name);
        if (language == null) {
            throw new Failure(Spelling.unknown("language", name, ids));
        }
        return language;
    }

    /** By the file's path and its first lines; plain text if they do not tell. */
    public Language detect(String path, Text text) {
        return get(new LanguageDetector(this, text).detect(path));
    }

    /** Throws {@link IllegalArgumentException} with a message for the user, if a language cannot use this rule. */
    public void checkRule(String id, Object rule) {
        Rule.check(get(id), rule);
    }

    /** Likewise, if a language extends one that does not exist, or extends itself through others. */
    public void checkBase(String id) {
        Set<String> seen = new HashSet<>();
        for (Object next = id; next != null; next = ownValue(next.toString(), LanguageKey.EXTENDS)) {
            if (!ids.contains(next.toString())) {
                throw new IllegalArgumentException(Spelling.unknown("language", next.toString(), ids));
            }
            if (!seen.add(next.toString())) {
                throw new IllegalArgumentException("'" + next + "' extends itself");
            }
        }
    }

    Language get(String id) {
        if (!instances.containsKey(id)) {
            instances.putIfAbsent(id, new Language(this, id));
        }
        return Objects.requireNonNull(instances.get(id));
    }

    boolean isSetByUser(String id, LanguageKey key) {
        return own.getOrDefault(id, Map.of()).containsKey(key.key);
    }

    Set<String> ids() {
        return ids;
    }

    /** The language that has a word in one of its lists: one that the user gave it to, or else the built-in one. */
    @Nullable
    String listing(LanguageKey key, String word) {
        List<String> all = allListing(key, word);
        for (String id : all) {
            if (isSetByUser(id, key)) {
                return id;
            }
        }
        return all.isEmpty() ? null : all.get(0);
    }

    List<String> allListing(LanguageKey key, String word) {
        boolean isFrequent = lookups.get() > FEW_LOOKUPS || lookups.incrementAndGet() > FEW_LOOKUPS;
        if (isFrequent && !listedWords.computeIfAbsent(key, this::wordsOfAll).contains(word.toLowerCase(Locale.ROOT))) {
            return List.of();
        }
        List<String> all = new ArrayList<>();
        for (String id : ids) {
            if (mayList(id, word) && lists(id, key, word)) {
                all.add(id);
            }
        }
        return all;
    }

    private Set<String> wordsOfAll(LanguageKey key) {
        Set<String> words = new HashSet<>();
        for (String id : ids) {
            for (String word : LanguageKey.words(value(id, key))) {
                words.add(word.toLowerCase(Locale.ROOT));
            }
        }
        return words;
    }

    private boolean lists(String id, LanguageKey key, String word) {
        for (String listed : LanguageKey.words(value(id, key))) {
            if (listed.equalsIgnoreCase(word)) {
                return true;
            }
        }
        return false;
    }

    /** A quick test, so that start-up need not split every list. */
    private boolean mayList(String id, String part) {
        return own.containsKey(id) || INDEX.getOrDefault(id, "").contains(part);
    }

    @Nullable
    Object value(String id, LanguageKey key) {
        String indexed = INDEX.get(id);
        if (indexed != null
                && !isSetByUser(id, key)
                && !isSetByUser(id, LanguageKey.EXTENDS)
                && LanguageFiles.INDEXED.contains(key)) {
            return LanguageFiles.field(indexed, key);
        }
        Object value = ownValue(id, key);
        Object base = value != null || key.identifies() ? null : ownValue(id, LanguageKey.EXTENDS);
        return base == null ? value : inherited(base.toString(), key);
    }

    /** The rules of one group: the user's, then the built-in ones, then those of the language that it extends. */
    List<Object> rules(String id, String group) {
        List<Object> rules = new ArrayList<>();
        for (Object next = id; next != null; next = ownValue(next.toString(), LanguageKey.EXTENDS)) {
            for (Map<String, Object> table : List.of(own.getOrDefault(next, Map.of()), builtIn(next.toString()))) {
                if (table.get(LanguageKey.RULES.key) instanceof Map<?, ?> groups
                        && groups.get(group) instanceof List<?> list) {
                    rules.addAll(list);
                }
            }
        }
        return rules;
    }

    /** A dialect inherits its base's syntax, but not its formatter or server settings. */
    private @Nullable Object inherited(String base, LanguageKey key) {
        return key.compareTo(LanguageKey.FORMATTER) >= 0 ? null : value(base, key);
    }

    private @Nullable Object ownValue(String id, LanguageKey key) {
        Object value = own.getOrDefault(id, Map.of()).get(key.key);
        return value != null ? value : builtIn(id).get(key.key);
    }

    private static Map<String, Object> builtIn(String id) {
        return INDEX.containsKey(id) ? FILES.computeIfAbsent(id, LanguageFiles::definition) : Map.of();
    }
}
