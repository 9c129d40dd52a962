import { missingImport, report } from '../shared/faults.js';
import { shared } from '../shared/global.js';

/** The parts of the model that `fieldpipe/lite` leaves out until their feature is imported, by its name. */
const installed = /* @__PURE__ */ shared<Record<string, unknown>>('extensions', () => ({}));

/** One such part. The model declares what it needs, and a feature gives it. */
export interface Extension<Part> {
  install(part: Part): void;
  /** Throws if the feature is missing. */
  get(): Part;
}

export function extension<Part>(feature: string): Extension<Part> {
  return {
    install(part) {
      installed[feature] ??= part;
    },
    get() {
      if (installed[feature]) return installed[feature] as Part;
      const message = `A feature is missing. ${missingImport(feature)}`;
      report(installed, message);
      throw new TypeError(message);
    },
  };
}
