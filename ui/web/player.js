/** The whole page: its scenarios, the one on show, and what the reader can ask of it. */
import { Address } from "./address.js";
import { watchGestures } from "./gestures.js";
import { Run } from "./run.js";
import { Slide } from "./slide.js";
import { Slider } from "./slider.js";
import { SPEEDS, Transport } from "./transport.js";
import { clamp } from "./view.js";
import { countText, find, setAttribute, word, write } from "./words.js";

/**
 * @typedef {import("./run.js").Point} Point
 * @typedef {{run: Run, slide: Slide, transport: Transport}} Show
 */

// A page that has been in the background goes on from where it was.
const LONGEST_FRAME_SECONDS = 0.25;

export class Player {
    constructor() {
        this.sections = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".run")]);
        this.address = new Address(this.sections.length);
        this.scenario = 0;
        /** @type {Show | null} */
        this.show = null;
        this.speed = 1;
        this.isDark = matchMedia("(prefers-color-scheme: dark)");
        this.isCalm = matchMedia("(prefers-reduced-motion: reduce)");
        this.slider = new Slider((moment) => this.act(({ transport }) => transport.seek(moment)));
        this.isFrameComing = false;
        // In milliseconds, or 0 if nothing was moving.
        this.lastFrame = 0;
        this.openings = 0;
    }

    /**
     * Does something to what is on show, and draws the result.
     * @param {(show: Show) => void} action
     */
    act(action) {
        if (!this.show)
            return;
        this.show.transport.glides = !this.isCalm.matches;
        action(this.show);
        if (!this.isFrameComing)
            requestAnimationFrame((now) => this.drawFrame(now));
        this.isFrameComing = true;
    }

    async followAddress() {
        const address = this.address = new Address(this.sections.length);
        this.speed = address.speed;
        document.body.classList.toggle("no-controls", !address.hasControls);
        await this.open(address.scenario, ({ run, transport }) => {
            transport.seek(address.momentIn(run));
            if (address.autoplays && !this.isCalm.matches)
                transport.play();
        });
    }

    /**
     * @param {number} scenario
     * @param {(show: Show) => void} begin
     */
    async open(scenario, begin = () => {}) {
        const section = this.sections[scenario];
        const opening = ++this.openings;
        const run = this.show && scenario === this.scenario ? this.show.run :
            await Run.read(find("script", section).textContent || "").catch(() => null);
        if (opening !== this.openings)
            return;
        this.scenario = scenario;
        this.sections.forEach((other) => other.toggleAttribute("hidden", other !== section));
        [...find("#list").children].forEach((button, i) => button.setAttribute("aria-current", String(i === scenario)));
        // Not scrollIntoView, which would also scroll the slides that the page is in.
        find("#list").scrollLeft = find("[aria-current=true]").offsetLeft - find("#list").clientWidth / 4;
        this.show = run && { run, slide: new Slide(run, section.dataset.title || ""), transport: new Transport(run) };
        find("#slide").hidden = find("#bar").hidden = !run;
        if (!this.show) {
            write(find("#notice"), word("unreadable"));
            return;
        }
        for (const panel of this.show.slide.panels)
            this.watch(panel);
        this.show.transport.isUnattended = this.address.autoplays || this.address.loops;
        this.act(begin);
        const { rest } = this.address;
        write(find("#notice"), [section.dataset.note, rest && word("badAddress", rest)].filter(Boolean).join(" "));
        this.layOut();
    }

    /** @param {import("./panel.js").Panel} panel */
    watch(panel) {
        watchGestures(panel.canvas, {
            tap: (at) => this.act(({ slide }) => {
                // Without buttons, there must still be a way to stop it.
                if (this.address.hasControls)
                    slide.select(panel, panel.pick(at));
                else
                    this.togglePlaying();
            }),
            move: (from, to, factor) => this.act(() => {
                panel.ownCamera = panel.view.moved(from, to, factor);
            }),
            mayMove: () => this.address.hasControls,
        });
    }

    layOut() {
        this.act(({ run, slide }) => {
            slide.layOut(this.address.shade >= 0 ? this.address.shade : Number(this.isDark.matches));
            this.slider.layOut(run);
        });
    }

    /** @param {number} now */
    drawFrame(now) {
        this.isFrameComing = false;
        if (!this.show)
            return;
        const { slide, transport } = this.show;
        const wasPlaying = transport.isPlaying;
        const seconds = this.lastFrame ? Math.min((now - this.lastFrame) / 1000, LONGEST_FRAME_SECONDS) : 0;
        const isMoving = transport.advance(seconds, this.speed);
        this.lastFrame = isMoving ? now : 0;
        slide.draw(transport.time, transport.isPlaying);
        this.drawControls(this.show);
        if (isMoving)
            this.act(() => {});
        else if (wasPlaying && transport.hasEnded && this.address.loops)
            this.loop();
    }

    loop() {
        if (this.sections.length === 1)
            this.act(({ transport }) => transport.play());
        else
            this.open((this.scenario + 1) % this.sections.length, ({ transport }) => transport.play());
    }

    /** @param {Show} show */
    drawControls({ run, slide, transport }) {
        const { moment, isPlaying } = transport;
        const { epochs, epochsName } = run.facts[moment];
        // A screen reader would never finish a value that changes with every frame.
        const counter = isPlaying ? "" : `, ${countText(epochs)} ${run.text(epochsName)}`;
        this.slider.draw(transport.time, moment, find("#heading").textContent + counter);
        find("#play").classList.toggle("is-playing", isPlaying);
        for (const name of ["title", "aria-label"])
            setAttribute(find("#play"), name, word(isPlaying ? "pause" : "play"));
        find("#fit").toggleAttribute("disabled", slide.panels.every(({ ownCamera }) => !ownCamera));
        const speed = /** @type {HTMLSelectElement} */ (find("#speed"));
        if (speed.value !== String(this.speed))
            speed.value = String(this.speed);
    }

    togglePlaying() {
        this.act(({ transport }) => (transport.isPlaying ? transport.pause() : transport.play()));
    }

    /** @param {number} direction */
    changeSpeed(direction) {
        this.act(() => {
            this.speed = SPEEDS[clamp(SPEEDS.indexOf(this.speed) + direction, 0, SPEEDS.length - 1)];
        });
    }

    /**
     * Past either end, it goes on to the scenario beside this one.
     * @param {number} direction
     */
    skip(direction) {
        const hasMoved = this.show && this.show.transport.skip(direction);
        this.act(() => {});
        if (!hasMoved && this.sections[this.scenario + direction])
            this.open(this.scenario + direction, ({ run, transport }) => transport.seek(direction > 0 ? 0 : run.last));
    }

    /**
     * About the middle of each canvas.
     * @param {Point} shift in pixels
     * @param {number} factor
     */
    moveCameras(shift, factor) {
        this.act(({ slide }) => slide.panels.forEach((panel) => {
            const [x, y] = [panel.size.width / 2, panel.size.height / 2];
            panel.ownCamera = panel.view.moved({ x, y }, { x: x + shift.x, y: y + shift.y }, factor);
        }));
    }

    followRobots() {
        this.act(({ slide }) => slide.panels.forEach((panel) => {
            panel.ownCamera = null;
        }));
    }
}
