package acutance.codec;

import acutance.image.Metadata;
import acutance.image.Voxel;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A scientific file's own account of its data, which goes into the export with them. */
public interface Header {
    enum Kind {
        FITS,
        IMAGEJ,
        OME,

        /** A TIFF whose pages are alike. */
        PAGES
    }

    Kind kind();

    /** The pictures that it describes. */
    int planes();

    /**
     * Where a plane lies, counted from 0.
     *
     * @param time along all the other axes together
     */
    record Place(int channel, int z, int time) {}

    Place placeOf(int plane);

    /** The channel that a plane belongs to. A channel's planes share their blur and their scale. */
    default int channelOf(int plane) {
        return placeOf(plane).channel();
    }

    /** That of a plane, as far as the header and the plane's own resolution give it. */
    default Voxel voxel(int plane, @Nullable Resolution resolution) {
        return Voxel.UNKNOWN;
    }

    /** The colour in which a channel is meant to be seen; empty if it has none. */
    default Optional<ColourTable> colourOf(int channel) {
        return Optional.empty();
    }

    /** The first plane that lies in the file itself, where the planes are spread over several. */
    default int ownPlane() {
        return 0;
    }

    /** Whether the planes of one channel still differ in wavelength or polarisation, and so each in its sky and its noise. */
    default boolean isSpectral() {
        return false;
    }

    /** Whether each plane is a Bayer mosaic, whose neighbouring pixels saw different colours. */
    default boolean isMosaic() {
        return false;
    }

    /** For the same picture in other numbers, of which n stands for the former {@code zero + step · n}. */
    default Header rescaled(double zero, double step) {
        return this;
    }

    /** With only as much about people and places as is wanted. */
    Header exported(Metadata wanted);

    /** What an export in the header's own format leaves out, in words. */
    default List<String> losses(Metadata wanted) {
        return List.of();
    }
}
