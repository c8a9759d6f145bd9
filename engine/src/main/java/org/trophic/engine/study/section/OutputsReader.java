package org.trophic.engine.study.section;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trophic.engine.output.definition.Need;
import org.trophic.engine.output.definition.Objection;
import org.trophic.engine.output.definition.StudyTraits;
import org.trophic.engine.setup.Field;
import org.trophic.engine.setup.Output;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.design.Design;
import org.trophic.engine.study.stored.Edition;
import org.trophic.engine.study.stored.FirstEdition;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.ReadContext;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;

/** Reads the key {@code outputs}, and checks that the study can give what it asks for. */
final class OutputsReader {

    private OutputsReader() {}

    /** Where an output is first named, and those of its fields that are. */
    record Asked(Value place, Set<Field> fields) {}

    /** Empty if the study names none. */
    static Map<Output, Asked> asked(Section study) {
        List<String> labels = Arrays.stream(Output.values()).map(Output::label).toList();
        Map<Output, Asked> asked = new LinkedHashMap<>();
        for (Value item : study.find("outputs").map(Value::items).orElse(List.of())) {
            String name = item.choice(item.isWord() && item.text().contains(".") ? partNames(item, labels) : labels);
            Output output = Output.labelled(name.replaceFirst("\\..*", ""));
            Set<Field> fields = asked.computeIfAbsent(output, first -> new Asked(item, new HashSet<>())).fields;
            for (Field field : output.fields()) {
                if ((field.name() + ".").startsWith(name + ".")) {
                    fields.add(field);
                    output.fields().stream()
                            .filter(other -> other.name().equals(field.coordinateName()))
                            .forEach(fields::add);
                }
            }
        }
        if (asked.isEmpty()) {
            study.forbid("outputs", "the list is empty", "Name an output, or remove the key to get the usual ones.");
        }
        return asked;
    }

    /** The names of the parts of the output that the item starts with, and of their groups, such as {@code network.net}. */
    private static List<String> partNames(Value item, List<String> labels) {
        String label = Names.match(item.text().replaceFirst("(?s)\\..*", ""), labels);
        return label == null
                ? labels
                : Output.labelled(label).fields().stream()
                        .flatMap(field -> Stream.of(field.name(), field.name().replaceFirst("\\.[^.]*$", "")))
                        .distinct()
                        .toList();
    }

    static void checkObjections(
            Section study, Map<Output, Asked> asked, Map<Output, List<Field>> outputs, List<Setup> setups) {
        outputs.forEach((output, fields) -> {
            for (Setup setup : setups) {
                Objection objection = output.definition().objection(setup, output.partsAmong(fields));
                if (objection != null) {
                    Value place = asked.containsKey(output)
                            ? asked.get(output).place
                            : study.find(output.label()).orElse(study.whole());
                    throw place.error(objection.problem(), objection.suggestion());
                }
            }
        });
    }

    static void check(Map<Output, Asked> asked, List<Setup> setups) {
        asked.forEach((output, named) -> {
            Value place = named.place;
            for (Setup setup : setups) {
                if (output.needs().contains(Need.NOISE)
                        && setup.noise().entries().isEmpty()) {
                    throw place.error(
                            output.label() + " needs noise, and the study has none",
                            "Add noise: [{species: 1, patch: 1}].");
                }
                if (output.needs().contains(Need.PULSE) && setup.pulse() == null) {
                    throw place.error(
                            "the study describes no pulse",
                            "Add pulse: {species: 1, patch: 1, factor: 1.2, duration: 20}.");
                }
                if (output.needsDynamics() && setup.web() instanceof Web.Jacobian) {
                    throw place.error(
                            output.label() + " needs the nonlinear model, which a Jacobian does not give",
                            "Remove it, or use kind: food-web.");
                }
                if (output.needs().contains(Need.PATCHES) && setup.patches() == 1) {
                    place.note(output.label() + " compares patches, so it is empty where there is only one");
                }
            }
        });
    }

    /** The study's outputs in order, each with the fields that its results have. */
    static Map<Output, List<Field>> resolve(
            Section study, Map<Output, Asked> asked, Design design, List<Setup> setups) {
        ReadContext context = study.whole().context();
        Map<Output, List<Field>> outputs = new LinkedHashMap<>();
        if (context.stored != null) {
            context.stored.summary().outputs().forEach((label, names) -> {
                Output output = Output.labelled(label);
                outputs.put(
                        output,
                        output.fields().stream()
                                .filter(field -> names.contains(field.name()))
                                .toList());
            });
            return outputs;
        }
        boolean first = context.edition == Edition.FIRST;
        StudyTraits traits = traits(study, design, setups);
        for (Output output :
                !asked.isEmpty() ? asked.keySet() : first ? FirstEdition.defaultOutputs(traits) : defaults(traits)) {
            Asked named = asked.get(output);
            outputs.put(
                    output,
                    (first ? FirstEdition.fields(output) : output.fields())
                            .stream()
                                    .filter(field -> named == null || named.fields.contains(field))
                                    .toList());
        }
        return outputs;
    }

    private static List<Output> defaults(StudyTraits traits) {
        return Arrays.stream(Output.values())
                .filter(output -> output.definition().isDefaultFor(traits))
                .toList();
    }

    private static StudyTraits traits(Section study, Design design, List<Setup> setups) {
        return new StudyTraits(
                setups.stream().noneMatch(setup -> setup.noise().entries().isEmpty()),
                setups.stream().noneMatch(setup -> setup.web() instanceof Web.Jacobian),
                setups.stream().anyMatch(setup -> setup.patches() > 1),
                design.size(),
                setups.stream().mapToInt(Setup::populations).max().orElseThrow(),
                study.keys());
    }
}
