package acutance.settings;

import acutance.blur.BlurField;
import acutance.blur.Roll;
import acutance.blur.Softening;
import acutance.text.FileProblem;
import acutance.text.Numbers;
import acutance.text.TextLine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A {@link BlurField} as rows of text. A softening is one row: "gaussian" or "disk", and its five terms. A roll has a row for
 * each pose: "pose", and its four numbers.
 */
final class FieldText {
    private static final String POSE = "pose";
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
        for (TextLine row : rows) {
            String[] words = row.text().toLowerCase(Locale.ROOT).split("\\s+");
            try {
                double[] n =
                        Stream.of(words).skip(1).mapToDouble(Numbers::decimal).toArray();
                if (words[0].equals(POSE) && n.length == 4) {
                    path.add(new Roll.Pose(n[0], n[1], n[2], n[3]));
                } else if (List.of(DISK, GAUSSIAN).contains(words[0]) && n.length == 5 && rows.size() == 1) {
                    return new Softening(words[0].equals(DISK), n[0], n[1], n[2], n[3], n[4]);
                } else {
                    throw new IllegalArgumentException(
                            "write rows of 'pose' and 4 numbers, or one of 'gaussian' or 'disk' and 5");
                }
            } catch (IllegalArgumentException wrong) {
                throw row.problem(file, "field-row: " + wrong.getMessage());
            }
        }
        return new Roll(path);
    }
}
