package acutance.restore;

import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.parallel.Workers;
import acutance.sweep.Order;
import acutance.sweep.PictureProblem;
import acutance.sweep.Spans;

/** A tiny restoration. The Vector API is a hundred times slower until it is compiled, so that is best got over early. */
final class WarmUp {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 8;

    private WarmUp() {}

    static void run() {
        Picture flat = new Picture(WIDTH, HEIGHT, new float[WIDTH * HEIGHT]);
        BlurOperator blur = new BlurOperator(new Psf.Gaussian(0.5).kernel(), WIDTH, HEIGHT, Boundary.REPLICATE);
        PictureProblem problem = new PictureProblem(blur, flat, flat, Order.SHUFFLED, Spans.best(), Workers.of(1));
        for (int sweep = 0; sweep < 4; sweep++) {
            problem.weighByFlatness(1, 1);
            problem.sweep(1);
        }
    }
}
