package org.panelwire.runtime.internal.smart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.SmartDisplay;

/**
 * A picture, as the commands that draw it on a black screen. Immutable, and of bounded size.
 *
 * @param marks in the order in which they are drawn; no two are equal
 * @param animations by slot
 */
record Scene(List<Mark> marks, Map<Integer, Animation> animations) {
    static final Scene BLACK = new Scene(List.of(), Map.of());

    Scene {
        marks = List.copyOf(marks);
        animations = Collections.unmodifiableMap(new TreeMap<>(animations));
    }

    Scene with(Mark mark, Area screen) {
        List<Mark> next = new ArrayList<>();
        for (Mark each : marks) {
            if (!mark.replaces(each, screen)) {
                addIfVisible(next, each);
            }
        }
        addIfVisible(next, mark);
        if (next.size() > SmartDisplay.MAX_PARTS) {
            throw new IllegalStateException("The picture already has " + SmartDisplay.MAX_PARTS
                    + " texts, stored pictures and cleared areas. Clear some of them first.");
        }
        return isOnTop(mark) && next.size() == marks.size() ? this : new Scene(next, animations);
    }

    Scene with(int slot, @Nullable Animation animation) {
        Map<Integer, Animation> next = new HashMap<>(animations);
        next.compute(slot, (key, former) -> animation);
        return new Scene(marks, next);
    }

    /**
     * Moves the picture by up to a pixel each way. It stays where text would be pushed over the edge, since a module may
     * then wrap it, and while there is an animation, which would start again.
     */
    Scene orbited(int right, int down, Area screen) {
        if (!animations.isEmpty() || right + down == 0) {
            return this;
        }
        int x = hasRoom(right, 0, screen) ? right : 0;
        int y = hasRoom(0, down, screen) ? down : 0;
        List<Mark> moved = new ArrayList<>();
        for (Mark mark : marks) {
            Mark next = mark.moved(x, y);
            if (Areas.overlap(next.bounds(), screen)) {
                moved.add(next instanceof Mark.Gap ? new Mark.Gap(Areas.common(next.bounds(), screen)) : next);
            }
        }
        return new Scene(moved.stream().distinct().toList(), animations);
    }

    private boolean hasRoom(int right, int down, Area screen) {
        return marks.stream()
                .filter(mark -> mark instanceof Mark.Text && Areas.contains(screen, mark.bounds()))
                .allMatch(mark -> Areas.contains(screen, mark.moved(right, down).bounds()));
    }

    private boolean isOnTop(Mark mark) {
        int at = marks.indexOf(mark);
        return at >= 0 && marks.stream().skip(at + 1L).noneMatch(later -> Areas.overlap(later.bounds(), mark.bounds()));
    }

    private static void addIfVisible(List<Mark> under, Mark mark) {
        boolean visible = mark instanceof Mark.Gap
                ? under.stream()
                        .anyMatch(each -> !(each instanceof Mark.Gap) && Areas.overlap(each.bounds(), mark.bounds()))
                : !Areas.isEmpty(mark.bounds());
        if (visible) {
            under.add(mark);
        }
    }
}
