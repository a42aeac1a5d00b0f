/** Starts the player. Every other module only declares things. */
import { connectControls } from "./controls.js";
import { Player } from "./player.js";
import { find } from "./words.js";

const thePlayer = new Player();
connectControls(thePlayer);
new ResizeObserver(() => thePlayer.layOut()).observe(find("#slide"));
thePlayer.isDark.addEventListener("change", () => thePlayer.layOut());
window.addEventListener("hashchange", () => thePlayer.followAddress());
// For tests and benchmarks. It is no interface for other pages, and may change.
Object.assign(window, { gridformPlayer: thePlayer });
thePlayer.followAddress();
