package acutance.blur;

import acutance.image.Region;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A {@link BlurField} as kernels of one size at the nodes of a grid. Each node's window is a tent that reaches to the next
 * nodes, so the windows sum to 1, and the kernel at any pixel is a bilinear blend of four.
 */
public final class KernelGrid {
    /** Along the picture's longer side, for a field that is smooth. */
    private static final int CELLS = 24;

    /** The nodes along one direction: the first one's position in pixels, and the distance between two. */
    public record Nodes(int count, double first, double spacing) {
        /** A pixel's place among the nodes: 0 at the first, and just under count − 1 at the last and beyond. */
        public double place(double pixel) {
            return Math.max(0, Math.min(count - 1 - 1e-9, (pixel - first) / spacing));
        }
    }

    private final Nodes across;
    private final Nodes down;
    private final List<Kernel> kernels;

    /** @param kernels row by row, with odd sides, and at least two each way */
    public KernelGrid(Nodes across, Nodes down, List<Kernel> kernels) {
        this.across = across;
        this.down = down;
        int width = kernels.stream().mapToInt(Kernel::width).max().orElseThrow();
        int height = kernels.stream().mapToInt(Kernel::height).max().orElseThrow();
        this.kernels = each(kernels, kernel -> padded(kernel, width, height));
    }

    /** Nodes that share a kernel go on sharing it. */
    private static List<Kernel> each(List<Kernel> kernels, UnaryOperator<Kernel> change) {
        IdentityHashMap<Kernel, Kernel> changed = new IdentityHashMap<>();
        return kernels.stream()
                .map(kernel -> changed.computeIfAbsent(kernel, change))
                .toList();
    }

    public static KernelGrid of(BlurField field, Region picture) {
        double unit = BlurField.unit(picture);
        int longer = Math.max(picture.width(), picture.height());
        int cells = field instanceof Depth depth
                ? (int) Math.max(1, Math.min(Depth.MOST_CELLS, Math.round(longer / (unit * depth.spacing()))))
                : CELLS;
        Nodes across = nodes(picture.width(), (double) cells / longer);
        Nodes down = nodes(picture.height(), (double) cells / longer);
        Map<Double, Kernel> lenses = new HashMap<>();
        return new KernelGrid(
                across,
                down,
                IntStream.range(0, across.count * down.count)
                        .mapToObj(node -> {
                            double x = (node % across.count * across.spacing - picture.width() / 2.0) / unit;
                            double y =
                                    (Math.floorDiv(node, across.count) * down.spacing - picture.height() / 2.0) / unit;
                            return field instanceof Depth depth
                                    ? lenses.computeIfAbsent(depth.radiusAt(x, y), Depth::kernel)
                                    : field.at(x, y);
                        })
                        .toList());
    }

    private static Nodes nodes(int length, double density) {
        int cells = (int) Math.ceil(density * length - 1e-9);
        return new Nodes(cells + 1, 0, (double) length / cells);
    }

    private static Kernel padded(Kernel kernel, int width, int height) {
        if (kernel.width() == width && kernel.height() == height) {
            return kernel;
        }
        double[] taps = new double[width * height];
        int corner = (height - kernel.height()) / 2 * width + (width - kernel.width()) / 2;
        for (int j = 0; j < kernel.height(); j++) {
            for (int i = 0; i < kernel.width(); i++) {
                taps[corner + j * width + i] = kernel.tap(i, j);
            }
        }
        return new Kernel(width, height, taps);
    }

    public Nodes across() {
        return across;
    }

    public Nodes down() {
        return down;
    }

    public Kernel node(int column, int row) {
        return kernels.get(row * across.count + column);
    }

    /** That of the node nearest to a pixel. */
    public Kernel nearest(int x, int y) {
        return node((int) Math.round(across.place(x)), (int) Math.round(down.place(y)));
    }

    /** The node that spreads a point over the median number of pixels. */
    public Kernel typical() {
        return bySharpness().get(kernels.size() / 2);
    }

    /** The one that spreads it over the fewest. */
    public Kernel sharpest() {
        return bySharpness().get(kernels.size() - 1);
    }

    private List<Kernel> bySharpness() {
        IdentityHashMap<Kernel, Double> norms = new IdentityHashMap<>();
        kernels.forEach(kernel -> norms.computeIfAbsent(kernel, Kernel::squaredNorm));
        return kernels.stream().sorted(Comparator.comparing(norms::get)).toList();
    }

    /** Tap (i, j) of the kernel at a pixel. */
    public double tap(double x, double y, int i, int j) {
        double place = down.place(y);
        int row = (int) place;
        return (1 - (place - row)) * tapInRow(x, row, i, j) + (place - row) * tapInRow(x, row + 1, i, j);
    }

    /** The same on a row of nodes. */
    public double tapInRow(double x, int row, int i, int j) {
        double place = across.place(x);
        int column = (int) place;
        return (1 - (place - column)) * node(column, row).tap(i, j)
                + (place - column) * node(column + 1, row).tap(i, j);
    }

    /** Whether each node's kernel is a blur along the rows followed by one down the columns, as a Gaussian is. */
    boolean isSeparable() {
        return kernels.stream().allMatch(kernel -> {
            Kernel along = collapsed(kernel, true);
            Kernel upright = collapsed(kernel, false);
            return IntStream.range(0, kernel.width() * kernel.height()).allMatch(at -> {
                int i = at % kernel.width();
                int j = at / kernel.width();
                return Math.abs(kernel.tap(i, j)
                                - along.tap(i, kernel.height() / 2) * upright.tap(kernel.width() / 2, j))
                        < 1e-12;
            });
        });
    }

    /** With each kernel summed into its middle row, or else its middle column. */
    KernelGrid collapsed(boolean intoRow) {
        return new KernelGrid(
                across,
                down,
                kernels.stream().map(kernel -> collapsed(kernel, intoRow)).toList());
    }

    private static Kernel collapsed(Kernel kernel, boolean intoRow) {
        int width = kernel.width();
        double[] taps = new double[width * kernel.height()];
        for (int j = 0; j < kernel.height(); j++) {
            for (int i = 0; i < width; i++) {
                taps[intoRow ? kernel.height() / 2 * width + i : j * width + width / 2] += kernel.tap(i, j);
            }
        }
        return new Kernel(width, kernel.height(), taps);
    }

    /** For the picture so many times smaller. */
    public KernelGrid shrunk(int factor) {
        return factor == 1
                ? this
                : new KernelGrid(
                        new Nodes(across.count, across.first / factor, across.spacing / factor),
                        new Nodes(down.count, down.first / factor, down.spacing / factor),
                        each(kernels, kernel -> Reduction.shrunk(kernel, factor)));
    }

    public KernelGrid mapped(UnaryOperator<Kernel> change) {
        return new KernelGrid(across, down, each(kernels, change));
    }

    /** With positions counted from another pixel. */
    public KernelGrid from(int x, int y) {
        return new KernelGrid(
                new Nodes(across.count, across.first - x, across.spacing),
                new Nodes(down.count, down.first - y, down.spacing),
                kernels);
    }
}
