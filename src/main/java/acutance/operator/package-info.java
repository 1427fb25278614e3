/** C, Cᵀ and a band of CᵀC, a row at a time and in the layout that the vector loops need. */
@NullMarked
package acutance.operator;

import org.jspecify.annotations.NullMarked;
