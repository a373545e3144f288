/** A driver for the ${chip}, and an emulator to try it on. Nothing here is exported. */
@NullMarked
package ${package};

import org.jspecify.annotations.NullMarked;
