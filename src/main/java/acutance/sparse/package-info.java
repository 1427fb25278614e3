/** Problems given as EJML matrices, and Matrix Market files. Start at {@link SparseProblem}. Supported API. */
@NullMarked
package acutance.sparse;

import org.jspecify.annotations.NullMarked;
