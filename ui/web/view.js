/** From grid points to a canvas: a recorded camera that is fitted to the canvas, or the reader's own. */
import { between } from "./run.js";

/**
 * @typedef {import("./run.js").Point} Point
 * @typedef {{low: number, high: number, factor: number}} Squeeze What lies outside is `factor` times closer.
 * @typedef {{centre: Point, scale: number}} OwnCamera Its centre is a place in the world.
 */

const FLIP_X = 1;
const FLIP_Y = 2;
const SWAP_AXES = 4;
const TRUE_SCALE = { low: 0, high: 0, factor: 1 };
const SMALLEST_SCALE = 2e-5;
const LARGEST_SCALE = 240;

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
    return Math.min(Math.max(value, least), most);
}

/**
 * @param {Squeeze} squeeze
 * @param {number} value
 * @param {number} factor
 */
function bringCloser(squeeze, value, factor) {
    const within = clamp(value, squeeze.low, squeeze.high);
    return within + (value - within) / factor;
}

export class View {
    /**
     * @param {import("./run.js").Run} run
     * @param {number} side
     * @param {number} time
     * @param {{width: number, height: number}} size of the canvas
     * @param {OwnCamera | null} own
     */
    constructor(run, side, time, { width, height }, own) {
        /** @param {{width: number, height: number}} canvas */
        const misfit = (canvas) => Math.abs(Math.log(canvas.width / canvas.height * height / width));
        const canvas = run.canvases.reduce((best, other) => (misfit(other) < misfit(best) ? other : best));
        const when = between(run.shotTimes, time);
        const from = canvas.shots[side][when.from];
        const next = canvas.shots[side][when.to];
        const to = next[0] === from[0] ? next : from;
        const { lengthUnits, ratioUnits } = run.head.cameras;
        /** @param {number} entry as in ui/export/web/cameras.c */
        const mixed = (entry) => from[entry] + (to[entry] - from[entry]) * when.part;
        /** @param {number} entry */
        const ratio = (entry) => mixed(entry) / ratioUnits;
        /** @param {number} entry */
        const squeeze = (entry) => {
            // A shot at true scale does not say where a squeeze would begin.
            const only = from[entry + 2] && to[entry + 2] ? null : [from, to].find((shot) => shot[entry + 2]);
            const [low, high] = [entry, entry + 1].map((i) => (only ? only[i] : mixed(i)) / lengthUnits);
            return { low, high, factor: 2 ** ratio(entry + 2) };
        };
        const fit = Math.min(width / canvas.width, height / canvas.height);

        this.width = width;
        this.height = height;
        // Marks of a fixed size shrink with the margins that the camera leaves for them.
        this.detail = clamp(fit, 0.6, 1);
        this.turn = from[0];
        this.hasPlainRim = !own && from[1] === 1;
        this.centre = own ? this.turned(own.centre) : { x: mixed(2) / lengthUnits, y: mixed(3) / lengthUnits };
        this.squeezeX = own ? TRUE_SCALE : squeeze(4);
        this.squeezeY = own ? TRUE_SCALE : squeeze(7);
        this.scale = own ? own.scale : fit * 2 ** ratio(10);
        this.turning = own ? 0 : ratio(11);
        this.xStep = own ? { x: 1, y: 0 } : { x: ratio(12), y: ratio(13) };
        this.yStep = own ? { x: 0, y: 1 } : { x: ratio(14), y: ratio(15) };
        // How far the left, right, bottom and top margins have faded in.
        this.margins = own ? [] : [16, 17, 18, 19].map(ratio);
        this.radius = Math.max(0.36 * this.scale, 1.1);
    }

    /** @param {Point} point */
    turned({ x, y }) {
        const [across, up] = this.turn & SWAP_AXES ? [y, x] : [x, y];
        return { x: this.turn & FLIP_X ? -across : across, y: this.turn & FLIP_Y ? -up : up };
    }

    /**
     * @param {number} x
     * @param {number} y
     * @returns {Point}
     */
    project(x, y) {
        const { turn, squeezeX, squeezeY, xStep, yStep } = this;
        const turnedX = (turn & SWAP_AXES ? y : x) * (turn & FLIP_X ? -1 : 1);
        const turnedY = (turn & SWAP_AXES ? x : y) * (turn & FLIP_Y ? -1 : 1);
        const across = (squeezeX.factor > 1 ? bringCloser(squeezeX, turnedX, squeezeX.factor) : turnedX) - this.centre.x;
        const up = (squeezeY.factor > 1 ? bringCloser(squeezeY, turnedY, squeezeY.factor) : turnedY) - this.centre.y;
        return {
            x: this.width / 2 + (across * xStep.x + up * yStep.x) * this.scale,
            y: this.height / 2 - (across * xStep.y + up * yStep.y) * this.scale,
        };
    }

    /**
     * The rectangle that two corners span, grown by so many grid steps.
     * @param {Point} low
     * @param {Point} high
     */
    projectBox(low, high, margin = 0) {
        const a = this.project(low.x - margin, low.y - margin);
        const b = this.project(high.x + margin, high.y + margin);
        return { left: Math.min(a.x, b.x), top: Math.min(a.y, b.y), right: Math.max(a.x, b.x), bottom: Math.max(a.y, b.y) };
    }

    /**
     * Exact, except in the middle of a turn.
     * @param {Point} shown
     * @returns {Point}
     */
    unproject(shown) {
        const { turn, squeezeX, squeezeY, centre, scale } = this;
        const x = bringCloser(squeezeX, centre.x + (shown.x - this.width / 2) / scale, 1 / squeezeX.factor);
        const y = bringCloser(squeezeY, centre.y - (shown.y - this.height / 2) / scale, 1 / squeezeY.factor);
        const [across, up] = [turn & FLIP_X ? -x : x, turn & FLIP_Y ? -y : y];
        return turn & SWAP_AXES ? { x: up, y: across } : { x: across, y: up };
    }

    /** @param {Point} shown */
    has({ x, y }, reach = 0) {
        return x >= -reach && y >= -reach && x <= this.width + reach && y <= this.height + reach;
    }

    /**
     * @param {number} x
     * @param {number} y
     */
    isInPlainRim(x, y) {
        if (!this.hasPlainRim)
            return false;
        const at = this.turned({ x, y });
        /** @type {(squeeze: Squeeze, value: number) => boolean} */
        const isBeyond = (squeeze, value) => squeeze.factor > 1 && value !== clamp(value, squeeze.low, squeeze.high);
        return isBeyond(this.squeezeX, at.x) || isBeyond(this.squeezeY, at.y);
    }

    /**
     * The camera at true scale that shows at `to`, so many times larger, what this one shows at `from`.
     * @param {Point} from
     * @param {Point} to
     * @param {number} factor
     * @returns {OwnCamera}
     */
    moved(from, to, factor) {
        const held = this.unproject(from);
        const scale = clamp(this.scale * factor, SMALLEST_SCALE, Math.max(LARGEST_SCALE, this.scale));
        const right = (to.x - this.width / 2) / scale * (this.turn & FLIP_X ? -1 : 1);
        const up = (this.height / 2 - to.y) / scale * (this.turn & FLIP_Y ? -1 : 1);
        const [x, y] = this.turn & SWAP_AXES ? [up, right] : [right, up];
        return { centre: { x: held.x - x, y: held.y - y }, scale };
    }
}
