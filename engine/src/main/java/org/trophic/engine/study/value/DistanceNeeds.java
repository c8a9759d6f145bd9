package org.trophic.engine.study.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engine.study.StudyException;
import org.trophic.engine.study.text.Names;

/** Which keys of one structure need distances, and what its files suggest in case the landscape turns out to have none. */
public final class DistanceNeeds {
    private final List<Value> places = new ArrayList<>();
    private final List<String> advice = new ArrayList<>();
    private @Nullable StudyException question;
    private boolean likely;

    public void add(Value place) {
        places.add(place);
    }

    /** A sentence on how to get distances. {@code sure} if the file all but certainly has what it names. */
    public void advise(String sentence, boolean sure) {
        advice.add(sentence);
        likely |= sure;
    }

    /** Why coordinates that were found could not be read. A study that needs no distances need not answer it. */
    public void ask(StudyException unanswered) {
        question = unanswered;
        advise(
                "In " + Names.quote(unanswered.file()) + ", " + unanswered.problem() + ". " + unanswered.suggestion(),
                true);
    }

    /**
     * For a landscape whose distances only count its links.
     *
     * @param lattice whether the study chose a line, a ring or a grid, on which that is the natural measure
     * @param complete whether every patch is linked to every other
     * @param reported whether an output goes by distance
     */
    public void tellLack(Value landscape, boolean lattice, boolean complete, boolean reported) {
        if (question != null && (reported || !places.isEmpty())) {
            throw question;
        }
        String lack = "the landscape has no coordinates, distances or lengths, so a distance is a number of links";
        if (lattice && !likely) {
            places.forEach(place -> place.note(lack));
        } else if (!places.isEmpty() || (likely && complete)) {
            Value first = places.isEmpty() ? landscape : places.get(0);
            List<String> others = places.stream().skip(1).map(Value::key).toList();
            first.warn(lack + (complete ? ", and all patches are equally near" : "")
                    + (others.isEmpty() ? "" : "; also for " + String.join(", ", others)) + ". "
                    + (advice.isEmpty()
                            ? "Give the patches coordinates or the links lengths, or add 'distances'."
                            : String.join(" ", advice)));
        }
    }
}
