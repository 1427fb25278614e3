package acutance.engine;

import acutance.image.Colour;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.numeric.Planes;

/** Turns what a solve has made into the picture that was asked for. Regions count from the corner of the wanted part. */
public final class ResultView {
    private final Solve solve;
    private final Picture input;
    private final boolean gray;
    private final Region wanted;
    private volatile boolean rejected;

    public ResultView(Solve solve, Picture input, boolean gray, Region wanted) {
        this.solve = solve;
        this.input = input;
        this.wanted = wanted;
        this.gray = gray;
    }

    public Region bounds() {
        return new Region(0, 0, wanted.width(), wanted.height());
    }

    /** From now on its picture is the input. */
    public void reject() {
        rejected = true;
    }

    public boolean isRejected() {
        return rejected;
    }

    public Picture picture(Region region, int stride, double amount) {
        if (rejected) {
            return input(region, stride);
        }
        Picture solved = withAllChannels(solve.picture(inInput(region, stride), stride));
        if (amount == 1) {
            return solved;
        }
        Picture blended = input(region, stride);
        float share = (float) amount;
        for (int c = 0; c < blended.channels(); c++) {
            float[] before = blended.plane(c);
            float[] after = solved.plane(c);
            for (int i = 0; i < before.length; i++) {
                before[i] += share * (after[i] - before[i]);
            }
        }
        return blended;
    }

    public Picture residual(Region region, int stride) {
        return withAllChannels(solve.residual(inInput(region, stride), stride));
    }

    public Picture input(Region region, int stride) {
        Picture sample = input.sample(inInput(region, stride), stride);
        return gray ? Colour.gray(sample) : sample;
    }

    public boolean isSolved(Region region) {
        return solve.isSolved(inInput(region, 1));
    }

    public void favour(Region region) {
        solve.favour(inInput(region, 1));
    }

    /** The square with the most edges in a channel, or as much of it as there is. */
    public Region busiest(int side, Mask mask, int channel) {
        Region area = mask.covered()
                .filter(wanted::overlaps)
                .map(box -> box.grown(0, wanted))
                .orElse(wanted);
        return Planes.busiest(
                        input.withPlanes(input.plane(channel)),
                        area,
                        Math.min(side, area.width()),
                        Math.min(side, area.height()))
                .moved(-wanted.x(), -wanted.y());
    }

    /** A colour picture with no colour in it is solved as one channel. */
    private Picture withAllChannels(Picture solved) {
        float[] first = solved.plane(0);
        return gray || solved.channels() == input.channels()
                ? solved
                : new Picture(solved.width(), solved.height(), first, first.clone(), first.clone());
    }

    private Region inInput(Region region, int stride) {
        Region moved = region.moved(wanted.x(), wanted.y());
        if (stride < 1 || !wanted.contains(moved)) {
            throw new IllegalArgumentException("the region must lie inside the picture, and the stride be 1 or more");
        }
        return moved;
    }
}
