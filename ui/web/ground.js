/** What the robots stand on: the grid, the squeezed margins, the visited points and the walls. */
import { axisStep, mixColours } from "./pen.js";
import { clamp } from "./view.js";
import { countText, decimalText, word } from "./words.js";

/**
 * @typedef {import("./painter.js").Painter} Painter
 * @typedef {import("./run.js").Point} Point
 */

// Pixels between grid lines: they fade in from the first spacing, and are at full strength from the second.
const FAINTEST_SPACING = 5;
const CLEAREST_SPACING = 18;
// In pixels. Smaller points are tinted in blocks, so that a single row stays in sight.
const SMALLEST_BLOCK = 3;
const VISITED_TINT = 0.1875;

/**
 * @param {Painter} painter
 * @param {number} steps between lines
 * @param {number} strength
 */
function drawGridLines({ pen, view }, steps, strength) {
    const { width, height, scale, centre } = view;
    const spacing = steps * scale;
    /** @param {number} origin */
    const first = (origin) => origin - Math.floor(origin / spacing) * spacing;
    /** @param {number} place */
    const onPixel = (place) => Math.floor(place * pen.density) / pen.density;
    const thickness = Math.max(Math.floor(pen.density), 1) / pen.density;
    pen.use(mixColours(pen.theme.paper, pen.theme.grid, strength));
    for (let x = first(width / 2 - centre.x * scale); x < width; x += spacing)
        pen.context.fillRect(onPixel(x), 0, thickness, height);
    for (let y = first(height / 2 + centre.y * scale); y < height; y += spacing)
        pen.context.fillRect(0, onPixel(y), width, thickness);
}

/** @param {Painter} painter */
function drawGrid(painter) {
    const { scale, turning } = painter.view;
    // A sequence drifts over the grid, yet a loop's last picture must be its first.
    const hasCoarseLines = !painter.pen.run.isSequence;
    const steps = 10 ** Math.max(0, Math.ceil(Math.log10(FAINTEST_SPACING / scale)));
    const strength = (steps * scale - FAINTEST_SPACING) / (CLEAREST_SPACING - FAINTEST_SPACING);
    // The lines cannot turn, so they are gone while the picture does.
    const presence = 1 - 6 * Math.sin(Math.PI * turning);
    if (presence > 0 && (hasCoarseLines || steps === 1))
        drawGridLines(painter, steps, presence * clamp(strength, 0, 1));
    if (presence > 0 && hasCoarseLines && strength < 1)
        drawGridLines(painter, 10 * steps, presence);
}

/**
 * Its tint, its ruler and its factor, each to be drawn in turn with those of the other margins.
 * @param {Painter} painter
 * @param {number} side
 * @returns {(() => void)[]}
 */
function layersOfMargin({ pen, view, textSize }, side) {
    const { theme } = pen;
    const isX = side < 2;
    const strength = view.margins[side];
    const { low, high, factor } = isX ? view.squeezeX : view.squeezeY;
    const begins = side % 2 ? high : low;
    const edge = isX ? view.width / 2 + (begins - view.centre.x) * view.scale :
        view.height / 2 - (begins - view.centre.y) * view.scale;
    const rim = [0, view.width, view.height, 0][side];
    const [length, outward] = [Math.abs(rim - edge), Math.sign(rim - edge)];
    const breadth = isX ? view.height : view.width;
    const size = 0.9 * textSize;
    /** @type {(from: number, to: number, colour: number) => void} */
    const fillBetween = (from, to, colour) => pen.use(colour, strength).fill(
        isX ? { left: from, right: to, top: 0, bottom: breadth } : { left: 0, right: breadth, top: from, bottom: to });

    const drawRuler = () => {
        const perStep = view.scale / factor;
        const step = axisStep(length / perStep, Math.max(Math.floor(length / (size * (isX ? 4.6 : 2.4))), 1));
        for (let steps = 0; steps * perStep < length; steps += step) {
            const at = Math.round(edge + outward * steps * perStep);
            const text = `+${countText(steps)}`;
            fillBetween(at, at + 1, mixColours(theme.margin, theme.faint, 0.25));
            const across = breadth - 0.8 * size;
            if (steps > 0 && Math.abs(rim - at) > (isX ? pen.measure(text, size, false) : size) / 2 + 2) {
                pen.use(theme.faint, strength)
                    .label(text, isX ? { x: at, y: across } : { x: across, y: at }, size, false, isX ? "center" : "right");
            }
        }
    };
    const drawFactor = () => {
        const brief = `${factor < 3 ? decimalText(Math.round(10 * factor) / 10, 1) : countText(Math.round(factor))}×`;
        const whole = word("squeezed", brief);
        const text = pen.measure(whole, size) < (isX ? length - 3 * size : breadth / 3) ? whole : brief;
        // Away from the top left corner, which has the note on the turn.
        const at = isX ? { x: (edge + rim) / 2, y: (rim > 0 ? 0.9 : 4.2) * size } :
            { x: size / 2, y: edge + outward * 0.9 * size };
        if (length > (isX ? pen.measure(text, size) : 1.6 * size))
            pen.use(theme.faint, strength).label(text, at, size, true, isX ? "center" : "left");
    };
    return [() => fillBetween(Math.round(edge), rim, theme.margin), drawRuler, drawFactor];
}

/** @param {Painter} painter */
function drawMargins(painter) {
    const margins = painter.view.margins.flatMap((strength, side) => (strength > 0 ? [layersOfMargin(painter, side)] : []));
    for (const layer of [0, 1, 2])
        margins.forEach((layers) => layers[layer]());
}

/**
 * The cells round the points between two corners. However far away, they are never too thin to see.
 * @param {Painter} painter
 * @param {number[]} corners left, bottom, right and top
 * @returns {Point[]}
 */
function outlineOfCells({ view }, [left, bottom, right, top]) {
    const margin = Math.max(0.5, 0.5 / view.scale);
    return [view.project(left - margin, bottom - margin), view.project(right + margin, bottom - margin),
        view.project(right + margin, top + margin), view.project(left - margin, top + margin)];
}

/** @param {Painter} painter */
function drawVisited(painter) {
    const { pen, view, scene: { facts, stage } } = painter;
    if (facts.visits === 0)
        return;
    if (facts.lapsBefore > 0)
        pen.use(pen.theme.target, 0.0625).polygons([outlineOfCells(painter, [0, 0, stage.room[0] - 1, stage.room[1] - 1])]);
    const shift = Math.max(Math.ceil(Math.log2(SMALLEST_BLOCK / view.scale)), 0);
    const [a, b] = [{ x: 0, y: 0 }, { x: view.width, y: view.height }].map((corner) => view.unproject(corner));
    const [left, bottom] = [Math.min(a.x, b.x), Math.min(a.y, b.y)].map((low) => Math.floor(low / 2 ** shift));
    const [columns, rows] = [a.x - b.x, a.y - b.y].map((span) => Math.ceil(Math.abs(span) / 2 ** shift) + 2);
    const isVisited = new Uint8Array(columns * rows);
    for (let i = 2 * facts.firstVisit; i < 2 * (facts.firstVisit + facts.visits); i += 2) {
        const column = (stage.visits[i] >> shift) - left;
        const row = (stage.visits[i + 1] >> shift) - bottom;
        if (column >= 0 && column < columns && row >= 0 && row < rows)
            isVisited[row * columns + column] = 1;
    }
    const strips = [];
    for (let first = isVisited.indexOf(1); first >= 0;) {
        let end = first + 1;
        while (end % columns && isVisited[end])
            end++;
        const [x, y] = [left + first % columns << shift, bottom + Math.floor(first / columns) << shift];
        strips.push(outlineOfCells(painter, [x, y, x + (end - first << shift) - 1, y + (1 << shift) - 1]));
        first = isVisited.indexOf(1, end);
    }
    // A thin line needs more colour than a floor does.
    pen.use(pen.theme.target, VISITED_TINT * (shift > 0 ? 2 : 1)).polygons(strips);
}

/** @param {Painter} painter */
function drawWalls(painter) {
    const { pen, view, scene: { stage: { room: [width, height], walls } } } = painter;
    const blocks = width > 0 ?
        [[-1, -1, width, -1], [-1, height, width, height], [-1, -1, -1, height], [width, -1, width, height]] : [];
    for (let i = 0; i < walls.length; i += 2) {
        if (i > 0 && walls[i] === walls[i - 2] + 1 && walls[i + 1] === walls[i - 1])
            blocks[blocks.length - 1][2]++;
        else
            blocks.push([walls[i], walls[i + 1], walls[i], walls[i + 1]]);
    }
    // Where a wall is as thin as a grid line, it needs more ink to stand out.
    const strength = Math.max(0.42, 0.8 / Math.max(Math.sqrt(view.scale), 1));
    pen.use(mixColours(pen.theme.paper, pen.theme.faint, strength))
        .polygons(blocks.map((block) => outlineOfCells(painter, block)));
}

/** @param {Painter} painter */
export function drawGround(painter) {
    const { pen, scene } = painter;
    if (!pen.run.isBare)
        drawGrid(painter);
    if (!pen.run.isBare && !scene.stage.isOpening) {
        drawMargins(painter);
        drawVisited(painter);
    }
    drawWalls(painter);
}
