/** What a scene is drawn with, and the measures that its layers share. */

/**
 * @typedef {import("./run.js").Point} Point
 * @typedef {import("./view.js").View} View
 *
 * @typedef {object} Painter
 * @property {import("./pen.js").Pen} pen
 * @property {import("./stamps.js").Stamps} stamps
 * @property {View} view
 * @property {import("./run.js").Scene} scene
 * @property {{low: Point, high: Point}} bounds of the robots
 * @property {number} textSize
 * @property {number} selected a robot, or −1
 */

// Stay, right, left, up and down, as a record numbers them.
export const STEPS = [{ x: 0, y: 0 }, { x: 1, y: 0 }, { x: -1, y: 0 }, { x: 0, y: 1 }, { x: 0, y: -1 }];

/**
 * @param {Painter} painter
 * @param {string} kind
 */
export function marksOf({ scene }, kind) {
    return scene.marks[kind] || [];
}

/**
 * @param {{view: View, scene: import("./run.js").Scene}} painter
 * @param {number} robot
 */
export function placeOf({ view, scene }, robot) {
    return view.project(scene.xs[robot], scene.ys[robot]);
}

/**
 * @param {View} view
 * @param {Point} step
 */
export function shownHeading(view, step) {
    const { x, y } = view.turned(step);
    return { x, y: -y };
}

/**
 * Robots with a role stay recognisable however far the camera is.
 * @param {View} view
 */
export function roleRadius(view) {
    return Math.max(view.radius, 9 * view.detail);
}

/** @param {import("./run.js").Scene} scene */
export function boundsOfRobots({ xs, ys }) {
    const low = { x: Infinity, y: Infinity };
    const high = { x: -Infinity, y: -Infinity };
    for (let robot = 0; robot < xs.length; robot++) {
        low.x = Math.min(low.x, xs[robot]);
        low.y = Math.min(low.y, ys[robot]);
        high.x = Math.max(high.x, xs[robot]);
        high.y = Math.max(high.y, ys[robot]);
    }
    return { low, high };
}
