package org.panelwire.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelwire.graphics.Art.assertDraws;

import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.panelwire.api.display.Area;
import org.panelwire.api.display.Frame;

class CanvasTest {
    private static final int MAX = Integer.MAX_VALUE;

    @Test
    void lines() {
        assertDraws(c -> c.line(0, 0, 5, 2, 255), "##.... ..##.. ....##");
        assertDraws(c -> c.line(0, 3, 1, 0, 255), ".# .# #. #.");
        assertDraws(c -> c.line(-MAX, -MAX, MAX, MAX, 255), "#.. .#. ..#");
    }

    @Test
    void rectangles() {
        assertDraws(c -> c.rectangle(1, 0, 4, 3, 255), ".#### .#..# .#### .....");
        assertDraws(c -> c.fillRectangle(1, 1, MAX, MAX, 255), "... .## .##");
        assertDraws(c -> c.rectangle(1, 1, -1, 1, 255), ".. ..");
        assertDraws(c -> c.roundedRectangle(0, 0, 6, 5, 2, 255), ".####. #....# #....# #....# .####.");
    }

    @Test
    void circles() {
        assertDraws(c -> c.circle(3, 3, 3, 255), "..###.. .#...#. #.....# #.....# #.....# .#...#. ..###..");
        assertDraws(c -> c.fillCircle(2, 2, 2, 255), ".###. ##### ##### ##### .###.");
        assertDraws(c -> c.circle(1, 0, 0, 255), ".#.");
        assertDraws(c -> c.fillCircle(0, 0, MAX, 255), "## ##");
    }

    @Test
    void polygons() {
        assertDraws(c -> c.polygon(new int[] {0, 4, 0}, new int[] {0, 0, 4}, 255), "##### #..#. #.#.. ##... #....");
        assertDraws(
                c -> c.fillPolygon(new int[] {0, 2, 4, 4, 0}, new int[] {0, 2, 0, 4, 4}, 255),
                "#...# ##.## ##### ##### #####");
    }

    @Test
    void regionsMoveTheOriginAndNestTheirClips() {
        assertDraws(
                c -> c.region(new Area(1, 1, 2, 9))
                        .region(new Area(1, -1, 9, 3))
                        .fill(255),
                ".... ..#. ..#. ....");
        assertDraws(c -> c.region(new Area(1, 1, 2, 2)).pixel(1, 0, 255), "... ..# ...");
        assertDraws(c -> c.clip(new Area(1, 0, 1, 9)).line(0, 0, 2, 2, 255), "... .#. ...");
    }

    @Test
    void transparency() {
        Frame sprite = Art.drawn(3, 1, c -> c.pixel(1, 0, 255));
        Frame mask = new Frame(3, 1);
        mask.set(0, 0, 255);
        mask.set(2, 0, 51);
        assertThat(overGrey(c -> c.blit(sprite, 0, 0))).containsExactly(0, 255, 0);
        assertThat(overGrey(c -> c.blit(sprite, 0, 0, 0))).containsExactly(100, 255, 100);
        assertThat(overGrey(c -> c.blit(sprite, 0, 0, mask))).containsExactly(0, 100, 80);
        assertThat(overGrey(c -> c.stencil(mask, 0, 0, 200))).containsExactly(200, 100, 120);
        assertThat(overGrey(c -> c.invert(1, 0, 1, 1))).containsExactly(100, 155, 100);
    }

    @Test
    void aFrameScrollsOverItself() {
        Frame frame = Art.drawn(1, 4, c -> c.pixel(0, 1, 9));
        new Canvas(frame).blit(frame, 0, 1);
        assertThat(frame.pixels()).containsExactly(0, 0, 9, 0);
    }

    @Property(tries = 300, seed = "1")
    void clippingOnlyHides(@ForAll long seed) {
        Random random = new Random(seed);
        int[] xs = random.ints(5, -20, 50).toArray();
        int[] ys = random.ints(5, -20, 50).toArray();
        Frame sprite = new Frame(20, 20);
        random.nextBytes(sprite.pixels());
        Consumer<Canvas> scene = c -> {
            c.fillPolygon(xs, ys, 40);
            c.blit(sprite, xs[3], ys[4]);
            c.blit(sprite, xs[4], ys[3], sprite);
            c.circle(xs[0], ys[0], xs[1], 90);
            c.roundedRectangle(xs[1], ys[1], xs[2], ys[2], xs[3], 130);
            c.text("Ag€", xs[2], ys[2], FixedFont.SIZE_5X8.scaled(3), 200);
        };
        Area clip = new Area(random.nextInt(-9, 30), random.nextInt(-9, 30), random.nextInt(30), random.nextInt(30));
        assertThat(Art.drawn(32, 32, c -> scene.accept(c.clip(clip))))
                .isEqualTo(Art.drawn(32, 32, c -> c.clip(clip).blit(Art.drawn(32, 32, scene), 0, 0)));
    }

    private static int[] overGrey(Consumer<Canvas> drawing) {
        Frame frame = Art.drawn(3, 1, c -> {
            c.fill(100);
            drawing.accept(c);
        });
        return new int[] {frame.get(0, 0), frame.get(1, 0), frame.get(2, 0)};
    }
}
