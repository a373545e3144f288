/** A bundle that draws on whichever panel there is. */
@NullMarked
package com.example.boiler;

import org.jspecify.annotations.NullMarked;
