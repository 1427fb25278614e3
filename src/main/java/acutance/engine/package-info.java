/** Runs a recipe: its levels, in tiles that fit into memory, under a mask. It decides nothing about the picture. */
@NullMarked
package acutance.engine;

import org.jspecify.annotations.NullMarked;
