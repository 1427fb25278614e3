package acutance.blind;

import acutance.numeric.FloodFill;
import java.util.List;

/**
 * Clears a kernel of what the noise put in it.
 *
 * @param support how much a tap's neighbours count towards keeping it. With ½, a faint trail is not cut into pieces
 * @param faintest taps below this share of the peak are dropped
 * @param leastIsland then each connected group with less than this share of the mass
 */
record Pruning(double support, double faintest, double leastIsland) {
    KernelEstimate applied(KernelEstimate draft) {
        float[] kept = draft.convolved(new KernelEstimate(-1, -1, 3, 3, neighbours()))
                .boxed(draft.left, draft.top, draft.width, draft.height)
                .taps;
        float peak = 0;
        for (float tap : kept) {
            peak = Math.max(peak, tap);
        }
        double mass = 0;
        for (int i = 0; i < kept.length; i++) {
            kept[i] = kept[i] < faintest * peak ? 0 : kept[i];
            mass += kept[i];
        }
        FloodFill flood = new FloodFill(draft.width, draft.height);
        for (int start = 0; start < kept.length; start++) {
            if (kept[start] > 0 && !flood.taken().get(start)) {
                List<Integer> island = flood.from(start, 1, at -> kept[at] > 0);
                if (island.stream().mapToDouble(i -> kept[i]).sum() < leastIsland * mass) {
                    island.forEach(i -> kept[i] = 0);
                }
            }
        }
        for (int i = 0; i < kept.length; i++) {
            kept[i] = kept[i] > 0 ? draft.taps[i] : 0;
        }
        return draft.withTaps(kept).trimmed();
    }

    private float[] neighbours() {
        float side = (float) support;
        return new float[] {side * side, side, side * side, side, 1, side, side * side, side, side * side};
    }
}
