package acutance.restore;

import acutance.engine.Level;
import acutance.engine.Recipe;
import acutance.image.Region;
import acutance.model.Blur;
import acutance.model.Bounds;
import acutance.model.ImagingModel;
import acutance.model.NoiseModel;
import acutance.model.Overlays;
import acutance.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model and a recipe in words, for {@code --json} and the window. */
final class Details {
    private Details() {}

    static Map<String, String> of(ImagingModel model, OptionalDouble starWidth) {
        Blur blur = model.blur();
        NoiseModel.Poisson poisson = model.noise().poisson();
        Overlays overlays = model.overlays();
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(
                "blur",
                blur.psf().spec()
                        + (blur.field() == null ? "" : " " + blur.field().describe(model.frame())) + ", "
                        + word(blur.boundary()) + " boundary"
                        + (blur.colours().isEmpty() ? "" : ", measured in each colour")
                        + (starWidth.isEmpty() ? "" : ", less a Gaussian of FWHM " + brief(starWidth.getAsDouble())));
        lines.put(
                "encoding",
                model.form().isLight()
                        ? "linear light, by the tone curve: " + model.form().curve()
                        : "stored values");
        lines.put(
                "channels",
                model.channels() == 1
                        ? "grey"
                        : "colour, analysed in "
                                + List.of("red", "green", "blue")
                                        .get(model.scene().leadingChannel()));
        lines.put(
                "variance",
                poisson == null
                        ? "even, of standard deviation " + brief(model.noise().sigma())
                        : "Poisson, " + brief(poisson.dark()) + " + " + brief(poisson.gain()) + " times the signal"
                                + (poisson.sky() ? ", in a star field" : ""));
        lines.put("saturated", brief(100 * model.scene().saturated()) + "% of the values");
        lines.put(
                "compression",
                model.compression().isNone()
                        ? "none"
                        : "lossy, with noise " + brief(model.compression().brightnessNoise()));
        lines.put(
                "ignored",
                overlays.isEmpty()
                        ? "nothing"
                        : Stream.of(
                                        overlays.bordered().equals(model.frame()) ? "" : "a border",
                                        overlays.wedge().isNone() ? "" : "an empty wedge",
                                        overlays.marked().isEmpty()
                                                ? ""
                                                : overlays.marked().size() + " pixels of marks",
                                        overlays.transparent() ? "transparent pixels" : "",
                                        overlays.mask().isNone() ? "" : "what the mask leaves out")
                                .filter(words -> !words.isEmpty())
                                .collect(Collectors.joining(", ")));
        Bounds bounds = model.bounds();
        lines.put("bounds", "from " + (bounds.aboveSky() ? "the sky" : "0") + " to " + brief(bounds.ceiling()));
        return Collections.unmodifiableMap(lines);
    }

    static List<String> of(Recipe recipe, Region frame) {
        if (recipe.levels().isEmpty()) {
            return List.of("leave the picture as it is");
        }
        List<String> lines = new ArrayList<>();
        for (Level level : recipe.levels()) {
            int factor = level.factor();
            int sweeps = recipe.sweeps().usual(level.schedule());
            lines.add((frame.width() + factor - 1) / factor + " x " + (frame.height() + factor - 1) / factor
                    + (level.brightness() ? ", brightness alone" : "")
                    + (level.sharpener() == null ? "" : ", from Wiener's estimate")
                    + (sweeps == 1 ? ", 1 sweep: " : ", about " + sweeps + " sweeps: ")
                    + level.schedule().describe());
        }
        lines.add((recipe.weights() == null ? "every datum counts alike" : "the data are weighted") + "; tiles: "
                + word(recipe.tiles()));
        return List.copyOf(lines);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String brief(double value) {
        return Numbers.format(value, 3);
    }
}
