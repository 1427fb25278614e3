package acutance.codec;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The colour primaries of ITU-T H.273, table 2. */
@SuppressWarnings("ImmutableEnumChecker") // the arrays are never changed
enum Primaries {
    BT709("sRGB", 1, .640, .330, .300, .600, .150, .060, .3127, .3290),
    BT470M("BT.470 M", 4, .670, .330, .210, .710, .140, .080, .310, .316),
    BT601_625("BT.601 (625 lines)", 5, .640, .330, .290, .600, .150, .060, .3127, .3290),
    BT601_525("BT.601 (525 lines)", 6, .630, .340, .310, .595, .155, .070, .3127, .3290),
    SMPTE240("SMPTE 240", 7, .630, .340, .310, .595, .155, .070, .3127, .3290),
    BT2020("BT.2020", 9, .708, .292, .170, .797, .131, .046, .3127, .3290),
    DCI_P3("DCI-P3", 11, .680, .320, .265, .690, .150, .060, .314, .351),
    DISPLAY_P3("Display P3", 12, .680, .320, .265, .690, .150, .060, .3127, .3290);

    private static final double[][] BRADFORD = {
        {0.8951, 0.2664, -0.1614}, {-0.7502, 1.7135, 0.0367}, {0.0389, -0.0685, 1.0296}
    };

    final String label;
    private final int code;

    /** The x and y of red, green, blue and white. */
    private final double[] chromaticities;

    Primaries(String label, int code, double... chromaticities) {
        this.label = label;
        this.code = code;
        this.chromaticities = chromaticities;
    }

    static Optional<Primaries> of(int code) {
        return Arrays.stream(values()).filter(known -> known.code == code).findFirst();
    }

    /** The XYZ of red, green and blue in turn, adapted to D50 by scaling Bradford's cone responses. */
    double[] adapted() {
        DMatrixRMaj colours = CommonOps_DDRM.transpose(new DMatrixRMaj(new double[][] {xyz(0), xyz(1), xyz(2)}), null);
        DMatrixRMaj white = new DMatrixRMaj(xyz(3));
        // Each primary is as bright as it must be for the three to add up to white.
        CommonOps_DDRM.multCols(colours, solved(colours, white).data);
        DMatrixRMaj cones = new DMatrixRMaj(BRADFORD);
        DMatrixRMaj responses = CommonOps_DDRM.mult(cones, colours, null);
        CommonOps_DDRM.multRows(CommonOps_DDRM.mult(cones, new DMatrixRMaj(IccProfile.D50), null).data, responses);
        CommonOps_DDRM.divideRows(CommonOps_DDRM.mult(cones, white, null).data, responses);
        return CommonOps_DDRM.transpose(solved(cones, responses), null).data;
    }

    private double[] xyz(int index) {
        double x = chromaticities[2 * index];
        double y = chromaticities[2 * index + 1];
        return new double[] {x / y, 1, (1 - x - y) / y};
    }

    private static DMatrixRMaj solved(DMatrixRMaj matrix, DMatrixRMaj right) {
        DMatrixRMaj solution = new DMatrixRMaj(3, right.numCols);
        CommonOps_DDRM.solve(matrix, right, solution);
        return solution;
    }
}
