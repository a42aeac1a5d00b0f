/** The slider, with a band for each phase or leg. It runs in playing time. */
import { between } from "./run.js";
import { clamp } from "./view.js";
import { find, setAttribute, write } from "./words.js";

// In pixels: a press this near to the start of a band means that start.
const PULL_OF_A_BAND = 5;

export class Slider {
    /** @param {(moment: number) => void} seek */
    constructor(seek) {
        this.element = find("#slider");
        /** @type {import("./run.js").Run | null} */
        this.run = null;
        /** @type {HTMLElement[]} */
        this.bands = [];
        this.element.addEventListener("pointerdown", (event) => {
            this.element.setPointerCapture(event.pointerId);
            seek(this.momentAt(event.clientX, PULL_OF_A_BAND));
        });
        this.element.addEventListener("pointermove", (event) => {
            if (this.element.hasPointerCapture(event.pointerId))
                seek(this.momentAt(event.clientX, 0));
        });
        this.element.addEventListener("dblclick", (event) => {
            const moment = this.momentAt(event.clientX, PULL_OF_A_BAND);
            const band = this.run && this.run.head.bands.filter(({ from }) => from <= moment).pop();
            seek(band ? band.from : moment);
        });
    }

    /**
     * From 0 to 1.
     * @param {number} time
     */
    partOf(time) {
        return this.run && this.run.last > 0 ? Math.min(time / this.run.times[this.run.last], 1) : 0;
    }

    /**
     * @param {number} x
     * @param {number} pull
     */
    momentAt(x, pull) {
        if (!this.run)
            return 0;
        const { times, last, head } = this.run;
        const { left, width } = this.element.getBoundingClientRect();
        const band = head.bands.find(({ from }) => Math.abs(left + width * this.partOf(times[from]) - x) < pull);
        const { from, to, part } = between(times, clamp((x - left) / width, 0, 1) * times[last]);
        return band ? band.from : [from, to][Math.round(part)];
    }

    /** @param {import("./run.js").Run} run */
    layOut(run) {
        this.run = run;
        this.bands = run.head.bands.map(({ from, to, title }) => {
            const band = Object.assign(document.createElement("div"), { title });
            band.style.left = `${100 * this.partOf(run.times[from])}%`;
            band.style.width = `${100 * (this.partOf(run.times[to]) - this.partOf(run.times[from]))}%`;
            write(band, title);
            return band;
        });
        find("#bands").replaceChildren(...this.bands);
        // All are measured before any is changed, as a sequence may have a thousand.
        for (const shorter of [run.head.bands.map(({ label }) => label), []]) {
            const isTooLong = this.bands.map((band) => band.scrollWidth > band.clientWidth);
            this.bands.forEach((band, i) => isTooLong[i] && write(band, shorter[i] || ""));
        }
    }

    /**
     * @param {number} time
     * @param {number} moment
     * @param {string} words for a screen reader
     */
    draw(time, moment, words) {
        const current = this.run ? this.run.head.bands.findIndex(({ from, to }) => from <= moment && moment < to) : -1;
        find("#knob").style.left = `${100 * this.partOf(time)}%`;
        this.bands.forEach((band, i) => band.classList.toggle("is-current", i === current));
        setAttribute(this.element, "aria-valuenow", String(Math.round(100 * this.partOf(time))));
        setAttribute(this.element, "aria-valuetext", words);
    }
}
