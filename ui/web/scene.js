/** Draws one side of a run, layer by layer, as ui/render/scenes/run-drawing.c does for the window. */
import { drawBadges } from "./badges.js";
import { drawGround } from "./ground.js";
import { drawOverlays, drawStreams } from "./overlays.js";
import { marksOf, placeOf } from "./painter.js";

/** @typedef {import("./painter.js").Painter} Painter */

/**
 * How far the selected robot sees.
 * @param {Painter} painter
 */
function drawSight({ pen, view, scene: { xs, ys, stage }, selected }) {
    // Half a step more takes in the furthest robots that are seen. A squeezed camera bends the sides.
    const outline = Array.from({ length: 97 }, (_, piece) => {
        const [x, y] = [Math.cos(piece * Math.PI / 48), Math.sin(piece * Math.PI / 48)];
        const reach = (stage.sight + 0.5) / (Math.abs(x) + Math.abs(y));
        return view.project(xs[selected] + x * reach, ys[selected] + y * reach);
    });
    pen.use(pen.theme.accent, 0.12).polygons([outline]);
    pen.use(pen.theme.accent, 0.8).lines([outline], 1.5);
}

/**
 * @param {Painter} painter
 * @param {string} notes on how the picture is turned
 */
function drawNotes({ pen, textSize }, notes) {
    const size = 0.9 * textSize;
    notes.split("\n").forEach((line, i) => {
        const [x, y] = [0.9 * size, (1.3 + 1.4 * i) * size];
        const right = x + pen.measure(line, size, false) + size / 3;
        pen.use(pen.theme.paper, 0.8).fill({ left: x - size / 3, top: y - 0.7 * size, right, bottom: y + 0.7 * size });
        pen.use(pen.theme.faint).label(line, { x, y }, size, false, "left");
    });
}

/** @param {Painter} painter */
function drawRingsAndRobots(painter) {
    const { pen, stamps, view, selected, scene: { xs, lights, pictures, facts, stage } } = painter;
    const hasRole = new Uint8Array(xs.length);
    const isSpare = new Uint8Array(xs.length);
    for (const { subject } of marksOf(painter, "role"))
        hasRole[subject] = 1;
    for (const robot of stage.spares)
        isSpare[robot] = 1;
    stamps.begin(view.radius);
    drawStreams(painter, true);
    for (let robot = 0; facts.hasRings && robot < xs.length; robot++) {
        const x = stage.rings[2 * robot];
        const y = stage.rings[2 * robot + 1];
        // Those that are filled would be covered, and those in a plain rim would run together.
        if ((pictures[robot] === lights[robot] || hasRole[robot]) && !view.isInPlainRim(x, y))
            stamps.put(isSpare[robot] ? pen.run.spareRing : pen.run.ring, view.project(x, y));
    }
    if (stage.leastRadius > view.radius) {
        stamps.end();
        stamps.begin(stage.leastRadius);
    }
    for (let robot = 0; robot < xs.length; robot++) {
        if (!hasRole[robot] && robot !== selected)
            stamps.put(pictures[robot], placeOf(painter, robot));
    }
    // It is the one on top of its stack.
    if (selected >= 0 && !hasRole[selected])
        stamps.put(pictures[selected], placeOf(painter, selected));
    stamps.end();
}

/**
 * @param {Painter} painter
 * @param {string} notes
 */
export function drawScene(painter, notes) {
    drawGround(painter);
    drawOverlays(painter);
    if (painter.selected >= 0 && painter.scene.stage.sight > 0)
        drawSight(painter);
    if (notes)
        drawNotes(painter, notes);
    drawRingsAndRobots(painter);
    drawBadges(painter);
}
