/**
 * Draws many glyphs of one size. For a crowd it blends small images into the canvas's pixels itself, which
 * without a GPU is many times faster than a call to the canvas for each.
 */
import { Pen } from "./pen.js";

/**
 * @typedef {import("./run.js").Point} Point
 * @typedef {{half: number, dots: Int32Array}} Stamp Each dot that is not clear has its x, y, colour and opacity.
 */

// A stamp lands on whole pixels, so there is one for each quarter of a pixel along each axis.
const OFFSETS = 4;
// Sizes come in steps, so that a slow zoom does not need new stamps for every frame.
const SIZES_IN_A_DOUBLING = 32;
// In the screen's pixels. Of larger glyphs, few are in view.
const LARGEST_STAMP_RADIUS = 20;
// In radii.
const GLYPH_REACH = 1.9;

export class Stamps {
    /**
     * @param {Pen} pen
     * @param {boolean} isForCrowd
     */
    constructor(pen, isForCrowd) {
        this.pen = pen;
        this.maker = isForCrowd ? new Pen(document.createElement("canvas"), pen.run, true) : null;
        this.radius = 0;
        this.madeFor = "";
        /** @type {Map<number, Stamp>} */
        this.made = new Map();
        /** @type {ImageData | null} */
        this.image = null;
        this.pixels = new Int32Array(0);
        this.width = 0;
        this.height = 0;
    }

    /**
     * Draw nothing else until the end.
     * @param {number} radius
     */
    begin(radius) {
        const { context, density, shade } = this.pen;
        this.radius = 2 ** (Math.round(Math.log2(radius) * SIZES_IN_A_DOUBLING) / SIZES_IN_A_DOUBLING);
        this.width = context.canvas.width;
        this.height = context.canvas.height;
        const wanted = `${this.radius} ${density} ${shade}`;
        if (wanted !== this.madeFor)
            this.made.clear();
        this.madeFor = wanted;
        if (this.maker && radius * density <= LARGEST_STAMP_RADIUS) {
            this.image = context.getImageData(0, 0, this.width, this.height);
            this.pixels = new Int32Array(this.image.data.buffer);
        }
    }

    end() {
        if (this.image)
            this.pen.context.putImageData(this.image, 0, 0);
        this.image = null;
    }

    /**
     * @param {number} picture
     * @param {number} right in quarters of a pixel
     * @param {number} down
     * @returns {Stamp}
     */
    make(picture, right, down) {
        const { density, shade } = this.pen;
        const maker = /** @type {Pen} */ (this.maker);
        const half = Math.ceil(this.radius * density * GLYPH_REACH) + 1;
        const side = 2 * half + 1;
        maker.begin(side / density, side / density, shade, density);
        maker.picture(picture, { x: (half + right / OFFSETS) / density, y: (half + down / OFFSETS) / density }, this.radius);
        /** @type {number[]} */
        const dots = [];
        new Int32Array(maker.context.getImageData(0, 0, side, side).data.buffer).forEach((pixel, i) => {
            if (pixel >>> 24)
                dots.push(i % side - half, Math.floor(i / side) - half, pixel, (pixel >>> 24) + (pixel >>> 31));
        });
        return { half, dots: Int32Array.from(dots) };
    }

    /**
     * @param {number} picture
     * @param {Point} at
     */
    put(picture, at) {
        const { width, height, pixels, pen } = this;
        const reach = this.radius * GLYPH_REACH;
        if (at.x < -reach || at.y < -reach || (at.x - reach) * pen.density > width || (at.y - reach) * pen.density > height)
            return;
        if (!this.image) {
            pen.picture(picture, at, this.radius);
            return;
        }
        const fineX = Math.round(at.x * pen.density * OFFSETS);
        const fineY = Math.round(at.y * pen.density * OFFSETS);
        const right = fineX & OFFSETS - 1;
        const down = fineY & OFFSETS - 1;
        const key = (picture * OFFSETS + right) * OFFSETS + down | 0;
        let stamp = this.made.get(key);
        if (!stamp)
            this.made.set(key, stamp = this.make(picture, right, down));
        const { half, dots } = stamp;
        const x = (fineX - right) / OFFSETS | 0;
        const y = (fineY - down) / OFFSETS | 0;
        const isWhole = x >= half && y >= half && x + half < width && y + half < height;
        for (let i = 0; i < dots.length; i += 4) {
            const column = x + dots[i];
            const row = y + dots[i + 1];
            if (!isWhole && (column < 0 || row < 0 || column >= width || row >= height))
                continue;
            const under = pixels[row * width + column];
            const over = dots[i + 2];
            const part = dots[i + 3];
            // Red and blue lie far enough apart to be mixed in one number.
            const outer = Math.imul(over & 0xff00ff, part) + Math.imul(under & 0xff00ff, 256 - part) >>> 8 & 0xff00ff;
            const green = (over & 0xff00) * part + (under & 0xff00) * (256 - part) >>> 8 & 0xff00;
            pixels[row * width + column] = 0xff000000 | outer | green;
        }
    }

    /**
     * @param {import("./pen.js").Box} box
     * @param {number} colour
     */
    fill(box, colour) {
        if (!this.image) {
            this.pen.use(colour).fill(box);
            return;
        }
        const { width, height, pixels, pen } = this;
        const pixel = 0xff000000 | (colour & 255) << 16 | colour & 0xff00 | colour >> 16;
        const left = Math.max(Math.round(box.left * pen.density), 0);
        const right = Math.min(Math.round(box.right * pen.density), width);
        const bottom = Math.min(Math.round(box.bottom * pen.density), height);
        for (let row = Math.max(Math.round(box.top * pen.density), 0); row < bottom; row++) {
            for (let column = left; column < right; column++)
                pixels[row * width + column] = pixel;
        }
    }
}
