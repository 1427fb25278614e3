package acutance.blind;

import java.util.ArrayList;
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
        boolean[] seen = new boolean[kept.length];
        for (int start = 0; start < kept.length; start++) {
            if (kept[start] > 0 && !seen[start]) {
                List<Integer> island = island(kept, draft.width, start, seen);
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

    private static List<Integer> island(float[] taps, int width, int start, boolean[] seen) {
        List<Integer> island = new ArrayList<>(List.of(start));
        seen[start] = true;
        for (int done = 0; done < island.size(); done++) {
            int at = island.get(done);
            for (int k = 0; k < 9; k++) {
                int x = at % width + k % 3 - 1;
                int next = at + (k / 3 - 1) * width + k % 3 - 1;
                if (x >= 0 && x < width && next >= 0 && next < taps.length && taps[next] > 0 && !seen[next]) {
                    seen[next] = true;
                    island.add(next);
                }
            }
        }
        return island;
    }
}
