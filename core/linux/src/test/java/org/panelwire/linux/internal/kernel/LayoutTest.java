package org.panelwire.linux.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected bytes are what a C compiler makes of the kernel's headers, on little-endian machines. */
class LayoutTest {
    private static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }

    @ParameterizedTest
    @CsvSource({
        "4, 5d00000002000000 443322f1 5d00010008000000 463322f1, 443322f1 02000000",
        "8, 5d00000002000000 443322f100000000 5d00010008000000 463322f100000000, 443322f100000000 0200000000000000"
    })
    void i2cMessagesFitThePointerSize(int pointerSize, String messages, String transaction) {
        ByteBuffer block = Structs.of(2 * (8 + pointerSize));
        new DirectI2c(0x5D).putMessage(block, 0, false, 2, 0xF1223344L, pointerSize);
        new DirectI2c(0x5D).putMessage(block, 1, true, 8, 0xF1223346L, pointerSize);
        assertThat(hex(Structs.bytes(block))).isEqualTo(messages.replace(" ", ""));
        assertThat(hex(DirectI2c.transaction(0xF1223344L, 2, pointerSize))).isEqualTo(transaction.replace(" ", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "4, 01000000 3c000000 01000000 00000000",
        "8, 0100000000000000 3c00000000000000 0100000000000000 0000000000000000"
    })
    void locksFitTheSizeOfALong(int longSize, String lock) {
        assertThat(hex(Descriptor.flock(0x3C, longSize))).isEqualTo(lock.replace(" ", ""));
    }

    @Test
    void aRequestForOutputsCarriesTheirFirstLevels() {
        ByteBuffer request = GpioAbi.request("dial", new int[] {25, 24}, GpioAbi.outputs(2, 0b110));
        assertThat(request.capacity()).isEqualTo(592);
        assertThat(hex(Structs.bytes(request)))
                .startsWith("1900000018000000")
                .contains("6469616c" + "00".repeat(28) + "0800000000000000" + "01000000" + "00".repeat(20)
                        + "0200000000000000" + "0200000000000000" + "0300000000000000")
                .endsWith("02000000" + "00040000" + "00".repeat(24));
    }

    @Test
    void aLongOwnerIsCutBetweenCharacters() {
        ByteBuffer request = GpioAbi.request("é".repeat(40), new int[] {1}, GpioAbi.outputs(64, -1));
        assertThat(GpioAbi.name(request, 256)).isEqualTo("é".repeat(15));
        assertThat(request.getLong(288 + 48)).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource({
        "spidev0.0, 8, true",
        "spidev6.2, 8, true",
        "spidev10.0, 8, false",
        "spidev0.3, 8, false",
        "spidev0.0, 4, false"
    })
    void pi4jIsUsedOnlyWhereItReachesTheRightNode(String name, int pointerSize, boolean used) {
        assertThat(Pi4jSpi.reaches(name, pointerSize)).isEqualTo(used);
    }
}
