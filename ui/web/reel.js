/** Reads rows of numbers that are stored as differences. ui/export/web/reel.h describes the bytes. */

/**
 * @typedef {{rows: number, width: number, names: string[], places: number, changes: number}} ReelHead
 * @typedef {{row: number, length: number, places: number, changes: number, values: Float64Array}} ReelState
 */

// A seek starts from a copy of an earlier row. These bound the work from there, and the copies' memory.
const LEAST_BYTES_BETWEEN_COPIES = 50000;
const BYTES_BETWEEN_COPIES_FOR_AN_ENTRY = 8;

/**
 * @param {string} base64 in zlib's format
 * @returns {Promise<Uint8Array>}
 */
export async function unpack(base64) {
    const text = atob(base64);
    const packed = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++)
        packed[i] = text.charCodeAt(i);
    // Debian's TypeScript is older than this class.
    const Inflater = Reflect.get(window, "DecompressionStream");
    const inflater = new Inflater("deflate");
    const writer = inflater.writable.getWriter();
    const [unpacked] = await Promise.all([new Response(inflater.readable).arrayBuffer(), writer.write(packed),
        writer.close()]);
    return new Uint8Array(unpacked);
}

/**
 * @param {Uint8Array} bytes
 * @param {ReelState} state
 * @param {"places" | "changes"} string
 */
function readNumber(bytes, state, string) {
    let number = 0;
    for (let worth = 1; ; worth *= 128) {
        const byte = bytes[state[string]++];
        number += (byte & 127) * worth;
        if (!(byte > 127))
            return number;
    }
}

/**
 * @param {Uint8Array} bytes
 * @param {ReelState} state
 */
function readRow(bytes, state) {
    state.length = readNumber(bytes, state, "places");
    for (let entry = -1; ;) {
        // Nearly all numbers are one byte long.
        const gap = bytes[state.places] < 128 ? bytes[state.places++] : readNumber(bytes, state, "places");
        if (gap === 0)
            break;
        const change = bytes[state.changes] < 128 ? bytes[state.changes++] : readNumber(bytes, state, "changes");
        entry += gap;
        state.values[entry] += change % 2 ? -(change + 1) / 2 : change / 2;
    }
    state.row++;
}

/** @param {ReelState} state */
function copyOfState(state) {
    return { ...state, values: state.values.slice() };
}

/** @param {ReelHead} head */
function stateAtStart(head) {
    return { row: -1, length: 0, places: head.places, changes: head.changes, values: new Float64Array(head.width) };
}

/**
 * Every row, for a narrow reel.
 * @param {Uint8Array} bytes
 * @param {ReelHead} head
 */
export function readRows(bytes, head) {
    const state = stateAtStart(head);
    return Array.from({ length: head.rows }, () => {
        readRow(bytes, state);
        return Array.from(state.values);
    });
}

/**
 * The same for one whose entries have names.
 * @param {Uint8Array} bytes
 * @param {ReelHead} head
 * @returns {Record<string, number>[]}
 */
export function readFacts(bytes, head) {
    return readRows(bytes, head).map((row) => Object.fromEntries(head.names.map((name, i) => [name, row[i]])));
}

/** A wide reel, of which only two rows are at hand at a time. */
export class Reel {
    /**
     * @param {Uint8Array} bytes
     * @param {ReelHead} head
     */
    constructor(bytes, head) {
        const state = stateAtStart(head);
        const spacing = Math.max(LEAST_BYTES_BETWEEN_COPIES, BYTES_BETWEEN_COPIES_FOR_AN_ENTRY * head.width);
        this.bytes = bytes;
        this.copies = [copyOfState(state)];
        this.readers = [copyOfState(state), copyOfState(state)];
        while (state.row + 1 < head.rows) {
            readRow(bytes, state);
            if (state.places - this.copies[this.copies.length - 1].places > spacing)
                this.copies.push(copyOfState(state));
        }
    }

    /**
     * The result holds until the same reader is used again.
     * @param {number} row
     * @param {0 | 1} reader
     */
    at(row, reader = 0) {
        const later = this.copies.findIndex((copy) => copy.row > row);
        const copy = this.copies[(later < 0 ? this.copies.length : later) - 1];
        const state = this.readers[reader];
        if (state.row > row || state.row < copy.row) {
            state.values.set(copy.values);
            Object.assign(state, copy, { values: state.values });
        }
        while (state.row < row)
            readRow(this.bytes, state);
        return state.values.subarray(0, state.length);
    }
}
