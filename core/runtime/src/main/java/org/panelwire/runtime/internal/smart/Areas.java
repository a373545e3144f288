package org.panelwire.runtime.internal.smart;

import java.util.List;
import java.util.stream.Stream;
import org.panelwire.api.display.Area;

/** Arithmetic on rectangles. */
final class Areas {
    private Areas() {}

    static Area common(Area one, Area other) {
        int left = Math.max(one.x(), other.x());
        int top = Math.max(one.y(), other.y());
        long width = Math.min(right(one), right(other)) - left;
        long height = Math.min(bottom(one), bottom(other)) - top;
        return new Area(left, top, (int) Math.max(0, width), (int) Math.max(0, height));
    }

    static boolean isEmpty(Area area) {
        return area.width() == 0 || area.height() == 0;
    }

    static boolean overlap(Area one, Area other) {
        return !isEmpty(common(one, other));
    }

    static boolean contains(Area outer, Area inner) {
        return common(outer, inner).equals(inner);
    }

    /** Returns the parts of an area that lie in none of the holes. */
    static List<Area> without(Area whole, List<Area> holes) {
        List<Area> parts = List.of(whole);
        for (Area hole : holes) {
            parts = parts.stream()
                    .flatMap(part -> around(part, common(part, hole)))
                    .toList();
        }
        return parts;
    }

    private static Stream<Area> around(Area part, Area hole) {
        if (isEmpty(hole)) {
            return Stream.of(part);
        }
        return Stream.of(
                        new Area(part.x(), part.y(), part.width(), hole.y() - part.y()),
                        new Area(part.x(), hole.y(), hole.x() - part.x(), hole.height()),
                        new Area((int) right(hole), hole.y(), (int) (right(part) - right(hole)), hole.height()),
                        new Area(part.x(), (int) bottom(hole), part.width(), (int) (bottom(part) - bottom(hole))))
                .filter(piece -> !isEmpty(piece));
    }

    private static long right(Area area) {
        return (long) area.x() + area.width();
    }

    private static long bottom(Area area) {
        return (long) area.y() + area.height();
    }
}
