/** Test runner plugins, for what a test in the page needs done from outside it. */
export const commands = [];
