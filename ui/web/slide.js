/** A run with its words and counters, laid out like the presentation. */
import { drawChart } from "./chart.js";
import { Panel, writeCounter } from "./panel.js";
import { css, mixColours, Pen } from "./pen.js";
import { lastUpTo } from "./run.js";
import { find, setAttribute, shrinkToFit, word, write } from "./words.js";

/** @param {import("./run.js").Theme} theme */
function applyTheme({ paper, margin, grid, ink, faint, accent, sides }) {
    const colours = {
        paper, margin, grid, ink, faint, accent, "band": mixColours(margin, faint, 0.25), "side-0": sides[0], "side-1": sides[1],
    };
    for (const [name, colour] of Object.entries(colours))
        document.documentElement.style.setProperty(`--${name}`, css(colour));
}

export class Slide {
    /**
     * @param {import("./run.js").Run} run
     * @param {string} title
     */
    constructor(run, title) {
        this.run = run;
        this.isRace = run.sides.length > 1;
        this.panels = run.sides.map((_, index) => new Panel(run, index));
        this.chart = new Pen(/** @type {HTMLCanvasElement} */ (find("#chart")), run.head);
        this.card = new Pen(/** @type {HTMLCanvasElement} */ (find("#card")), run.head);
        this.look = { shade: 0, unit: 1, hasColumn: false };
        this.isLaidOutAnew = true;
        // A robot without a sentence has been asked for one.
        this.isCrowdAsked = false;
        find("#sides").replaceChildren(...this.panels.map(({ element }) => element));
        write(find("#title"), title);
        find("#slide").hidden = false;
    }

    /** @param {number} shade */
    layOut(shade) {
        const { head } = this.run;
        const slide = find("#slide");
        const { width, height } = slide.getBoundingClientRect();
        const isNarrow = width < 1.1 * height;
        // A phone is held closer than a projector's picture is, but not as much closer as it is smaller.
        const unit = isNarrow ? Math.max(Math.min(height / 960, width / 800), Math.min(width / 680, height / 640, 0.6)) :
            Math.min(height / 720, width / (this.isRace ? 1200 : 1040));
        this.look = { shade, unit, hasColumn: head.hasColumn && !isNarrow };
        applyTheme(head.themes[shade]);
        document.documentElement.style.colorScheme = shade ? "dark" : "light";
        slide.style.setProperty("--u", `${unit}px`);
        const classes = { narrow: isNarrow, column: this.look.hasColumn, race: this.isRace, wordless: !head.hasWords };
        Object.entries(classes).forEach(([name, isOn]) => slide.classList.toggle(name, isOn));
        this.isLaidOutAnew = true;
    }

    /**
     * @param {number} moment
     * @param {boolean} isPlaying
     */
    writeWords(moment, isPlaying) {
        const { run, isLaidOutAnew } = this;
        const facts = run.facts[moment];
        const own = run.sides[0].facts[moment];
        const last = run.sides[0].facts[run.last];
        const setting = run.text(facts.setting);
        /** @type {(selector: string, text: string) => boolean} */
        const isNew = (selector, text) => write(find(selector), text) || isLaidOutAnew;
        if (isNew("#setting", this.look.hasColumn ? setting : setting.replace("\n", " · "))) {
            shrinkToFit(find("#setting"));
            shrinkToFit(find("#title"));
        }
        write(find("#notes"), run.text(own.notes));
        const hasNewNames = [
            writeCounter(find("#progress"), own.progress, own.mostProgress, run.text(own.progressName)),
            writeCounter(find("#moves"), own.moves, last.moves, run.text(own.movesName)),
            writeCounter(find("#epochs"), facts.epochs, run.facts[run.last].epochs, run.text(facts.epochsName)),
        ].includes(true);
        if (hasNewNames || isLaidOutAnew)
            shrinkToFit(find("#counters"));
        const heading = run.text(isPlaying ? own.playingHeading : own.heading);
        const colon = heading.indexOf(": ") + 1;
        if ([isNew("#phase", heading.slice(0, colon)), isNew("#task", heading.slice(colon).trim())].includes(true))
            shrinkToFit(find("#heading"));
        if (isNew("#caption", run.text(isPlaying ? facts.playingCaption : facts.caption)))
            shrinkToFit(find("#caption"), find("#story"));
        find("#hurried").classList.toggle("is-on", isPlaying && facts.isHurried === 1);
    }

    /**
     * @param {number} moment
     * @param {boolean} isPlaying
     */
    writeExplanation(moment, isPlaying) {
        const { run, card } = this;
        const panel = this.panels.find(({ selectedRobot }) => selectedRobot >= 0);
        const isShown = Boolean(panel) || this.isCrowdAsked;
        find("#why").hidden = !isShown;
        find("#slide").classList.toggle("is-explaining", isShown);
        // Its place stays while a robot has no rule, so that the words do not jump.
        card.context.canvas.hidden = !panel || !panel.side.head.hasCards;
        setAttribute(find("#answer"), "aria-live", isPlaying ? "off" : "polite");
        if (!panel) {
            write(find("#robot"), "");
            write(find("#sentence"), word("crowded"));
            return;
        }
        const robot = panel.selectedRobot;
        const role = (panel.scene.marks.role || []).find(({ subject }) => subject === robot);
        /** @type {[number, number]} */
        const [sentence, picture] = run.head.values[panel.side.reasons.at(moment)[robot]];
        const name = role ? word("robotWithRole", panel.selected, run.text(role.style.label)) : word("robot", panel.selected);
        if (write(find("#robot"), name) || this.isLaidOutAnew)
            shrinkToFit(find("#robot"));
        if (write(find("#sentence"), run.text(sentence)) || this.isLaidOutAnew)
            shrinkToFit(find("#sentence"), find("#answer"));
        const side = card.context.canvas.clientWidth;
        card.begin(side, side, this.look.shade);
        if (picture)
            card.picture(picture, { x: side / 2, y: side / 2 }, side / 2);
        setAttribute(card.context.canvas, "aria-label", picture ? run.head.values[picture].name : "");
        setAttribute(card.context.canvas, "aria-hidden", String(!picture));
    }

    /**
     * @param {number} time
     * @param {boolean} isPlaying
     */
    draw(time, isPlaying) {
        const moment = lastUpTo(this.run.times, time);
        this.writeWords(moment, isPlaying);
        for (const panel of this.panels) {
            if (this.isLaidOutAnew)
                panel.measure();
            panel.draw(time, isPlaying, this.look);
        }
        this.writeExplanation(moment, isPlaying);
        if (this.isRace && this.run.head.hasWords) {
            const size = this.chart.context.canvas.getBoundingClientRect();
            this.chart.begin(size.width, size.height, this.look.shade);
            drawChart(this.chart, this.run, moment, size, this.look.unit);
        }
        this.isLaidOutAnew = false;
    }

    /**
     * @param {Panel | null} panel
     * @param {number} robot or −1 for none
     */
    select(panel, robot) {
        for (const other of this.panels)
            other.selected = other === panel && robot >= 0 && other.canExplain ? other.scene.stage.numbers[robot] : -1;
        this.isCrowdAsked = panel !== null && robot >= 0 && !panel.canExplain;
    }

    /**
     * Goes through the robots by number, and in a race through both sides.
     * @param {number} direction
     */
    selectNext(direction) {
        const count = this.panels[0].scene.xs.length;
        const all = count * this.panels.length;
        const now = this.panels.find(({ selected }) => selected >= 0);
        const first = direction > 0 ? 0 : all - 1;
        const next = now ? (now.index * count + now.selected + direction + all) % all : first;
        const panel = this.panels[Math.floor(next / count)];
        this.select(panel, Math.max(panel.scene.stage.numbers.indexOf(next % count), 0));
    }
}
