package acutance.sweep;

import acutance.blur.Boundary;
import acutance.blur.Kernel;
import acutance.image.Picture;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The picture problem written out as dense matrices from the definitions, sharing no code with the sweeps. */
final class ExplicitProblem {
    final int left;
    final int top;
    final int columns;
    final int rows;
    final DMatrixRMaj blur;
    final DMatrixRMaj data;
    final DMatrixRMaj a;
    final DMatrixRMaj b;
    final DMatrixRMaj x;

    /** Tap (i, j) of the kernel through which the frame's pixel (x, y) collects. */
    interface Taps {
        double at(int x, int y, int i, int j);
    }

    ExplicitProblem(Kernel kernel, Picture picture, Boundary boundary) {
        this(kernel, (x, y, i, j) -> kernel.tap(i, j), picture, boundary);
    }

    /** @param kernel gives the size alone */
    ExplicitProblem(Kernel kernel, Taps taps, Picture picture, Boundary boundary) {
        boolean open = boundary == Boundary.OPEN;
        int width = picture.width();
        int height = picture.height();
        left = open ? kernel.width() - 1 - kernel.width() / 2 : 0;
        top = open ? kernel.height() - 1 - kernel.height() / 2 : 0;
        columns = open ? width + kernel.width() - 1 : width;
        rows = open ? height + kernel.height() - 1 : height;
        blur = new DMatrixRMaj(width * height, columns * rows);
        data = new DMatrixRMaj(width * height, 1);
        for (int pixel = 0; pixel < width * height; pixel++) {
            data.set(pixel, picture.plane(0)[pixel]);
            for (int j = 0; j < kernel.height(); j++) {
                for (int i = 0; i < kernel.width(); i++) {
                    int column = clamp(pixel % width + kernel.width() / 2 - i + left, columns);
                    int row = clamp(pixel / width + kernel.height() / 2 - j + top, rows);
                    blur.add(pixel, row * columns + column, taps.at(pixel % width, pixel / width, i, j));
                }
            }
        }
        a = CommonOps_DDRM.multTransA(blur, blur, null);
        b = CommonOps_DDRM.multTransA(blur, data, null);
        x = new DMatrixRMaj(columns * rows, 1);
        for (int i = 0; i < columns * rows; i++) {
            x.set(i, data.get(clamp(i / columns - top, height) * width + clamp(i % columns - left, width)));
        }
    }

    private static int clamp(int position, int size) {
        return Math.max(0, Math.min(size - 1, position));
    }

    /** A = CᵀVC and b = CᵀVd, in place of all that they held. */
    void weighData(double[] weights) {
        DMatrixRMaj weighted = CommonOps_DDRM.mult(CommonOps_DDRM.diag(weights), blur, null);
        CommonOps_DDRM.multTransA(weighted, blur, a);
        CommonOps_DDRM.multTransA(weighted, data, b);
    }

    void addEvenWeights(double weight) {
        for (int i = 0; i < columns * rows; i++) {
            if (i % columns + 1 < columns) {
                addEdge(i, i + 1, weight);
            }
            if (i / columns + 1 < rows) {
                addEdge(i, i + columns, weight);
            }
        }
    }

    private void addEdge(int i, int j, double weight) {
        a.add(i, i, weight);
        a.add(j, j, weight);
        a.add(i, j, -weight);
        a.add(j, i, -weight);
    }

    void addAnchor(float[] target, double mu) {
        for (int i = 0; i < target.length; i++) {
            a.add(i, i, mu);
            b.add(i, 0, mu * target[i]);
        }
    }

    /** The paper's Algorithm 1, with the upper bound. Returns {slope, curvature, step}. */
    double[] sweep(double omega) {
        DMatrixRMaj before = x.copy();
        for (int i = 0; i < x.numRows; i++) {
            double product = 0;
            for (int j = 0; j < x.numRows; j++) {
                product += a.get(i, j) * x.get(j);
            }
            x.set(i, Math.max(0, Math.min(1, x.get(i) + omega * (b.get(i) - product) / a.get(i, i))));
        }
        return sumsSince(before);
    }

    /** Likewise for a step that was made elsewhere. */
    double[] moveTo(float[] values) {
        DMatrixRMaj before = x.copy();
        for (int i = 0; i < values.length; i++) {
            x.set(i, values[i]);
        }
        return sumsSince(before);
    }

    private double[] sumsSince(DMatrixRMaj before) {
        DMatrixRMaj step = CommonOps_DDRM.subtract(x, before, null);
        DMatrixRMaj gradient = CommonOps_DDRM.subtract(CommonOps_DDRM.mult(a, before, null), b, null);
        return new double[] {
            CommonOps_DDRM.dot(gradient, step),
            CommonOps_DDRM.dot(step, CommonOps_DDRM.mult(a, step, null)),
            Math.sqrt(CommonOps_DDRM.dot(step, step))
        };
    }

    /** d − Cx. */
    float[] residual() {
        return floats(CommonOps_DDRM.subtract(data, CommonOps_DDRM.mult(blur, x, null), null));
    }

    static float[] floats(DMatrixRMaj vector) {
        float[] values = new float[vector.numRows];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) vector.get(i);
        }
        return values;
    }
}
