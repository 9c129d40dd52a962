const TOP = 25;

/** Adds up self time by function, over the timed steps alone. */
export class Profile {
  #selfTimes = new Map();
  #repeats = 0;
  #lines;

  /** `bundle` is fieldpipe's unminified code, in which a comment names each source file. */
  constructor(bundle) {
    this.#lines = bundle.split('\n');
  }

  async record(protocol, repeats, run) {
    await protocol.send('Profiler.enable');
    await protocol.send('Profiler.setSamplingInterval', { interval: 100 });
    await protocol.send('Profiler.start');
    const result = await run();
    const { profile } = await protocol.send('Profiler.stop');
    const byId = new Map(profile.nodes.map((node) => [node.id, node]));
    const names = new Map();
    const visit = ({ id, callFrame, children = [] }, caller, checking) => {
      const name = this.#name(callFrame, caller);
      checking ||= callFrame.functionName === 'verify';
      if (!checking && !/^\((idle|program|root)\)/.test(name)) names.set(id, name);
      for (const child of children) visit(byId.get(child), callFrame.functionName, checking);
    };
    visit(profile.nodes[0]);
    profile.samples.forEach((id, index) => {
      const name = names.get(id);
      if (name) this.#selfTimes.set(name, (this.#selfTimes.get(name) ?? 0) + (profile.timeDeltas[index + 1] ?? 0));
    });
    this.#repeats += repeats;
    return result;
  }

  /** The costliest functions since the last call, with their microseconds in each repeat. */
  flush() {
    const rows = [...this.#selfTimes].sort(([, a], [, b]) => b - a);
    const total = rows.reduce((sum, [, time]) => sum + time, 0);
    const lines = rows.slice(0, TOP).map(([name, time]) => {
      const share = ((100 * time) / total).toFixed(1);
      return `${share.padStart(7)}% ${(time / this.#repeats).toFixed(2).padStart(11)} µs  ${name}`;
    });
    this.#selfTimes.clear();
    this.#repeats = 0;
    return lines.join('\n');
  }

  #name({ functionName, url, lineNumber }, caller) {
    const name = functionName || '(anonymous)';
    if (!url) return name.startsWith('(') ? name : `${name}  [browser, from ${caller || '(anonymous)'}]`;
    if (!url.endsWith('/bundle.js')) return `${name}  [harness]`;
    const file = this.#lines.findLast((line, index) => index <= lineNumber && /^\/\/ \S+\.[jt]s$/.test(line));
    return `${name}  ${file?.slice(3)}${functionName ? '' : `  ${this.#lines[lineNumber].trim().slice(0, 60)}`}`;
  }
}
