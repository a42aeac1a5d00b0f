/** The buttons, the list of scenarios and the keys. */
import { SPEEDS } from "./transport.js";
import { decimalText, find, write } from "./words.js";

/** @typedef {import("./player.js").Player} Player */

const ZOOM_OF_A_KEY = 1.25;
// In pixels.
const PAN_OF_A_KEY = 60;

function toggleFullScreen() {
    if (document.fullscreenElement)
        document.exitFullscreen();
    else if (document.fullscreenEnabled)
        document.documentElement.requestFullscreen();
}

/**
 * By the key's name, which for an arrow may follow "Shift".
 * @param {Player} player
 * @returns {Record<string, () => void>}
 */
function listCommands(player) {
    /** @param {(show: import("./player.js").Show) => void} action */
    const on = (action) => () => player.act(action);
    /** @param {number} factor */
    const zoom = (factor) => () => player.moveCameras({ x: 0, y: 0 }, factor);
    /** @type {(x: number, y: number) => () => void} */
    const pan = (x, y) => () => player.moveCameras({ x: x * PAN_OF_A_KEY, y: y * PAN_OF_A_KEY }, 1);
    /** @param {number} moment */
    const stopAt = (moment) => on(({ transport }) => {
        transport.pause();
        transport.seek(moment);
    });
    return {
        " ": () => player.togglePlaying(),
        "ArrowLeft": on(({ transport }) => transport.step(-1)),
        "ArrowRight": on(({ transport }) => transport.step(1)),
        "PageUp": () => player.skip(-1),
        "PageDown": () => player.skip(1),
        "Home": stopAt(0),
        "End": stopAt(Infinity),
        "ArrowDown": () => player.changeSpeed(-1),
        "ArrowUp": () => player.changeSpeed(1),
        "+": zoom(ZOOM_OF_A_KEY),
        "=": zoom(ZOOM_OF_A_KEY),
        "-": zoom(1 / ZOOM_OF_A_KEY),
        "0": () => player.followRobots(),
        "ShiftArrowLeft": pan(1, 0),
        "ShiftArrowRight": pan(-1, 0),
        "ShiftArrowUp": pan(0, 1),
        "ShiftArrowDown": pan(0, -1),
        "n": on(({ slide }) => slide.selectNext(1)),
        "b": on(({ slide }) => slide.selectNext(-1)),
        "Escape": on(({ slide }) => slide.select(null, -1)),
        "f": toggleFullScreen,
    };
}

/** @param {Record<string, () => void>} commands */
function watchKeys(commands) {
    document.addEventListener("keydown", (event) => {
        const { key, target } = event;
        const name = key.length === 1 ? key.toLowerCase() : `${event.shiftKey ? "Shift" : ""}${key}`;
        // A button and a menu that the reader has gone to with the keys keep those that work them.
        const isTaken = target instanceof HTMLSelectElement ? key === " " || /Up|Down|Home|End/.test(key) :
            target instanceof HTMLButtonElement && key === " ";
        if (!commands[name] || isTaken || event.ctrlKey || event.metaKey || event.altKey || find("#about[open]"))
            return;
        event.preventDefault();
        commands[name]();
    });
}

/**
 * @param {HTMLElement} button
 * @param {() => void} command
 */
function connect(button, command) {
    button.addEventListener("click", (event) => {
        // After a click with the mouse, Space is to play, and not to press this button again.
        if (event.detail > 0)
            button.blur();
        command();
    });
}

/** @param {Player} player */
export function connectControls(player) {
    const commands = listCommands(player);
    const about = /** @type {HTMLDialogElement} */ (find("#about"));
    const keysOfButtons = { play: " ", back: "ArrowLeft", forward: "ArrowRight", fit: "0", full: "f", dismiss: "Escape" };
    watchKeys(commands);
    for (const [id, key] of Object.entries(keysOfButtons))
        connect(find(`#${id}`), commands[key]);
    connect(find("#more"), () => about.showModal());
    find("#full").hidden = !document.fullscreenEnabled;

    const speed = /** @type {HTMLSelectElement} */ (find("#speed"));
    speed.append(...SPEEDS.map((factor) => new Option(`${decimalText(factor)}×`, String(factor))));
    speed.addEventListener("change", () => {
        player.speed = Number(speed.value);
    });

    find("#list").hidden = player.sections.length < 2;
    player.sections.forEach((section, scenario) => {
        const button = find("#list").appendChild(document.createElement("button"));
        write(button, `${scenario + 1}. ${section.dataset.title}`);
        connect(button, () => player.open(scenario));
    });
}
