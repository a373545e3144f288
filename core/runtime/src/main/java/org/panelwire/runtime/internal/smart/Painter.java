package org.panelwire.runtime.internal.smart;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelwire.api.display.Area;
import org.panelwire.api.driver.SmartChip;

/**
 * Works out the commands that bring a scene to the glass. It holds whether or not a module paints behind its text, and
 * sending a list twice gives the same as sending it once.
 *
 * @param screen the whole glass
 * @param slots how many the module has
 */
record Painter(Area screen, int slots) {
    /** Makes black a screen of which nothing is known. */
    List<Command> blank() {
        List<Command> commands = stopSlots(Set.of());
        commands.add(SmartChip::clear);
        return commands;
    }

    /** Touches only what differs, and what that disturbs. */
    List<Command> changes(Scene shown, Scene next) {
        List<Command> commands = new ArrayList<>();
        List<Area> damage = new ArrayList<>();
        shown.animations().forEach((slot, animation) -> {
            if (!animation.equals(next.animations().get(slot))) {
                commands.add(animation.stop(slot));
                damage.add(Areas.common(animation.bounds(), screen));
            }
        });
        boolean keepsAnimation = commands.size() < shown.animations().size();
        List<Mark> gone = shown.marks().stream()
                .filter(mark -> !next.marks().contains(mark))
                .toList();
        gone.forEach(mark -> damage.add(Areas.common(mark.bounds(), screen)));

        if (!damage.isEmpty() && !keepsAnimation && gone.size() == shown.marks().size()) {
            commands.add(SmartChip::clear);
        } else {
            damage.stream().distinct().forEach(area -> commands.add(new Mark.Gap(area)));
        }

        int lastKept = -1;
        for (Mark mark : next.marks()) {
            int was = shown.marks().indexOf(mark);
            if (was > lastKept && damage.stream().noneMatch(area -> Areas.overlap(area, mark.bounds()))) {
                lastKept = was;
            } else {
                commands.add(mark);
                damage.add(mark.bounds());
            }
        }
        next.animations().forEach((slot, animation) -> {
            if (!animation.equals(shown.animations().get(slot))) {
                commands.add(animation.start(slot));
            }
        });
        return commands;
    }

    /** Clears around what should be there and draws that over itself. On a healthy screen, only animations restart. */
    List<Command> overdraw(Scene scene) {
        List<Area> inUse = Stream.concat(
                        scene.marks().stream().map(Mark::bounds),
                        scene.animations().values().stream().map(Animation::bounds))
                .toList();
        List<Command> commands = stopSlots(scene.animations().keySet());
        Areas.without(screen, inUse).forEach(area -> commands.add(new Mark.Gap(area)));
        commands.addAll(scene.marks());
        scene.animations().forEach((slot, animation) -> commands.add(animation.start(slot)));
        return commands;
    }

    private List<Command> stopSlots(Set<Integer> spared) {
        List<Command> commands = new ArrayList<>();
        IntStream.range(0, slots).filter(slot -> !spared.contains(slot)).forEach(slot -> {
            commands.add(chip -> chip.stopMoving(slot));
            commands.add(chip -> chip.stopBlinking(slot));
        });
        return commands;
    }
}
