/** A plain Java program that starts Felix and draws on a panel. */
@NullMarked
package com.example.kiosk;

import org.jspecify.annotations.NullMarked;
