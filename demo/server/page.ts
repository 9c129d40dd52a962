import type { Issue, ValidateDataOptions } from 'fieldpipe/core';

/** The server's answer to a post: the issues that refuse it, or a message that confirms it. */
export interface Outcome {
  status: number;
  issues?: Issue[];
  message?: string;
}

/** An endpoint that `remote()` asks. */
export interface Check {
  /** Judges the field's `value`. `body` is all that was posted, such as the fields of `remote-with`. */
  verdict(
    value: unknown,
    body: Record<string, unknown>,
  ): Promise<{ status?: number; available: boolean; message?: string }>;
  /** Multiplies the delay that the visitor has chosen. */
  slowness?: number;
}

/** One form of the demo: its page, and the endpoints that it calls. */
export interface Page {
  path: string;
  /** The folder in demo/ that holds `form.html` and the `sources`. */
  folder: string;
  title: string;
  headline: string;
  lead: string;
  /** The files that are listed beside the form, the simplest first. The first is open. */
  sources: string[];
  /** The id of the element that the inspector shows. */
  inspect: string;
  /** The endpoints for `remote()`, each under its path. */
  checks?: Record<string, Check>;
  /** The path that the form posts to. */
  action: string;
  /** Answers saved form data with a redirect to the confirmation, even when `send` has asked for JSON. */
  redirects?: boolean;
  submit(data: unknown, options?: ValidateDataOptions): Promise<Outcome>;
  /** Adds the server's data to the page, such as the taken days. `posted` is an unsaved post, which may need more rows. */
  fill?(document: Document, posted?: FormData): void;
}
