/** Shapes, labels and recorded pictures on a canvas, in CSS pixels. */

/**
 * @typedef {import("./run.js").Point} Point
 * @typedef {{left: number, top: number, right: number, bottom: number}} Box
 * @typedef {{x: number, y: number, size: number, isBold: boolean, text: string}} Letter
 * @typedef {{colour: string, path?: string, shape?: Path2D, width?: number, dash?: number, isRound?: boolean,
 *     letter?: Letter}} Stroke
 * @typedef {{name: string, sizes: {from: number, themes: Stroke[][]}[]}} Picture Each size holds from a radius on.
 */

// A picture's radius in its own units.
const PICTURE_UNITS = 1000;
const CAPITAL_HEIGHT = 0.72;
// More pixels than these would slow a large screen down, and gain little.
const MOST_PIXELS = 5e6;

/** @param {number} colour 0xRRGGBB */
export function css(colour, alpha = 1) {
    return `rgba(${colour >> 16},${colour >> 8 & 255},${colour & 255},${alpha})`;
}

/**
 * @param {number} from
 * @param {number} to
 * @param {number} part
 */
export function mixColours(from, to, part) {
    return [0, 8, 16].reduce((mixed, shift) => (
        mixed | Math.round((from >> shift & 255) * (1 - part) + (to >> shift & 255) * part) << shift), 0);
}

/**
 * For the labels along an axis: 1, 2 or 5 times a power of ten.
 * @param {number} most
 * @param {number} marks at most so many
 */
export function axisStep(most, marks) {
    const power = 10 ** Math.floor(Math.log10(Math.max(most / marks, 1)));
    return power * ([1, 2, 5].find((factor) => most <= factor * marks * power) || 10);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Stroke} stroke
 */
function replay(context, stroke) {
    context.fillStyle = stroke.colour;
    if (stroke.letter) {
        const { x, y, size, isBold, text } = stroke.letter;
        context.font = `${isBold ? "bold " : ""}${size}px sans-serif`;
        context.textAlign = "center";
        context.fillText(text, x, y);
        return;
    }
    stroke.shape = stroke.shape || new Path2D(stroke.path);
    if (!stroke.width) {
        context.fill(stroke.shape);
        return;
    }
    context.strokeStyle = stroke.colour;
    context.lineWidth = stroke.width;
    context.lineCap = stroke.isRound ? "round" : "butt";
    context.lineJoin = stroke.isRound ? "round" : "miter";
    context.setLineDash(stroke.dash ? [stroke.dash] : []);
    context.stroke(stroke.shape);
}

export class Pen {
    /**
     * @param {HTMLCanvasElement} canvas
     * @param {import("./run.js").RunHead} run
     * @param {CanvasRenderingContext2DSettings} settings
     */
    constructor(canvas, run, settings = {}) {
        this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", settings));
        this.isOpaque = settings.alpha === false;
        this.run = run;
        this.shade = 0;
        this.theme = run.themes[0];
        this.density = 1;
    }

    /**
     * Clears the canvas, and gives it this size.
     * @param {number} width
     * @param {number} height
     * @param {number} shade 0 for the light theme, and 1 for the dark one
     */
    begin(width, height, shade, density = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / width / height))) {
        const { context } = this;
        const [across, down] = [width, height].map((length) => Math.max(Math.round(length * density), 1));
        if (context.canvas.width !== across || context.canvas.height !== down)
            Object.assign(context.canvas, { width: across, height: down });
        this.shade = shade;
        this.theme = this.run.themes[shade];
        this.density = density;
        context.setTransform(density, 0, 0, density, 0, 0);
        if (this.isOpaque)
            this.use(this.theme.paper).context.fillRect(0, 0, width + 1, height + 1);
        else
            context.clearRect(0, 0, width + 1, height + 1);
    }

    /** @param {number} colour */
    use(colour, alpha = 1) {
        this.context.fillStyle = this.context.strokeStyle = css(colour, alpha);
        return this;
    }

    /**
     * @param {number} value the picture's
     * @param {Point} at
     * @param {number} radius
     */
    picture(value, at, radius) {
        const { context } = this;
        /** @type {Picture} */
        const picture = this.run.values[value];
        const size = picture.sizes.reduce((best, other) => (other.from <= radius * this.density ? other : best));
        context.save();
        context.transform(radius / PICTURE_UNITS, 0, 0, radius / PICTURE_UNITS, at.x, at.y);
        for (const stroke of size.themes[this.shade])
            replay(context, stroke);
        context.restore();
    }

    /** @param {Box} box */
    fill({ left, top, right, bottom }) {
        this.context.fillRect(left, top, right - left, bottom - top);
    }

    /**
     * Filled as one shape, so that there are no seams between them.
     * @param {Point[][]} outlines
     */
    polygons(outlines) {
        this.trace(outlines);
        this.context.fill();
    }

    /**
     * @param {Point[][]} lines
     * @param {number} width
     * @param {number[]} dashes
     */
    lines(lines, width, dashes = []) {
        this.trace(lines);
        this.context.lineWidth = width;
        this.context.setLineDash(dashes);
        this.context.stroke();
        this.context.setLineDash([]);
    }

    /** @param {Point[][]} lines */
    trace(lines) {
        this.context.beginPath();
        for (const line of lines)
            line.forEach(({ x, y }, i) => (i ? this.context.lineTo(x, y) : this.context.moveTo(x, y)));
    }

    /**
     * A disc, or with `straight` one that is drawn out so far to each side.
     * @param {Point} at
     * @param {number} radius
     */
    pill({ x, y }, radius, straight = 0) {
        this.context.beginPath();
        this.context.arc(x - straight, y, radius, Math.PI / 2, 3 * Math.PI / 2);
        this.context.arc(x + straight, y, radius, -Math.PI / 2, Math.PI / 2);
        this.context.fill();
    }

    /**
     * @param {Point} at
     * @param {number} radius
     */
    circle({ x, y }, radius) {
        this.context.beginPath();
        this.context.arc(x, y, radius, 0, 2 * Math.PI);
        this.context.lineWidth = 2;
        this.context.stroke();
    }

    /**
     * @param {Point} from
     * @param {Point} heading one pixel long
     * @param {number} begins
     * @param {number} ends
     */
    arrow(from, heading, begins, ends) {
        /** @type {(along: number, across: number) => Point} */
        const at = (along, across) => (
            { x: from.x + heading.x * along + heading.y * across, y: from.y + heading.y * along - heading.x * across });
        this.lines([[at(begins, 0), at(ends - 9, 0)]], 2);
        this.polygons([[at(ends, 0), at(ends - 9, 4.5), at(ends - 9, -4.5)]]);
    }

    /**
     * @param {string} text
     * @param {number} size
     */
    measure(text, size, isBold = true) {
        this.context.font = `${isBold ? "bold " : ""}${size}px sans-serif`;
        return this.context.measureText(text).width;
    }

    /**
     * With its capitals centred on `at.y`.
     * @param {string} text
     * @param {Point} at
     * @param {number} size
     * @param {CanvasTextAlign} align
     */
    label(text, { x, y }, size, isBold = true, align = "center") {
        this.context.font = `${isBold ? "bold " : ""}${size}px sans-serif`;
        this.context.textAlign = align;
        this.context.fillText(text, x, y + size * CAPITAL_HEIGHT / 2);
    }
}
