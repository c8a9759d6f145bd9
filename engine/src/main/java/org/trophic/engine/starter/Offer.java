package org.trophic.engine.starter;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study for data files whose roles nobody has stated.
 *
 * @param text null if no file is of use
 * @param files in the order in which they were given
 */
public record Offer(@Nullable String text, List<Use> files) {
    /**
     * What becomes of one file.
     *
     * @param role null if the study does not use the file
     * @param remark what it holds, and why it is not used if so
     * @param doubtful whether its role is a guess that the user should check
     */
    public record Use(String name, @Nullable Role role, String remark, boolean doubtful) {}

    private record Candidate(String name, Content content, Guess guess, boolean chosen) {}

    /** {@code chosen} overrules the guesses for some files; an empty role leaves a file out. */
    public static Offer of(Map<String, byte[]> files, Map<String, Optional<Role>> chosen) {
        Map<String, Content> contents = new LinkedHashMap<>();
        files.forEach((name, bytes) -> contents.put(name, Inspection.of(name, bytes)));
        List<Content> company = contents.entrySet().stream()
                .filter(file -> !Optional.empty().equals(chosen.get(file.getKey())))
                .map(Map.Entry::getValue)
                .toList();
        List<Candidate> candidates = contents.entrySet().stream()
                .map(file -> {
                    Optional<Role> role = chosen.get(file.getKey());
                    Guess guess = role == null
                            ? Guess.of(file.getKey(), file.getValue(), company)
                            : new Guess(role.orElse(null), "");
                    return new Candidate(file.getKey(), file.getValue(), guess, role != null);
                })
                .toList();

        var given = new GivenFiles(new EnumMap<>(Role.class), files, new EnumMap<>(Role.class));
        Map<String, Use> uses = new HashMap<>();
        // Nodes last, since they need links. Before that, what is surest gets its role first.
        candidates.stream()
                .sorted(Comparator.comparing((Candidate file) -> file.guess.role() == Role.NODES)
                        .thenComparing(file -> !file.chosen)
                        .thenComparing(file -> file.guess.role() == Role.JACOBIAN)
                        .thenComparing(file -> !file.guess.doubt().isEmpty()))
                .forEach(file -> uses.put(file.name, admit(file, given)));
        return new Offer(
                given.paths().isEmpty() ? null : Starter.titled(given),
                files.keySet().stream().map(uses::get).toList());
    }

    private static Use admit(Candidate file, GivenFiles given) {
        Content content = file.content;
        Role role = file.guess.role();
        String holds = content.kind() == Content.Kind.OTHER ? content.detail() : content.kind().description;
        if (role == null) {
            return new Use(file.name, null, joined(holds, file.guess.doubt()), false);
        }
        Optional<String> obstacle = obstacle(role, given.paths());
        if (obstacle.isPresent()) {
            return new Use(file.name, null, joined(holds, obstacle.get()), false);
        }
        given.paths().put(role, file.name);
        String caution = "";
        if (role == Role.LINKS
                && content.kind() != Content.Kind.OTHER
                && !content.detail().isEmpty()) {
            given.furtherKeys().put(role, content.detail());
            caution = "Its header does not say who eats whom, so the study has " + content.detail()
                    + ". If that is the wrong way round, swap the two in the editor.";
        }
        return new Use(
                file.name,
                role,
                joined(holds, file.guess.doubt(), caution, admitSheets(file, given)),
                !file.guess.doubt().isEmpty() || !caution.isEmpty());
    }

    private static String admitSheets(Candidate file, GivenFiles given) {
        Set<Role> sheets = file.content.sheets();
        for (Role role : sheets) {
            if (obstacle(role, given.paths()).isEmpty()) {
                given.paths().put(role, file.name);
            }
        }
        return sheets.isEmpty()
                ? ""
                : sheets.stream()
                        .filter(role -> file.name.equals(given.paths().get(role)))
                        .map(role -> role.key)
                        .collect(Collectors.joining(", ", "Sheets read: ", "."));
    }

    /** Why a study with these files has no room for the role. */
    private static Optional<String> obstacle(Role role, Map<Role, String> taken) {
        if (taken.containsKey(role)) {
            return Optional.of("It is left out, since " + taken.get(role) + " has that role.");
        }
        if (role == Role.NODES && !taken.containsKey(Role.LINKS)) {
            return Optional.of("It does not say who eats whom, so it needs a file of links beside it.");
        }
        return taken.entrySet().stream()
                .filter(other -> role.excludes(other.getKey()))
                .findFirst()
                .map(other -> "It is left out, since " + other.getValue() + " is used, and "
                        + (role == Role.JACOBIAN || other.getKey() == Role.JACOBIAN
                                ? "a Jacobian goes with no other file."
                                : "a web has either links or interactions."));
    }

    private static String joined(String... sentences) {
        return Stream.of(sentences).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }
}
