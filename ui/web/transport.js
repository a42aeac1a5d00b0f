/** Where a run stands, in seconds of its recorded pace, and how that changes. */
import { lastUpTo } from "./run.js";
import { clamp } from "./view.js";

export const SPEEDS = [0.125, 0.25, 0.5, 1, 2, 4, 8];
const STEP_SECONDS = 0.16;
// Of a step from one leg to the next, in which the camera may turn.
const INTERVAL_STEP_SECONDS = 0.9;

export class Transport {
    /** @param {import("./run.js").Run} run */
    constructor(run) {
        this.run = run;
        this.time = 0;
        this.isPlaying = false;
        // Without a reader to press Play again, it does not stop at the lines of a story.
        this.isUnattended = false;
        this.glides = true;
        // While it is paused: the moment at which it comes to rest, and its speed on the way there.
        this.goal = 0;
        this.rate = 0;
    }

    get moment() {
        return this.isPlaying ? lastUpTo(this.run.times, this.time) : this.goal;
    }

    get hasEnded() {
        return this.moment === this.run.last;
    }

    /** @param {number} moment */
    seek(moment) {
        this.goal = clamp(moment, 0, this.run.last);
        this.time = this.goal === this.run.last ? this.run.duration : this.run.times[this.goal];
    }

    /** @param {number} moment */
    glideTo(moment) {
        const { times, last, sides: [{ facts }] } = this.run;
        this.isPlaying = false;
        if (!this.glides) {
            this.seek(moment);
            return;
        }
        this.goal = clamp(moment, 0, last);
        if (this.goal < last)
            this.time = Math.min(this.time, times[last]);
        const isToOtherLeg = facts[this.goal].stage !== facts[lastUpTo(times, this.time)].stage ||
            facts[this.goal].stage !== facts[Math.min(this.goal + 1, last)].stage && this.time > times[this.goal];
        this.rate = Math.abs(times[this.goal] - this.time) / (isToOtherLeg ? INTERVAL_STEP_SECONDS : STEP_SECONDS);
    }

    play() {
        if (this.hasEnded)
            this.seek(0);
        this.isPlaying = this.run.last > 0;
    }

    /** On a leg's result, it does not go on to the next leg. */
    pause() {
        const { times, last, sides: [{ facts }] } = this.run;
        const { moment } = this;
        const isOnItsWay = moment < last && this.time > times[moment] && facts[moment + 1].stage === facts[moment].stage;
        if (this.isPlaying)
            this.glideTo(isOnItsWay ? moment + 1 : moment);
    }

    /** @param {number} direction */
    step(direction) {
        this.pause();
        this.glideTo(this.goal + direction);
    }

    /**
     * To the next phase or line of the story, or in a sequence to the next result. Returns whether it has moved.
     * @param {number} direction
     */
    skip(direction) {
        const { head, last } = this.run;
        const from = this.moment;
        const stops = [...head.results, ...head.story, ...head.isSequence ? [] : head.phases.map(({ moment }) => moment)];
        const ahead = stops.filter((stop) => (stop - from) * direction > 0);
        this.isPlaying = false;
        this.seek(direction > 0 ? Math.min(last, ...ahead) : Math.max(0, ...ahead));
        return this.goal !== from;
    }

    /**
     * Returns whether there is more to come.
     * @param {number} seconds
     * @param {number} speed
     */
    advance(seconds, speed) {
        const { times, last, duration, head } = this.run;
        if (this.isPlaying) {
            const line = this.isUnattended ? undefined : head.story.find((moment) => moment < last && times[moment] > this.time);
            this.time += seconds * (this.time < times[last] ? speed : 1);
            if (this.time >= (line === undefined ? duration : times[line])) {
                this.isPlaying = false;
                this.seek(line === undefined ? last : line);
            }
            return this.isPlaying;
        }
        if (this.goal === last && this.time >= times[last]) {
            this.time = Math.min(this.time + seconds, duration);
            return this.time < duration;
        }
        const gap = times[this.goal] - this.time;
        this.time = Math.abs(gap) <= this.rate * seconds ? times[this.goal] : this.time + Math.sign(gap) * this.rate * seconds;
        return this.time !== times[this.goal] || this.goal === last;
    }
}
