package org.trophic.engine.study.section;

import java.util.List;
import org.trophic.engine.setup.Web;
import org.trophic.engine.study.Limits;
import org.trophic.engine.study.text.Bounds;
import org.trophic.engine.study.text.Names;
import org.trophic.engine.study.value.Section;
import org.trophic.engine.study.value.Value;
import org.trophic.engine.study.web.Defaults;

/** Reads the key {@code model}. */
final class WebReader {
    private static final List<String> KINDS =
            List.of("food-chain", "food-web", "niche-web", "bioenergetic", "jacobian");
    static final Bounds CONNECTANCE =
            new Bounds(Double.MIN_VALUE, Math.nextDown(0.5), "a number above 0 and below 0.5");

    private WebReader() {}

    static Web read(Value model) {
        Value kind = model.rawEntries().stream()
                .filter(entry -> Names.plain(entry.key().text()).equals("kind"))
                .findFirst()
                .map(entry -> model.child(entry, "kind").resolved())
                .orElseThrow(() ->
                        model.error("the key 'kind' is missing", "Add one of: " + String.join(", ", KINDS) + "."));
        return switch (kind.choice(KINDS)) {
            case "food-chain" -> chain(model.section("kind", "levels", "ea", "ma", "g", "r", "D", "epsilon"));
            case "food-web" -> FoodWebReader.web(model);
            case "niche-web" ->
                niche(model.section("kind", "species", "connectance", "strength", "strength_sd", "patch_sd"));
            case "bioenergetic" -> BioenergeticReader.read(model);
            default -> FoodWebReader.jacobian(model);
        };
    }

    private static Web chain(Section model) {
        return new Web.FoodChain(
                model.get("levels").whole(1, Limits.POPULATIONS),
                model.get("ea").param(Bounds.POSITIVE),
                model.get("ma").param(Bounds.POSITIVE),
                model.param("g", Bounds.NOT_NEGATIVE, 1),
                model.param("r", Bounds.NOT_NEGATIVE, 0),
                model.param("D", Bounds.POSITIVE, 1),
                model.param("epsilon", Bounds.POSITIVE, Defaults.EPSILON));
    }

    private static Web niche(Section model) {
        return new Web.Niche(
                model.get("species").whole(2, Limits.POPULATIONS),
                model.get("connectance").param(CONNECTANCE),
                model.param("strength", Bounds.POSITIVE, Defaults.STRENGTH),
                model.param("strength_sd", Bounds.NOT_NEGATIVE, 0.1),
                model.param("patch_sd", Bounds.NOT_NEGATIVE, 0.1));
    }
}
