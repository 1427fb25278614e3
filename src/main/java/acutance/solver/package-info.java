/**
 * The sweep loop, the control of ω, stopping and progress, after Miyatake and Sogabe, "Adaptive projected SOR
 * algorithms for nonnegative quadratic programming". It knows no pictures. Supported API.
 */
@NullMarked
package acutance.solver;

import org.jspecify.annotations.NullMarked;
