import { english } from '../../shared/english.js';
import type { Catalog } from '../wording.js';

// English is not registered with `defineLanguage`, because `translate` already falls back to it.
const catalog: Catalog = english;

export default catalog;
