package flexgrid.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import flexgrid.model.InputException;
import flexgrid.text.LocatedFault;
import flexgrid.text.Remedy;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;

/** Tells the encoding of a text from its bytes. */
final class Encodings {
    private static final int BUFFER_BYTES = 1 << 16;

    private Encodings() {}

    /** Reads as far as it must: to the end, unless the first bytes show UTF-16 or UTF-32. */
    static Charset of(InputStream in) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        int length = in.readNBytes(buffer, 0, buffer.length);
        if (length >= 2) {
            int first = ((buffer[0] & 0xFF) << 8) | (buffer[1] & 0xFF);
            int second = length < 4 ? -1 : ((buffer[2] & 0xFF) << 8) | (buffer[3] & 0xFF);
            if (first == 0xFFFE) {
                return second == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
            }
            if (first == 0 && second == 0xFEFF) {
                return Charset.forName("UTF-32BE");
            }
            // With no byte-order mark, UTF-16 shows in the zero byte of each digit, space and Latin letter.
            int evenZeros = zeros(buffer, 0, length);
            int oddZeros = zeros(buffer, 1, length);
            if (first == 0xFEFF || evenZeros > 4 * oddZeros + length / 16) {
                return UTF_16BE;
            }
            if (oddZeros > 4 * evenZeros + length / 16) {
                return UTF_16LE;
            }
        }
        Utf8Tally tally = new Utf8Tally();
        while (length > 0) {
            tally.add(buffer, length);
            length = in.read(buffer);
        }
        return tally.verdict();
    }

    private static int zeros(byte[] bytes, int first, int length) {
        int zeros = 0;
        for (int i = first; i < length; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros;
    }

    /** Counts the sequences of bytes above 127 that are UTF-8, and those that are not. */
    private static final class Utf8Tally {
        private long good;
        private long bad;
        private int awaited;
        private long line = 1;
        private long firstBadLine;
        private final WesternTally western = new WesternTally();

        void add(byte[] bytes, int length) {
            for (int i = 0; i < length; i++) {
                int value = bytes[i] & 0xFF;
                if (awaited > 0 && (value & 0xC0) == 0x80) {
                    good += --awaited == 0 ? 1 : 0;
                } else if (awaited > 0 || value >= 0x80) {
                    begin(value);
                }
                western.add(value);
                line += value == '\n' ? 1 : 0;
            }
        }

        private void begin(int value) {
            boolean leads = value >= 0xC2 && value <= 0xF4;
            if (awaited > 0 || !leads) {
                countBad();
            }
            awaited = !leads ? 0 : value < 0xE0 ? 1 : value < 0xF0 ? 2 : 3;
        }

        private void countBad() {
            if (bad++ == 0) {
                firstBadLine = line;
            }
        }

        Charset verdict() {
            if (awaited > 0) {
                countBad();
            }
            if (bad == 0) {
                return UTF_8;
            }
            // Windows-1252 text is seldom UTF-8 by chance. Either reading of a mixture would garble some names.
            if (good >= bad) {
                throw new InputException(
                        "line " + firstBadLine,
                        "The text is UTF-8, but for a character here that is truncated or in another encoding."
                                + " Retype it, and save the file as UTF-8.");
            }
            if (!western.plausible()) {
                throw LocatedFault.question(
                                "This is not text in UTF-8, UTF-16 or Windows-1252, and other code pages cannot be told apart."
                                        + " Save the file as UTF-8, or import it and name its code page.",
                                Remedy.Setting.CODE_PAGE)
                        .in("line " + firstBadLine);
            }
            return Charset.forName("windows-1252");
        }
    }

    /** Western text has its accented letters among plain ones. Cyrillic, Greek or Chinese text has long runs of them. */
    private static final class WesternTally {
        private static final int LONG_RUN = 4;

        private long high;
        private long inLongRuns;
        private int run;
        private int previous;
        private boolean unassigned;

        void add(int value) {
            if (value < 0x80) {
                run = 0;
            } else if (value != previous) {
                high++;
                run++;
                inLongRuns += run < LONG_RUN ? 0 : run == LONG_RUN ? LONG_RUN : 1;
                unassigned |= value == 0x81 || value == 0x8D || value == 0x8F || value == 0x90 || value == 0x9D;
            }
            previous = value;
        }

        boolean plausible() {
            return !unassigned && 2 * inLongRuns <= high;
        }
    }
}
