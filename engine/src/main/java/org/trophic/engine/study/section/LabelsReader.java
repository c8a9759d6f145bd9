package org.trophic.engine.study.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trophic.engine.setup.Dimension;
import org.trophic.engine.setup.Field;
import org.trophic.engine.study.Variable;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.text.Numbers;
import org.trophic.engine.study.value.Members;
import org.trophic.engine.study.value.ReadContext;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.SpeciesGroups;
import org.trophic.engine.study.value.Value;

/** Reads the key {@code labels}. */
record LabelsReader(StudyContent content) {
    private static final String SPECIES = "species";
    private static final int MAX_LENGTH = 200;

    /** Axes that have no unit of their own. */
    private static final List<String> AXES = List.of("time", "frequency", "distance");

    Labelling read(Section study, int rowNames) {
        Map<String, String> titles = new HashMap<>();
        Map<Integer, String> species = new HashMap<>();
        study.find("labels").map(Value::entries).orElse(Map.of()).forEach((typed, value) -> {
            if (Names.plain(typed).equals(SPECIES) && (value.isList() || value.isMapping())) {
                readSpecies(value, species);
            } else if (titles.put(subject(typed, value), text(value)) != null) {
                throw value.error(Names.quote(typed) + " is labelled twice", "Keep one of the two.");
            }
        });
        return new Labelling(Map.copyOf(titles), Map.copyOf(species), groups(study.whole()), rowNames);
    }

    private String subject(String typed, Value place) {
        List<String> known = Stream.of(
                        content.design().variables().stream().map(Variable::name),
                        content.fields().stream()
                                .filter(field -> !field.isCoordinate())
                                .map(Field::name),
                        AXES.stream())
                .flatMap(names -> names)
                .toList();
        String name = Names.match(typed.replaceFirst("^\\$", ""), known);
        if (name != null) {
            return name;
        }
        boolean meansSpecies = Names.plain(typed).equals(SPECIES) || !Double.isNaN(Numbers.parse(typed));
        throw place.error(
                Names.quote(typed) + " is neither a variable nor an output of the study",
                meansSpecies ? "Label species as in species: [Plant, Herbivore]." : Names.suggest(typed, known));
    }

    private void readSpecies(Value value, Map<Integer, String> labels) {
        int count = content.shape().species();
        List<String> names = content.sharedNames(Dimension.SPECIES);
        if (names.isEmpty()
                && content.setups().all().stream()
                        .anyMatch(setup -> !setup.web().names().isEmpty())) {
            throw value.error(
                    "the scenarios have different species, so they cannot share labels", "Name them in their files.");
        }
        Members members = new Members(SPECIES, count, names, "the model has " + count + " species", false);
        List<Value> places = new ArrayList<>();
        if (value.isMapping()) {
            value.entries().forEach((typed, label) -> {
                if (labels.put(members.find(typed, label), text(label)) != null) {
                    throw label.error(Names.quote(typed) + " is labelled twice", "Keep one of the two.");
                }
                places.add(label);
            });
        } else if (value.items().size() == count) {
            places.addAll(value.items());
            places.forEach(label -> labels.put(labels.size(), text(label)));
        } else {
            throw value.error(
                    "there are " + value.items().size() + " labels, but " + members.extent(),
                    "Give one for each, or only some, as in {1: Plant}.");
        }
        List<String> taken = new ArrayList<>(names);
        labels.keySet().stream().filter(index -> !names.isEmpty()).forEach(index -> taken.set(index, ""));
        for (Value label : places) {
            if (taken.contains(text(label))) {
                throw label.error("two species would be called " + Names.quote(text(label)), "");
            }
            taken.add(text(label));
        }
    }

    private static String text(Value label) {
        String text = label.text().replaceAll("[\\p{Cc}\\s]+", " ").strip();
        if (text.isEmpty() || text.length() > MAX_LENGTH) {
            throw label.error("a label needs from 1 to " + MAX_LENGTH + " characters", "");
        }
        return text;
    }

    /** None unless all scenarios have the same species in the same groups. */
    private SpeciesGroups groups(Value study) {
        ReadContext context = study.context();
        boolean shared = context.speciesGroups.size() == 1
                && (content.setups().all().size() == 1
                        || !content.sharedNames(Dimension.SPECIES).isEmpty());
        return study.interpreted(
                SpeciesGroups.class,
                () -> shared ? context.speciesGroups.iterator().next() : SpeciesGroups.NONE);
    }
}
