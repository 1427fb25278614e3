package acutance.settings;

import acutance.blur.BlurField;
import acutance.blur.Depth;
import acutance.blur.Roll;
import acutance.blur.Softening;
import acutance.text.FileProblem;
import acutance.text.Numbers;
import acutance.text.TextLine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A {@link BlurField} as rows of text. A softening is one row: "gaussian" or "disk", and its five terms. A roll has a row for
 * each pose: "pose", and its four numbers. A depth has "depth" and its three, and then a row of "radii" for each row of its nodes.
 */
final class FieldText {
    private static final String POSE = "pose";
    private static final String DEPTH = "depth";
    private static final String RADII = "radii";
    private static final String DISK = "disk";
    private static final String GAUSSIAN = "gaussian";

    private FieldText() {}

    static List<String> rows(BlurField field) {
        if (field instanceof Softening law) {
            return List.of(row(
                    law.disk() ? DISK : GAUSSIAN,
                    law.middle(),
                    law.across(),
                    law.down(),
                    law.sideways(),
                    law.upright()));
        }
        if (field instanceof Depth depth) {
            double[] radii =
                    depth.radii().stream().mapToDouble(Double::doubleValue).toArray();
            return Stream.concat(
                            Stream.of(row(DEPTH, depth.left(), depth.top(), depth.spacing())),
                            IntStream.iterate(0, first -> first < radii.length, first -> first + depth.columns())
                                    .mapToObj(first ->
                                            row(RADII, Arrays.copyOfRange(radii, first, first + depth.columns()))))
                    .toList();
        }
        return ((Roll) field)
                .path().stream()
                        .map(pose -> row(POSE, pose.x(), pose.y(), pose.turn(), pose.weight()))
                        .toList();
    }

    private static String row(String word, double... numbers) {
        return DoubleStream.of(numbers).mapToObj(Numbers::exact).collect(Collectors.joining(" ", word + " ", ""));
    }

    /** @param rows at least one */
    static BlurField parse(Path file, List<TextLine> rows) throws FileProblem {
        List<Roll.Pose> path = new ArrayList<>();
        List<Double> radii = new ArrayList<>();
        double[] grid = {};
        int columns = 0;
        for (TextLine row : rows) {
            String[] words = row.text().toLowerCase(Locale.ROOT).split("\\s+");
            try {
                double[] n =
                        Stream.of(words).skip(1).mapToDouble(Numbers::decimal).toArray();
                if (words[0].equals(POSE) && n.length == 4 && grid.length == 0) {
                    path.add(new Roll.Pose(n[0], n[1], n[2], n[3]));
                } else if (List.of(DISK, GAUSSIAN).contains(words[0]) && n.length == 5 && rows.size() == 1) {
                    return new Softening(words[0].equals(DISK), n[0], n[1], n[2], n[3], n[4]);
                } else if (words[0].equals(DEPTH) && n.length == 3 && row.equals(rows.get(0)) && rows.size() > 1) {
                    grid = n;
                } else if (words[0].equals(RADII) && grid.length > 0 && (radii.isEmpty() || n.length == columns)) {
                    columns = n.length;
                    radii.addAll(new Depth(
                                    grid[0],
                                    grid[1],
                                    grid[2],
                                    columns,
                                    DoubleStream.of(n).boxed().toList())
                            .radii());
                } else {
                    throw new IllegalArgumentException(
                            "write rows of 'pose' and 4 numbers, or one of 'gaussian' or 'disk' and 5,"
                                    + " or one of 'depth' and 3 followed by equal rows of 'radii'");
                }
            } catch (IllegalArgumentException wrong) {
                throw row.problem(file, "field-row: " + wrong.getMessage());
            }
        }
        return grid.length == 0 ? new Roll(path) : new Depth(grid[0], grid[1], grid[2], columns, radii);
    }
}
