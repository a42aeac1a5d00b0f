/**
 * Draws many glyphs of one size. For a crowd it blends small images into a clear sheet of pixels, and lays that
 * on the canvas. Without a GPU, that is many times faster than a call to the canvas for each.
 */
import { Pen } from "./pen.js";

/**
 * @typedef {import("./run.js").Point} Point
 * @typedef {Int32Array} Stamp For each pixel that is not clear: its distance in the sheet from the middle one, and
 *     its colour.
 */

// A stamp lands on whole pixels, so there is one for each quarter of a pixel along each axis.
const OFFSETS = 4;
// Sizes come in steps, so that a slow zoom does not need new stamps for every frame.
const SIZES_IN_A_DOUBLING = 32;
// In the screen's pixels. Of larger glyphs, few are in view.
const LARGEST_STAMP_RADIUS = 16;
// In radii.
const GLYPH_REACH = 1.9;
// The sheet reaches so far past the canvas, so a stamp that is partly in view needs no clipping.
const SHEET_RIM = 2 * Math.ceil(GLYPH_REACH * LARGEST_STAMP_RADIUS) + 4;

/**
 * Its pixels are not multiplied by their opacity, as a canvas wants them.
 * @param {Int32Array} sheet
 * @param {number} middle
 * @param {Stamp} stamp
 */
function press(sheet, middle, stamp) {
    for (let i = 0; i < stamp.length; i += 2) {
        const index = middle + stamp[i];
        const over = stamp[i + 1];
        const under = sheet[index];
        const opacity = over >>> 24;
        if (under === 0 || opacity === 255) {
            sheet[index] = over;
            continue;
        }
        const together = opacity + ((under >>> 24) * (256 - opacity) >> 8);
        const part = (opacity << 8) / together | 0;
        // Red and blue lie far enough apart to be mixed in one number.
        const outer = (Math.imul(over & 0xff00ff, part) + Math.imul(under & 0xff00ff, 256 - part) | 0) >> 8 & 0xff00ff;
        const green = (over & 0xff00) * part + (under & 0xff00) * (256 - part) >> 8 & 0xff00;
        sheet[index] = together << 24 | outer | green;
    }
}

export class Stamps {
    /**
     * @param {Pen} pen
     * @param {boolean} isForCrowd
     */
    constructor(pen, isForCrowd) {
        this.pen = pen;
        this.isForCrowd = isForCrowd;
        this.isStamping = false;
        this.maker = new Pen(document.createElement("canvas"), pen.run, { willReadFrequently: true });
        this.carrier = new Pen(document.createElement("canvas"), pen.run);
        this.image = new ImageData(1, 1);
        this.sheet = new Int32Array(1);
        this.stride = 1;
        this.radius = 1.1;
        this.madeFor = "";
        /** @type {Stamp[][]} by picture, and then by offset */
        this.made = [];
        // In CSS pixels: how far out of view a glyph can be and still be seen.
        this.seen = { left: 0, top: 0, right: 0, bottom: 0 };
    }

    /**
     * Draw nothing else until the end.
     * @param {number} radius
     */
    begin(radius) {
        const { context: { canvas: { width, height } }, density, shade } = this.pen;
        this.radius = 2 ** (Math.round(Math.log2(radius) * SIZES_IN_A_DOUBLING) / SIZES_IN_A_DOUBLING);
        const reach = this.radius * GLYPH_REACH;
        this.seen = { left: -reach, top: -reach, right: width / density + reach, bottom: height / density + reach };
        this.isStamping = this.isForCrowd && this.radius * density <= LARGEST_STAMP_RADIUS;
        if (!this.isStamping)
            return;
        const wanted = `${this.radius} ${density} ${shade} ${width}`;
        if (wanted !== this.madeFor)
            this.made = [];
        this.madeFor = wanted;
        this.stride = width + 2 * SHEET_RIM;
        if (this.image.width !== this.stride || this.image.height !== height + 2 * SHEET_RIM) {
            this.image = new ImageData(this.stride, height + 2 * SHEET_RIM);
            this.sheet = new Int32Array(this.image.data.buffer);
            Object.assign(this.carrier.context.canvas, { width, height });
        }
        this.sheet.fill(0);
    }

    end() {
        const { context } = this.pen;
        if (!this.isStamping)
            return;
        this.isStamping = false;
        this.carrier.context.putImageData(this.image, -SHEET_RIM, -SHEET_RIM);
        context.save();
        context.resetTransform();
        context.drawImage(this.carrier.context.canvas, 0, 0);
        context.restore();
    }

    /**
     * @param {number} picture
     * @param {number} offset
     */
    make(picture, offset) {
        const { maker, pen: { density, shade } } = this;
        const half = Math.ceil(this.radius * density * GLYPH_REACH) + 1;
        const side = 2 * half + 1;
        const [x, y] = [offset % OFFSETS, Math.floor(offset / OFFSETS)].map((quarters) => (half + quarters / OFFSETS) / density);
        maker.begin(side / density, side / density, shade, density);
        maker.picture(picture, { x, y }, this.radius);
        const dots = [];
        for (const [i, pixel] of new Int32Array(maker.context.getImageData(0, 0, side, side).data.buffer).entries()) {
            if (pixel >>> 24)
                dots.push((Math.floor(i / side) - half) * this.stride + i % side - half, pixel);
        }
        this.made[picture] = this.made[picture] || new Array(OFFSETS * OFFSETS).fill(null);
        return this.made[picture][offset] = Int32Array.from(dots);
    }

    /**
     * @param {number} picture
     * @param {Point} at
     */
    put(picture, { x, y }) {
        const { seen, pen } = this;
        if (!(x >= seen.left && y >= seen.top && x <= seen.right && y <= seen.bottom))
            return;
        if (!this.isStamping) {
            pen.picture(picture, { x, y }, this.radius);
            return;
        }
        const across = (x * pen.density + SHEET_RIM) * OFFSETS + 0.5 | 0;
        const down = (y * pen.density + SHEET_RIM) * OFFSETS + 0.5 | 0;
        const offset = down % OFFSETS * OFFSETS + across % OFFSETS;
        const stamps = this.made[picture | 0];
        press(this.sheet, (down / OFFSETS | 0) * this.stride + (across / OFFSETS | 0),
            (stamps && stamps[offset]) || this.make(picture, offset));
    }

    /**
     * @param {import("./pen.js").Box} box
     * @param {number} colour
     */
    fill(box, colour) {
        const { sheet, stride, pen, seen } = this;
        if (!this.isStamping) {
            pen.use(colour).fill(box);
            return;
        }
        const pixel = 255 << 24 | (colour & 255) << 16 | colour & 0xff00 | colour >> 16;
        /** @param {number} place */
        const inSheet = (place) => place * pen.density + SHEET_RIM + 0.5 | 0;
        const [left, right] = [inSheet(Math.max(box.left, 0)), inSheet(Math.min(box.right, seen.right))];
        for (let row = inSheet(Math.max(box.top, 0)), end = inSheet(Math.min(box.bottom, seen.bottom)); row < end; row++) {
            for (let column = left; column < right; column++)
                sheet[row * stride + column] = pixel;
        }
    }
}
