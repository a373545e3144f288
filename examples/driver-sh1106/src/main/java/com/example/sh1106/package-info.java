/** A driver for the SH1106, and an emulator to try it on. Nothing here is exported. */
@NullMarked
package com.example.sh1106;

import org.jspecify.annotations.NullMarked;
