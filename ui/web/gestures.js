/** Taps, drags, pinches and the wheel on a canvas. */

/** @typedef {import("./run.js").Point} Point */

// In pixels: a press that moves less is a tap.
const LEAST_DRAG = 6;
// So many pixels of scrolling double the scale. A touchpad's pinch comes as far smaller turns of the wheel.
const SCROLL_FOR_A_DOUBLING = 400;
const PINCH_FOR_A_DOUBLING = 70;
const PIXELS_IN_A_LINE = 33;

/**
 * @param {HTMLCanvasElement} canvas
 * @param {object} listener
 * @param {(at: Point) => void} listener.tap
 * @param {(from: Point, to: Point, factor: number) => void} listener.move what was at `from` goes to `to`
 * @param {() => boolean} listener.mayMove
 */
export function watchGestures(canvas, { tap, move, mayMove }) {
    /** @type {Map<number, Point>} */
    const pressed = new Map();
    let isTap = false;
    /** @param {MouseEvent} event */
    const placeOfEvent = ({ clientX, clientY }) => {
        const { left, top } = canvas.getBoundingClientRect();
        return { x: clientX - left, y: clientY - top };
    };
    const grip = () => {
        const [a, b = a] = pressed.values();
        return { middle: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, spread: Math.hypot(a.x - b.x, a.y - b.y) || 1 };
    };

    canvas.addEventListener("pointerdown", (event) => {
        if (event.button !== 0)
            return;
        canvas.setPointerCapture(event.pointerId);
        pressed.set(event.pointerId, placeOfEvent(event));
        isTap = pressed.size === 1;
    });
    canvas.addEventListener("pointermove", (event) => {
        const was = pressed.get(event.pointerId);
        const at = placeOfEvent(event);
        if (!was || (isTap && Math.hypot(at.x - was.x, at.y - was.y) < LEAST_DRAG))
            return;
        const before = grip();
        pressed.set(event.pointerId, at);
        isTap = false;
        if (mayMove())
            move(before.middle, grip().middle, grip().spread / before.spread);
    });
    canvas.addEventListener("pointerup", (event) => {
        if (pressed.delete(event.pointerId) && isTap)
            tap(placeOfEvent(event));
    });
    canvas.addEventListener("pointercancel", (event) => pressed.delete(event.pointerId));
    canvas.addEventListener("wheel", (event) => {
        if (!mayMove())
            return;
        event.preventDefault();
        const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_IN_A_LINE);
        const isPinch = event.ctrlKey && Math.abs(pixels) < PIXELS_IN_A_LINE;
        move(placeOfEvent(event), placeOfEvent(event), 2 ** (-pixels / (isPinch ? PINCH_FOR_A_DOUBLING : SCROLL_FOR_A_DOUBLING)));
    }, { passive: false });
}
