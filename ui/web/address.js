/** What the part of the address after # asks for. docs/export.md is the reference. */
import { SPEEDS } from "./transport.js";

/** @typedef {import("./run.js").Run} Run */

/**
 * The first moment that a setting names, or −1.
 * @param {Run} run
 * @param {string} name
 * @param {string} value
 */
function findMoment({ head, facts, last }, name, value) {
    const number = /^\d+$/.test(value) ? Number(value) : NaN;
    const phase = head.phases.find((other) => other.name.toLowerCase() === value.toLowerCase());
    switch (name) {
    case "epoch":
        return number * head.clockUnits >= facts[last].clock ? last :
            facts.findIndex(({ clock }) => clock >= number * head.clockUnits);
    case "step":
        return facts.findIndex(({ step }) => step >= number);
    case "leg":
        return number >= 1 && number <= head.results.length ? head.results[number - 1] : -1;
    case "phase":
        return phase ? phase.moment : -1;
    default:
        return name === "end" && !value ? last : -1;
    }
}

export class Address {
    /** @param {number} scenarioCount */
    constructor(scenarioCount) {
        // Each setting is taken out of this as it is understood, so what is left can be named to the reader.
        this.unread = new URLSearchParams(location.hash.slice(1));
        const numbers = Array.from({ length: scenarioCount }, (_, index) => String(index + 1));
        this.scenario = Math.max(this.choose("scenario", numbers), 0);
        this.autoplays = this.isOn("autoplay", false);
        this.loops = this.isOn("loop", false);
        this.hasControls = this.isOn("controls", true);
        // −1 follows the reader's system.
        this.shade = this.choose("theme", ["light", "dark"]);
        this.speed = SPEEDS[this.choose("speed", SPEEDS.map(String))] || 1;
    }

    /**
     * The index of the setting's value, or −1.
     * @param {string} name
     * @param {string[]} values
     */
    choose(name, values) {
        const value = this.unread.get(name);
        const index = value === null ? -1 : values.indexOf(value);
        if (index >= 0)
            this.unread.delete(name);
        return index;
    }

    /**
     * @param {string} name
     * @param {boolean} otherwise
     */
    isOn(name, otherwise) {
        const index = this.choose(name, ["0", "false", "", "1", "true"]);
        return index < 0 ? otherwise : index > 1;
    }

    /** @param {Run} run */
    momentIn(run) {
        for (const [name, value] of this.unread) {
            const moment = findMoment(run, name, value);
            if (moment >= 0) {
                this.unread.delete(name);
                return moment;
            }
        }
        return 0;
    }

    get rest() {
        return [...this.unread].map(([name, value]) => (value ? `${name}=${value}` : name)).join("&");
    }
}
