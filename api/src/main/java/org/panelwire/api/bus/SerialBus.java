package org.panelwire.api.bus;

import org.osgi.annotation.versioning.ConsumerType;

/** One serial port. */
@ConsumerType
public interface SerialBus extends Bus {
    /** The service property, a String of four lower-case hex digits, with a USB adapter's vendor ID. */
    String USB_VENDOR = "panelwire.usb.vendor";

    /** The service property, a String of four lower-case hex digits, with a USB adapter's product ID. */
    String USB_PRODUCT = "panelwire.usb.product";

    /** The service property, a String, with a USB adapter's serial number, if it has one. */
    String USB_SERIAL = "panelwire.usb.serial";

    /** Opens the port for this caller alone: 8 data bits, no parity, one stop bit and no flow control. */
    SerialDevice open(int baud) throws BusException;
}
