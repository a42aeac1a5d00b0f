/** The page's own words and numbers, in the language of the export, and the way that they get into it. */

/**
 * @param {string} name of an attribute of the body
 * @param {...(string | number)} blanks for each %s or %u
 */
export function word(name, ...blanks) {
    let next = 0;
    return (document.body.dataset[name] || "").replace(/%(?:(\d)\$)?[su]/g,
        (_, place) => String(blanks[place ? place - 1 : next++]));
}

/** @param {number} count */
export function countText(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, word("thousands"));
}

/** @param {number} number */
export function decimalText(number, digits = 0) {
    return number.toLocaleString(document.documentElement.lang, { minimumFractionDigits: digits });
}

/**
 * @param {string} selector
 * @param {ParentNode} parent
 */
export function find(selector, parent = document) {
    return /** @type {HTMLElement} */ (parent.querySelector(selector));
}

/**
 * All of a run's words go through here, and so never become markup. Returns whether the text is new.
 * @param {HTMLElement} element
 * @param {string} text
 */
export function write(element, text) {
    const isNew = element.textContent !== text;
    if (isNew)
        element.textContent = text;
    return isNew;
}

/**
 * @param {Element} element
 * @param {string} name
 * @param {string} value
 */
export function setAttribute(element, name, value) {
    if (element.getAttribute(name) !== value)
        element.setAttribute(name, value);
}

/**
 * Makes the text up to a third smaller until it fits.
 * @param {HTMLElement} element
 * @param {HTMLElement} box
 */
export function shrinkToFit(element, box = element) {
    for (const size of [1, 0.92, 0.84, 0.76, 0.68]) {
        element.style.setProperty("--shrink", String(size));
        if (box.scrollWidth <= box.clientWidth && box.scrollHeight <= box.clientHeight + 1)
            break;
    }
}
