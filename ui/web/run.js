/** One recorded run or race, as ui/export/web/record.c wrote it. */
import { Reel, readFacts, readRows, unpack } from "./reel.js";

/**
 * @typedef {import("./reel.js").ReelHead} ReelHead
 * @typedef {{x: number, y: number}} Point
 * @typedef {{from: number, to: number, label: string, title: string}} Band
 * @typedef {{kind: string, hue: number, label: number, picture: number}} MarkStyle
 * @typedef {{style: MarkStyle, subject: number, low: Point, high: Point, amount: number}} Mark
 *
 * @typedef {object} Theme Colours are 0xRRGGBB.
 * @property {number} paper
 * @property {number} margin
 * @property {number} grid
 * @property {number} ink
 * @property {number} faint
 * @property {number} target
 * @property {number} accent
 * @property {number} warning
 * @property {number[]} sides of a race
 * @property {{ground: number, ink: number}[]} hues
 *
 * @typedef {object} Stage What stays the same throughout a leg. Its lists of points hold x and y in turn.
 * @property {number[]} room
 * @property {number} sight
 * @property {number} leastRadius
 * @property {boolean} hasStacks
 * @property {boolean} isOpening
 * @property {number[]} walls
 * @property {number[]} rings by robot
 * @property {number[]} visits
 * @property {number[]} spares the robots whose rings are spare
 * @property {number[]} numbers by robot, the number that it goes by
 *
 * @typedef {{name: number, epochs: number, hasCards: boolean} &
 *     Record<"facts" | "xs" | "ys" | "lights" | "homes" | "reasons" | "marks", ReelHead>} SideHead
 * @typedef {{width: number, height: number, sides: ReelHead[]}} CanvasHead
 *
 * @typedef {object} RunHead Texts and pictures are named by their index among the values.
 * @property {any[]} values
 * @property {{lengthUnits: number, ratioUnits: number, times: ReelHead, canvases: CanvasHead[]}} cameras
 * @property {ReelHead} facts
 * @property {SideHead[]} sides
 * @property {Theme[]} themes light and dark
 * @property {number} timeUnits
 * @property {number} placeUnits
 * @property {number} clockUnits
 * @property {boolean} hasWords
 * @property {boolean} hasColumn
 * @property {boolean} isBare
 * @property {boolean} isSequence
 * @property {number} ring
 * @property {number} spareRing
 * @property {Band[]} bands these four name moments by their index
 * @property {{name: string, moment: number}[]} phases
 * @property {number[]} results
 * @property {number[]} story
 *
 * @typedef {object} Scene One side at one time. The lists are by robot.
 * @property {Record<string, number>} facts
 * @property {Stage} stage
 * @property {Float64Array} xs
 * @property {Float64Array} ys
 * @property {Float64Array} lights the picture of each one's light
 * @property {Float64Array} pictures the same, or that of a robot on its target
 * @property {Record<string, Mark[]>} marks by kind
 */

const ENTRIES_OF_A_MARK = 7;

/**
 * The index of the last that is not above the value, or 0.
 * @param {number[]} rising
 * @param {number} value
 */
export function lastUpTo(rising, value) {
    let low = 0;
    for (let high = rising.length - 1; low < high;) {
        const middle = Math.ceil((low + high) / 2);
        if (rising[middle] <= value)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

/**
 * Where a time lies among others.
 * @param {number[]} times
 * @param {number} time
 */
export function between(times, time) {
    const from = lastUpTo(times, time);
    const to = Math.min(from + 1, times.length - 1);
    return { from, to, part: times[to] > times[from] ? (time - times[from]) / (times[to] - times[from]) : 0 };
}

/** @param {Stage} stage whose points are each the way from the one before */
function addUpPoints(stage) {
    for (const list of [stage.walls, stage.rings, stage.visits]) {
        for (let i = 2; i < list.length; i++)
            list[i] += list[i - 2];
    }
}

export class Side {
    /**
     * @param {Uint8Array} bytes
     * @param {RunHead} run
     * @param {SideHead} head
     */
    constructor(bytes, run, head) {
        this.run = run;
        this.head = head;
        this.facts = readFacts(bytes, head.facts);
        this.xs = new Reel(bytes, head.xs);
        this.ys = new Reel(bytes, head.ys);
        this.lights = new Reel(bytes, head.lights);
        this.homes = new Reel(bytes, head.homes);
        this.reasons = new Reel(bytes, head.reasons);
        this.marks = new Reel(bytes, head.marks);
        this.listed = { moment: -1, marks: /** @type {Record<string, Mark[]>} */ ({}) };
    }

    /** @param {number} moment */
    marksAt(moment) {
        if (moment === this.listed.moment)
            return this.listed.marks;
        const row = this.marks.at(moment);
        /** @type {Record<string, Mark[]>} */
        const marks = {};
        for (let i = 0; i < row.length; i += ENTRIES_OF_A_MARK) {
            /** @type {MarkStyle | null} */
            const style = this.run.values[row[i]];
            if (!style)
                continue;
            marks[style.kind] = marks[style.kind] || [];
            marks[style.kind].push({
                style,
                subject: row[i + 1],
                low: { x: row[i + 2], y: row[i + 3] },
                high: { x: row[i + 4], y: row[i + 5] },
                amount: row[i + 6],
            });
        }
        this.listed = { moment, marks };
        return marks;
    }

    /**
     * @param {{from: number, to: number, part: number}} when
     * @returns {Scene}
     */
    sceneAt({ from, to, part }) {
        const facts = this.facts[from];
        // Between two legs the result stands still.
        const next = part > 0 && this.facts[to].stage === facts.stage ? to : from;
        const nearer = part < 0.5 ? from : next;
        const [fromXs, fromYs, toXs, toYs] = [this.xs.at(from), this.ys.at(from), this.xs.at(next, 1),
            this.ys.at(next, 1)];
        const lights = this.lights.at(nearer);
        const homes = this.homes.at(nearer);
        const [xs, ys, pictures] = [0, 1, 2].map(() => new Float64Array(lights.length));
        for (let robot = 0; robot < lights.length; robot++) {
            const across = toXs[robot] - fromXs[robot];
            const up = toYs[robot] - fromYs[robot];
            // Between distant moments a robot may have turned a corner, and must not be seen to cut it.
            const own = across && up ? Math.round(part) : part;
            xs[robot] = (fromXs[robot] + across * own) / this.run.placeUnits;
            ys[robot] = (fromYs[robot] + up * own) / this.run.placeUnits;
            pictures[robot] = (!across && !up && homes[robot]) || lights[robot];
        }
        return { facts, stage: this.run.values[facts.stage], xs, ys, lights, pictures, marks: this.marksAt(nearer) };
    }
}

export class Run {
    /** @param {Uint8Array} unpacked */
    constructor(unpacked) {
        const end = unpacked.indexOf(0);
        const bytes = unpacked.subarray(end + 1);
        /** @type {RunHead} */
        const head = JSON.parse(new TextDecoder().decode(unpacked.subarray(0, end)));
        this.head = head;
        head.values.filter((value) => value && value.walls).forEach(addUpPoints);
        this.facts = readFacts(bytes, head.facts);
        this.times = this.facts.map((facts) => facts.time / head.timeUnits);
        this.last = this.times.length - 1;
        this.sides = head.sides.map((side) => new Side(bytes, head, side));
        this.shotTimes = readRows(bytes, head.cameras.times).map(([time]) => time / head.timeUnits);
        this.canvases = head.cameras.canvases.map(({ width, height, sides }) => (
            { width, height, shots: sides.map((side) => readRows(bytes, side)) }));
        // It includes the time in which the camera settles on the result.
        this.duration = this.shotTimes[this.shotTimes.length - 1];
    }

    /** @param {string} base64 */
    static async read(base64) {
        return new Run(await unpack(base64));
    }

    /**
     * @param {number} value
     * @returns {string}
     */
    text(value) {
        return this.head.values[value] || "";
    }
}
