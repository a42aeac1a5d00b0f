/** One side of a run in the page: its canvas and its legend, and in a race its name and its moves. */
import { boundsOfRobots, placeOf } from "./painter.js";
import { Pen } from "./pen.js";
import { between } from "./run.js";
import { drawScene } from "./scene.js";
import { Stamps } from "./stamps.js";
import { View } from "./view.js";
import { countText, find, setAttribute, shrinkToFit, word, write } from "./words.js";

/**
 * @typedef {import("./run.js").Run} Run
 * @typedef {import("./run.js").Point} Point
 * @typedef {{shade: number, unit: number, hasColumn: boolean}} Look
 */

// From so many robots on, they are stamped.
const CROWD = 300;
// In pixels: how far from a small robot a finger or a mouse may land.
const REACH_OF_A_TAP = 22;

/**
 * It keeps room for its last value, so that nothing shifts.
 * @param {HTMLElement} counter
 * @param {number} value
 * @param {number} last
 * @param {string} name
 */
export function writeCounter(counter, value, last, name) {
    const text = countText(last);
    const digits = text.replace(/\D/g, "").length;
    counter.hidden = !name;
    counter.style.setProperty("--digits", `${digits + 0.56 * (text.length - digits)}ch`);
    write(find("b", counter), countText(value));
    return write(find("span", counter), name);
}

export class Panel {
    /**
     * @param {Run} run
     * @param {number} index of the side
     */
    constructor(run, index) {
        const template = /** @type {HTMLTemplateElement} */ (find("#side"));
        this.element = /** @type {HTMLElement} */ (find(".side", template.content).cloneNode(true));
        this.canvas = /** @type {HTMLCanvasElement} */ (find("canvas", this.element));
        this.run = run;
        this.index = index;
        this.side = run.sides[index];
        const isCrowd = this.side.head.xs.width >= CROWD;
        this.pen = new Pen(this.canvas, run.head, { alpha: false });
        this.stamps = new Stamps(this.pen, isCrowd);
        this.canExplain = this.side.head.reasons.width > 0;
        this.size = { width: 1, height: 1 };
        this.time = 0;
        this.legend = -1;
        /** @type {import("./view.js").OwnCamera | null} */
        this.ownCamera = null;
        // The selected robot's number, which it keeps from leg to leg.
        this.selected = -1;
        this.scene = this.side.sceneAt(between(run.times, 0));
        write(find(".name", this.element), run.text(this.side.head.name));
        find(".name", this.element).style.color = `var(--side-${index})`;
    }

    get view() {
        return new View(this.run, this.index, this.time, this.size, this.ownCamera);
    }

    /** Its index in this leg, or −1. */
    get selectedRobot() {
        return this.scene.stage.numbers.indexOf(this.selected);
    }

    measure() {
        const { width, height } = this.canvas.getBoundingClientRect();
        this.size = { width: Math.max(width, 1), height: Math.max(height, 1) };
        this.legend = -1;
        shrinkToFit(find(".name", this.element));
    }

    /**
     * @param {number} legend
     * @param {Look} look
     */
    writeLegend(legend, { shade, unit }) {
        /** @type {[number, number][]} */
        const entries = this.run.head.values[legend];
        const list = find(".legend", this.element);
        const side = Math.ceil(1.6 * Math.max(19 * unit, 11));
        list.replaceChildren(...entries.map(([title, picture]) => {
            const item = document.createElement("li");
            const icon = new Pen(document.createElement("canvas"), this.run.head);
            icon.begin(side, side, shade);
            icon.picture(picture, { x: side / 2, y: side / 2 }, side / 2);
            icon.context.canvas.setAttribute("aria-hidden", "true");
            item.append(icon.context.canvas, this.run.text(title));
            return item;
        }));
        shrinkToFit(list);
        this.legend = legend;
        if (!this.canExplain || this.run.sides.length > 1)
            return;
        // It takes only the room that the legend leaves.
        const hint = list.appendChild(Object.assign(document.createElement("li"), { className: "hint" }));
        write(hint, word("hint"));
        hint.hidden = list.scrollHeight > list.clientHeight + 1;
    }

    /**
     * @param {number} time
     * @param {boolean} isPlaying
     * @param {Look} look
     */
    draw(time, isPlaying, look) {
        const { run, pen, stamps, size } = this;
        this.time = time;
        const scene = this.scene = this.side.sceneAt(between(run.times, time));
        const { facts } = scene;
        pen.begin(size.width, size.height, look.shade);
        drawScene({
            pen, stamps, scene, view: this.view, bounds: boundsOfRobots(scene), selected: this.selectedRobot,
            textSize: Math.max(19 * look.unit, 11),
        }, run.head.hasWords && !look.hasColumn ? run.text(facts.notes) : "");

        const heading = run.text(isPlaying ? facts.playingHeading : facts.heading);
        setAttribute(this.canvas, "aria-label", heading);
        if (facts.legend !== this.legend)
            this.writeLegend(facts.legend, look);
        if (run.sides.length > 1) {
            write(find(".status", this.element), heading);
            writeCounter(find(".counter", this.element), facts.moves, this.side.facts[run.last].moves, run.text(facts.movesName));
        }
    }

    /**
     * The robot that is drawn at this place, or −1. Of a stack with the selected robot it is the next one.
     * @param {Point} at
     */
    pick(at) {
        const { scene, view } = this;
        const distances = Array.from(scene.xs, (_, robot) => {
            const { x, y } = placeOf({ view, scene }, robot);
            return Math.hypot(x - at.x, y - at.y);
        });
        const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
        if (least > Math.max(0.6 * view.scale, REACH_OF_A_TAP))
            return -1;
        const next = distances[this.selectedRobot] === least ? distances.indexOf(least, this.selectedRobot + 1) : -1;
        return next >= 0 ? next : distances.indexOf(least);
    }
}
