/** The marks that lie beneath the robots: the box, the axes, and what an algorithm shows of its reasoning. */
import { mixColours } from "./pen.js";
import { marksOf, placeOf, roleRadius, shownHeading, STEPS } from "./painter.js";
import { clamp } from "./view.js";

/**
 * @typedef {import("./painter.js").Painter} Painter
 * @typedef {import("./run.js").Mark} Mark
 * @typedef {import("./pen.js").Box} Box
 */

// From this scale on, streams have arrowheads. Below it they lie on whole pixels.
const DETAILED_SCALE = 12;
// A stream that is thinner than a pixel is drawn one pixel wide, in one of so many paler shades.
const STREAM_SHADES = 4;
const MOST_DESTINATIONS = 1200;
// Where robots are smaller, the only one that moves is enlarged.
export const LONE_MOVER_RADIUS = 6;

/**
 * @param {Box} box
 * @param {number} margin
 */
function grown({ left, top, right, bottom }, margin) {
    return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

/**
 * Tinted, with a dashed rim.
 * @param {Painter} painter
 * @param {Box} box
 * @param {number} colour
 * @param {number} strength
 */
function drawFrame({ pen, view }, box, colour, strength) {
    // The dashes of a side that reaches far out of view would take long.
    const [left, right] = [box.left, box.right].map((x) => Math.floor(clamp(x, -400, view.width + 400)) + 0.5);
    const [top, bottom] = [box.top, box.bottom].map((y) => Math.floor(clamp(y, -400, view.height + 400)) + 0.5);
    const corners = [{ x: left, y: top }, { x: right, y: top }, { x: right, y: bottom }, { x: left, y: bottom }];
    pen.use(colour, 0.08 * strength).fill({ left, top, right, bottom });
    pen.use(colour, strength).lines([[...corners, corners[0]]], 1, [6, 4]);
}

/**
 * They run just outside the box, where no robot covers them.
 * @param {Painter} painter
 * @param {Mark} mark whose two points are the axes
 */
function drawAxes(painter, { low: xAxis, high: yAxis }) {
    const { pen, view, bounds: { low, high } } = painter;
    const origin = view.project(xAxis.x + yAxis.x > 0 ? low.x : high.x, xAxis.y + yAxis.y > 0 ? low.y : high.y);
    const [first, second] = [xAxis, yAxis].map((axis) => shownHeading(view, axis));
    const gap = roleRadius(view) * 1.5 + 8 * view.detail;
    const length = gap + clamp(view.scale * 2, 44 * view.detail, 110);
    const corner = { x: origin.x - (first.x + second.x) * gap, y: origin.y - (first.y + second.y) * gap };
    [first, second].forEach((heading, axis) => {
        pen.use(pen.theme.faint).arrow(corner, heading, -1, length);
        pen.label("xy"[axis], { x: corner.x + heading.x * (length + 12), y: corner.y + heading.y * (length + 12) },
            15 * view.detail);
    });
}

/**
 * @param {Painter} painter
 * @param {Mark} mark
 * @param {number} margin in pixels, so that a spot in a squeezed margin stays square
 * @param {number} strength
 */
function drawLabelledBox(painter, { style, low, high }, margin, strength) {
    const { pen, view } = painter;
    const colour = pen.theme.hues[style.hue].ground;
    const size = Math.max(14 * view.detail, 0.8 * painter.textSize);
    const box = grown(view.projectBox(low, high), margin);
    drawFrame(painter, box, colour, strength);
    pen.use(colour).label(pen.run.values[style.label] || "", { x: (box.left + box.right) / 2, y: box.top - 0.8 * size }, size);
}

/**
 * Of those in view, an even sample.
 * @param {Painter} painter
 */
function drawDestinations(painter) {
    const { pen, view } = painter;
    const inView = marksOf(painter, "destination").filter(({ low }) => view.has(view.project(low.x, low.y)));
    const half = Math.max(view.scale * 0.44, 1.5);
    for (const { style, subject, low } of inView) {
        if (subject % (Math.floor(inView.length / MOST_DESTINATIONS) + 1))
            continue;
        const at = view.project(low.x, low.y);
        const colour = pen.theme.hues[style.hue].ground;
        pen.use(colour, 0.4).fill({ left: at.x - half, top: at.y - half, right: at.x + half, bottom: at.y + half });
        pen.use(colour).lines([[placeOf(painter, subject), at]], clamp(view.scale * 0.12, 1, 5));
    }
}

/**
 * On the middle of the stream's last edge, where robots that stand on points do not cover it.
 * @param {import("./view.js").View} view
 * @param {Mark} mark
 * @param {number} width
 */
function arrowheadOf(view, { subject, low, high }, width) {
    const heading = STEPS[subject];
    const mouth = heading.x + heading.y > 0 ? high : low;
    const [tip, base] = [0.36, 0.64].map((back) => view.project(mouth.x - back * heading.x, mouth.y - back * heading.y));
    const spread = Math.min(width / view.scale / 0.56 + 0.4, 0.9);
    const across = { x: (tip.y - base.y) * spread, y: (base.x - tip.x) * spread };
    return view.has(tip) ?
        [tip, { x: base.x + across.x, y: base.y + across.y }, { x: base.x - across.x, y: base.y - across.y }] : [];
}

/**
 * Thin streams are drawn among the stamps, as there may be very many.
 * @param {Painter} painter
 * @param {boolean} isAmongStamps
 */
export function drawStreams(painter, isAmongStamps) {
    const { pen, view, stamps, scene } = painter;
    const streams = marksOf(painter, "stream");
    const isDetailed = view.scale >= DETAILED_SCALE;
    if (streams.length === 0 || isDetailed === isAmongStamps)
        return;
    const hue = pen.theme.hues[streams[0].style.hue].ground;
    const forALoad = view.scale * Math.min(0.14, 1 / scene.facts.greatestLoad);
    for (let shade = 1; shade <= STREAM_SHADES; shade++) {
        const colour = mixColours(pen.theme.paper, hue, 0.75 * shade / STREAM_SHADES);
        for (const { low, high, amount } of streams) {
            if (Math.min(Math.round(amount * forALoad * STREAM_SHADES), STREAM_SHADES) !== shade)
                continue;
            const half = Math.max(isDetailed ? amount * forALoad : Math.round(amount * forALoad), 1) / 2;
            const box = grown(view.projectBox(low, high), half);
            if (box.right > 0 && box.bottom > 0 && box.left < view.width && box.top < view.height)
                stamps.fill(box, colour);
        }
    }
    if (isDetailed) {
        pen.use(mixColours(hue, pen.theme.ink, 0.25))
            .polygons(streams.map((mark) => arrowheadOf(view, mark, mark.amount * forALoad)));
    }
}

/**
 * @param {Painter} painter
 * @param {string} kind
 * @param {number} strength
 * @param {number} width
 */
export function drawTrails(painter, kind, strength, width) {
    const { pen, view } = painter;
    pen.use(pen.theme.accent, strength).lines(marksOf(painter, kind).map(({ subject, low, high, amount: isLast }) => (
        [view.project(low.x, low.y), isLast ? placeOf(painter, subject) : view.project(high.x, high.y)])), width);
}

/** @param {Painter} painter */
export function drawOverlays(painter) {
    const { pen, view, bounds } = painter;
    if (marksOf(painter, "box").length > 0)
        drawFrame(painter, view.projectBox(bounds.low, bounds.high), pen.theme.accent, 0.55);
    marksOf(painter, "axes").forEach((mark) => drawAxes(painter, mark));
    for (const { style, low, high } of marksOf(painter, "band"))
        pen.use(pen.theme.hues[style.hue].ground, 0.2).fill(view.projectBox(low, high, 0.44));
    marksOf(painter, "area").forEach((mark) => drawLabelledBox(painter, mark, view.scale / 2, 0.7));
    drawStreams(painter, false);
    drawDestinations(painter);
    for (const mark of marksOf(painter, "spot"))
        drawLabelledBox(painter, mark, Math.max(0.62 * view.scale, 12 * view.detail), 1);
    const ranks = [...marksOf(painter, "rank")].sort((a, b) => a.amount - b.amount);
    for (const { style } of marksOf(painter, "scanLine"))
        pen.use(pen.theme.hues[style.hue].ground, 0.5).lines([ranks.map(({ subject }) => placeOf(painter, subject))], 1.2);
    drawTrails(painter, "trail", 0.3, 1.5);
}
