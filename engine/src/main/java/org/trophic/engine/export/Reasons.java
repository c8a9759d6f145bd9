package org.trophic.engine.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.batch.Caveat;
import org.trophic.engine.batch.Outcomes;
import org.trophic.engine.batch.ResultBatch;
import org.trophic.engine.batch.Status;
import org.trophic.engine.export.Wordings.Wording;
import org.trophic.engine.setup.Setup;
import org.trophic.engine.study.Study;
import org.trophic.engine.study.text.JsonText;

/** The commonest reasons why scenarios are not {@code ok}, and an example of each reason and caveat. Batches may be missing. */
@ApiStatus.Internal
public final class Reasons implements Summary {
    /** A reason that first comes after so many others is counted only in the total. */
    private static final int MAX_KEPT = 500;

    private static final int MAX_LISTED = 8;
    private static final int MAX_EXAMPLES = MAX_LISTED + 2;
    private static final int BYTES_PER_REASON = 2_000;
    private static final Caveat[] CAVEATS = Caveat.values();

    private record Key(Status status, List<String> wording) {}

    private record Example(long scenario, String message) {}

    private final Wordings wordings;
    private final Map<Key, Reason> reasons = new LinkedHashMap<>();
    private final Map<Caveat, Example> cautioned = new EnumMap<>(Caveat.class);
    private final Set<Long> examples = new LinkedHashSet<>();
    private long notOk;

    /** Neighbouring scenarios mostly have the same message, which then need not be taken apart again. */
    private String lastMessage = "";

    private @Nullable Reason lastReason;

    public Reasons(Study study) {
        wordings = new Wordings(
                names(study, setup -> setup.web().names()),
                names(study, setup -> setup.landscape().names()));
    }

    private static Set<String> names(Study study, Function<Setup, List<String>> ofSetup) {
        return study.setups().stream()
                .map(ofSetup)
                .distinct()
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    @Override
    public boolean reads(String block) {
        return false;
    }

    @Override
    public void add(ResultBatch results) {
        Outcomes outcomes = results.outcomes();
        for (int offset = 0; offset < results.range().count(); offset++) {
            long scenario = results.range().first() + offset;
            if (outcomes.status(offset) != Status.OK) {
                count(outcomes.status(offset), example(scenario, outcomes.message(offset)));
            }
            for (Caveat caveat : CAVEATS) {
                if (outcomes.has(offset, caveat) && !cautioned.containsKey(caveat)) {
                    cautioned.put(caveat, example(scenario, outcomes.message(offset)));
                    examples.add(scenario);
                }
            }
        }
    }

    private static Example example(long scenario, @Nullable String message) {
        return new Example(scenario, Objects.requireNonNullElse(message, ""));
    }

    private void count(Status status, Example example) {
        notOk++;
        Reason reason = lastReason;
        if (reason == null || reason.status != status || !example.message.equals(lastMessage)) {
            reason = find(status, example);
            lastReason = reason;
            lastMessage = example.message;
        }
        if (reason != null) {
            reason.count++;
        }
    }

    private @Nullable Reason find(Status status, Example example) {
        Wording wording = wordings.of(example.message);
        Key key = new Key(status, wording.general());
        Reason reason = reasons.get(key);
        if (reason != null) {
            reason.compare(wording);
        } else if (reasons.size() < MAX_KEPT) {
            reason = new Reason(status, wording, example);
            reasons.put(key, reason);
            examples.add(example.scenario);
        }
        return reason;
    }

    public long notOk() {
        return notOk;
    }

    public boolean hasExampleOf(Caveat caveat) {
        return cautioned.containsKey(caveat);
    }

    /** The first few scenarios that gave a new reason or caveat, from 0. */
    public List<Long> examples() {
        return examples.stream().limit(MAX_EXAMPLES).toList();
    }

    @Override
    public String json() {
        List<Reason> commonest = reasons.values().stream()
                .sorted(Comparator.comparingLong(reason -> -reason.count))
                .limit(MAX_LISTED)
                .toList();
        return JsonText.of(json -> {
            json.writeStartObject();
            json.writeNumberField("notOk", notOk);
            json.writeArrayFieldStart("commonest");
            for (Reason reason : commonest) {
                json.writeStartObject();
                json.writeStringField("status", reason.status.label());
                json.writeNumberField("count", reason.count);
                json.writeStringField("text", reason.text());
                write("example", reason.example, json);
                json.writeEndObject();
            }
            json.writeEndArray();
            write("largeNoise", cautioned.get(Caveat.LARGE_NOISE), json);
            write("incomplete", cautioned.get(Caveat.INCOMPLETE), json);
            json.writeArrayFieldStart("examples");
            for (long scenario : examples()) {
                json.writeNumber(scenario + 1);
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static void write(String name, @Nullable Example example, JsonGenerator json) throws IOException {
        if (example == null) {
            json.writeNullField(name);
            return;
        }
        json.writeObjectFieldStart(name);
        json.writeNumberField("scenario", example.scenario + 1);
        json.writeStringField("message", example.message);
        json.writeEndObject();
    }

    @Override
    public long bytes() {
        return MAX_KEPT * BYTES_PER_REASON;
    }

    /** Messages that differ at most in their numbers and names. */
    private static final class Reason {
        final Status status;
        final Example example;
        long count;
        private final Wording first;
        private final BitSet differing = new BitSet();

        Reason(Status status, Wording first, Example example) {
            this.status = status;
            this.first = first;
            this.example = example;
        }

        void compare(Wording other) {
            for (int piece = 0; piece < first.exact().size(); piece++) {
                if (!first.exact().get(piece).equals(other.exact().get(piece))) {
                    differing.set(piece);
                }
            }
        }

        /** True of every one of the messages: it keeps only the numbers and names that they share. */
        String text() {
            return IntStream.range(0, first.exact().size())
                    .mapToObj(piece -> (differing.get(piece) ? first.general() : first.exact()).get(piece))
                    .collect(Collectors.joining());
        }
    }
}
