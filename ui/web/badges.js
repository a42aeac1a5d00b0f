/** The marks that lie over the robots: roles, tags, rings, numbers and the counts of stacks. */
import { drawTrails, LONE_MOVER_RADIUS } from "./overlays.js";
import { marksOf, placeOf, roleRadius, shownHeading, STEPS } from "./painter.js";
import { clamp } from "./view.js";
import { countText } from "./words.js";

/**
 * @typedef {import("./painter.js").Painter} Painter
 * @typedef {import("./run.js").Point} Point
 */

// More in one picture could not be read.
const MOST_STACKS = 600;
const LIGHTS_IN_A_ROW = 4;
const SMALLEST_NUMBERED_SCALE = 20;

/**
 * A word on a coloured ground, beside `at`. It stays in the picture for as long as that is.
 * @param {Painter} painter
 * @param {{text: string, ground: number, ink: number, size: number}} tag
 * @param {Point} at
 * @param {number} gap
 * @param {Point} side one of the four unit steps
 */
function drawTag({ pen, view }, { text, ground, ink, size }, at, gap, side) {
    if (!view.has(at))
        return;
    const half = { x: pen.measure(text, size) / 2 + 0.55 * size, y: 0.8 * size };
    let centre = { x: at.x + side.x * (gap + half.x), y: at.y + side.y * (gap + half.y) };
    if (centre.x < half.x || centre.x > view.width - half.x)
        centre = { x: clamp(at.x, half.x, view.width - half.x), y: at.y + (at.y < view.height / 2 ? -1 : 1) * (gap + half.y) };
    if (centre.y < half.y || centre.y > view.height - half.y)
        centre.y = 2 * at.y - centre.y;
    pen.use(ground).pill(centre, half.y, half.x - half.y);
    pen.use(ink).label(text, centre, size);
}

/** @param {Painter} painter */
function drawRoles(painter) {
    const { pen, view, bounds: { low, high } } = painter;
    for (const { style, subject } of marksOf(painter, "role"))
        pen.picture(style.picture, placeOf(painter, subject), pen.run.isBare ? view.radius : roleRadius(view));
    const middle = view.project((low.x + high.x) / 2, (low.y + high.y) / 2);
    for (const { style, subject } of marksOf(painter, "tag")) {
        // On the side that faces away from the other robots, where there is room.
        const at = placeOf(painter, subject);
        const [x, y] = [at.x - middle.x, at.y - middle.y];
        drawTag(painter, { text: pen.run.values[style.label], ...pen.theme.hues[style.hue], size: painter.textSize }, at,
            1.7 * roleRadius(view), Math.abs(x) >= Math.abs(y) ? { x: x < 0 ? -1 : 1, y: 0 } : { x: 0, y: Math.sign(y) });
    }
}

/** @param {Painter} painter */
function drawRanksAndIntents(painter) {
    const { pen, view } = painter;
    for (const { style, subject, amount } of view.scale >= SMALLEST_NUMBERED_SCALE ? marksOf(painter, "rank") : []) {
        if (marksOf(painter, "role").some((role) => role.subject === subject))
            continue;
        const at = placeOf(painter, subject);
        if (style.hue)
            pen.use(pen.theme.hues[style.hue].ground).pill(at, 0.8 * view.radius);
        pen.use(pen.theme.hues[style.hue].ink).label(String(amount), at, view.radius * (amount > 99 ? 0.85 : 1.15));
    }
    const radius = Math.max(view.radius, 4) * 1.45;
    for (const { subject, amount: step } of marksOf(painter, "intent")) {
        pen.use(pen.theme.accent).circle(placeOf(painter, subject), radius);
        if (step)
            pen.arrow(placeOf(painter, subject), shownHeading(view, STEPS[step]), radius, radius + 18);
    }
}

/**
 * The indices of those in view that share a point, by point.
 * @param {Painter} painter
 * @param {number} count
 * @param {(index: number) => Point} pointOf
 */
function listStacks({ view }, count, pointOf) {
    /** @type {Map<string, {at: Point, members: number[]}>} */
    const piles = new Map();
    for (let i = 0; i < count; i++) {
        const { x, y } = pointOf(i);
        const pile = piles.get(`${x} ${y}`) || { at: view.project(x, y), members: [] };
        pile.members.push(i);
        piles.set(`${x} ${y}`, pile);
    }
    const stacks = [...piles.values()].filter(({ at, members }) => members.length > 1 && view.has(at));
    return stacks.length <= MOST_STACKS ? stacks : [];
}

/**
 * @param {Painter} painter
 * @param {Point} at
 * @param {number[]} lights
 */
function drawLightsOfStack({ pen, view }, at, lights) {
    const radius = Math.max(0.36 * view.radius, 3.5);
    if (lights.length < 2 || radius > view.radius)
        return;
    lights.forEach((light, place) => {
        const row = Math.floor(place / LIGHTS_IN_A_ROW);
        const inRow = Math.min(lights.length - row * LIGHTS_IN_A_ROW, LIGHTS_IN_A_ROW);
        const own = {
            x: at.x + (place % LIGHTS_IN_A_ROW - (inRow - 1) / 2) * 2.7 * radius,
            y: at.y + view.radius + row * 2.7 * radius,
        };
        pen.use(pen.theme.paper).pill(own, 1.5 * radius);
        pen.picture(light, own, radius);
    });
}

/** @param {Painter} painter */
function drawStacks(painter) {
    const { pen, view, scene: { xs, ys, lights, facts, stage: { rings } } } = painter;
    const ringCount = facts.hasRings ? rings.length / 2 : 0;
    for (const { at, members } of listStacks(painter, ringCount, (i) => ({ x: rings[2 * i], y: rings[2 * i + 1] }))) {
        const tag = { text: countText(members.length), ground: pen.theme.target, ink: pen.theme.paper };
        drawTag(painter, { ...tag, size: Math.max(0.6 * view.radius, 9) }, at, 0.8 * view.radius, { x: 0, y: 1 });
    }
    const size = Math.max(0.9 * view.radius, Math.min(painter.textSize, 1.5 * view.radius), 11);
    // Off the centre, which leaves the robot's light and its letter in view.
    const offset = 0.6 * view.radius + 0.34 * size;
    for (const { at, members } of listStacks(painter, xs.length, (i) => ({ x: xs[i], y: ys[i] }))) {
        drawLightsOfStack(painter, at, [...new Set(members.map((robot) => lights[robot]))].sort((a, b) => a - b));
        const text = String(members.length);
        const straight = Math.max(pen.measure(text, size) / 2 - 0.36 * size, 0);
        const centre = { x: at.x + offset + straight, y: at.y - offset };
        pen.use(pen.theme.ink).pill(centre, 0.72 * size, straight);
        pen.use(pen.theme.paper).pill(centre, 0.62 * size, straight);
        pen.use(pen.theme.ink).label(text, centre, size);
    }
}

/**
 * @param {Painter} painter
 * @param {number} robot
 * @param {number} gap
 * @param {number} side 1 for above it at the right, and −1 for the left
 */
function drawNumber(painter, robot, gap, side) {
    const { pen, scene } = painter;
    const text = String(scene.stage.numbers[robot]);
    const size = Math.max(painter.textSize, 14);
    const half = { x: pen.measure(text, size) / 2 + size / 5, y: 0.56 * size };
    const at = placeOf(painter, robot);
    const [x, y] = [at.x + side * (0.7 * gap + half.x), at.y - 0.7 * gap - half.y];
    pen.use(pen.theme.paper, 0.85).fill({ left: x - half.x, top: y - half.y, right: x + half.x, bottom: y + half.y });
    pen.use(pen.theme.accent).label(text, { x, y }, size);
}

/** @param {Painter} painter */
export function drawBadges(painter) {
    const { pen, view, scene, selected } = painter;
    const ring = Math.max(view.radius, 6) * 1.45 + 4;
    const story = marksOf(painter, "story");
    drawRoles(painter);
    for (const { subject } of view.radius < LONE_MOVER_RADIUS * view.detail ? marksOf(painter, "lone") : []) {
        drawTrails(painter, "loneTrail", 0.6, 2.5);
        pen.picture(scene.lights[subject], placeOf(painter, subject), LONE_MOVER_RADIUS * view.detail);
    }
    drawRanksAndIntents(painter);
    if (selected >= 0)
        pen.use(pen.theme.ink).circle(placeOf(painter, selected), ring);
    pen.use(pen.theme.warning);
    story.filter(({ amount: isRinged }) => isRinged).forEach(({ subject }) => pen.circle(placeOf(painter, subject), ring));
    for (const { subject } of marksOf(painter, "culprit"))
        [0, 5].forEach((more) => pen.circle(placeOf(painter, subject), 1.7 * roleRadius(view) + more));
    if (scene.stage.hasStacks)
        drawStacks(painter);
    if (pen.run.isBare)
        return;
    if (selected >= 0 && story.every(({ subject }) => subject !== selected))
        drawNumber(painter, selected, ring, scene.stage.hasStacks ? -1 : 1);
    story.forEach(({ subject }, i) => {
        // Each on the side away from the other, which may be very near.
        const apart = placeOf(painter, subject).x - placeOf(painter, story[story.length - 1 - i].subject).x;
        drawNumber(painter, subject, ring + 8, apart < 0 || (apart === 0 && i + 1 < story.length) ? -1 : 1);
    });
}
