// What the page needs to know of the algorithms without loading them.
export { ALGORITHMS, defaultSettings, isFromPaper, STRONGEST_ALGORITHM } from '../search/settings';
