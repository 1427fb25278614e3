package acutance.network;

import acutance.numeric.VectorSupport;

/** The product of matrices in which a network spends its time. This is the version to read, and {@code VectorProducts} the quick one. */
class Products {
    /** Outputs come in multiples of this. The weights of each such panel lie together. */
    static final int PANEL = 16;

    /** So many pixels are worked on at once, so rows have room for one fewer after their last. */
    static final int PIXELS = 8;

    static final Products BEST =
            VectorSupport.choose("acutance.network.VectorProducts", Products.class, new Products());

    /** Where the weight of input k in an output lies, if each output has so many inputs. */
    static int place(int output, int k, int run) {
        return (output / PANEL * run + k) * PANEL + output % PANEL;
    }

    /** Adds Σₖ weight(o, k) · in[from + x · step + k] to out[at + x · outputs + o], for each pixel x and output o. */
    void add(float[] out, int at, int outputs, float[] in, int from, int step, float[] weights, int pixels) {
        int run = weights.length / outputs;
        for (int x = 0; x < pixels; x++) {
            for (int output = 0; output < outputs; output++) {
                float sum = out[at + x * outputs + output];
                for (int k = 0; k < run; k++) {
                    sum += weights[place(output, k, run)] * in[from + x * step + k];
                }
                out[at + x * outputs + output] = sum;
            }
        }
    }
}
