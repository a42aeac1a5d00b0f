/** Moves against epochs for both sides of a race, up to its clock. */
import { axisStep } from "./pen.js";
import { countText, word } from "./words.js";

/**
 * @param {import("./pen.js").Pen} pen
 * @param {import("./run.js").Run} run
 * @param {number} moment
 * @param {{width: number, height: number}} size
 * @param {number} unit
 */
export function drawChart(pen, run, moment, { width, height }, unit) {
    const { theme } = pen;
    const size = Math.max(16 * unit, 10);
    /** @param {number} index */
    const epochAt = (index) => run.facts[index].clock / run.head.clockUnits;
    // The axis grows with the clock, or the quicker side's whole run would be one upright line.
    const epochs = Math.max(epochAt(moment), Math.min(...run.sides.map(({ head }) => head.epochs)), 1);
    const moves = Math.max(...run.sides.map(({ facts }) => facts[run.last].moves), 1);
    const left = Math.max(pen.measure(countText(moves), size, false) + 1.5 * size, Math.min(116 * unit, width / 10));
    const right = width - pen.measure(word("epochs"), size) - 1.5 * size;
    const [top, bottom] = [2.4 * size, height - 2.1 * size];
    /** @type {(epoch: number, made: number) => import("./run.js").Point} */
    const place = (epoch, made) => ({ x: left + (right - left) * epoch / epochs, y: bottom + (top - bottom) * made / moves });

    const epochStep = axisStep(epochs, Math.max(Math.min(Math.floor((right - left) / size / 5), 5), 1));
    for (let epoch = 0; epoch <= epochs; epoch += epochStep) {
        pen.use(epoch ? theme.grid : theme.faint).lines([[place(epoch, 0), place(epoch, moves)]], Math.max(unit, 1));
        pen.use(theme.faint).label(countText(epoch), { x: place(epoch, 0).x, y: bottom + 0.9 * size }, size, false);
    }
    for (let made = 0; made <= moves; made += axisStep(moves, 3)) {
        pen.use(made ? theme.grid : theme.faint).lines([[place(0, made), place(epochs, made)]], Math.max(unit, 1));
        pen.use(theme.faint).label(countText(made), { x: left - size / 2, y: place(0, made).y }, size, false, "right");
    }
    pen.label(word("moves"), { x: left, y: 1.1 * size }, size);
    pen.label(word("epochs"), { x: right + 0.9 * size, y: bottom - 0.4 * size }, size, true, "left");

    run.sides.forEach(({ head, facts }, side) => {
        const curve = [place(0, 0)];
        for (let i = 1; i <= moment; i++) {
            const at = place(Math.min(epochAt(i), head.epochs), facts[i].moves);
            if (i === moment || at.x >= curve[curve.length - 1].x + 1)
                curve.push(at);
        }
        // The first side is dashed, so the two differ by more than colour.
        pen.use(theme.sides[side]).lines([curve], 3.5 * unit, side ? [] : [9 * unit, 5 * unit]);
        pen.pill(curve[curve.length - 1], 6 * unit);
    });
}
