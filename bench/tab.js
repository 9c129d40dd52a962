/** A fresh page with one library in it, in a process of its own. Its methods mirror those of page/main.js. */
export class Tab {
  library;
  #page;
  #protocol;
  #profile;

  /** Gives `use` a tab, and closes it afterwards. An uncaught error in the page fails the measure. */
  static async with({ browser, url, profile }, library, use) {
    const context = await browser.createBrowserContext();
    try {
      const tab = new Tab();
      const errors = [];
      tab.library = library;
      tab.#page = await context.newPage();
      tab.#page.on('pageerror', (error) => errors.push(error));
      await tab.#page.goto(`${url}/?library=${library}`);
      tab.#protocol = await tab.#page.createCDPSession();
      tab.#profile = profile;
      const result = await use(tab);
      if (errors.length) throw errors[0];
      return result;
    } catch (cause) {
      throw new Error(`${library}: ${cause.message}`, { cause });
    } finally {
      await context.close();
    }
  }

  call(step, ...args) {
    return this.#page.evaluate(async (step, args) => (await import('/main.js'))[step](...args), step, args);
  }

  /** One whole round of the open task. `run` stands in for the timed step. */
  async round(run = () => this.call('run')) {
    await this.call('prepare');
    const result = await run();
    await this.call('finish');
    return result;
  }

  /** The timed step, under the profiler if there is one. */
  time(count = 1) {
    const run = () => this.call('run', count);
    return this.#profile ? this.#profile.record(this.#protocol, count, run) : run();
  }

  collectGarbage() {
    return this.#protocol.send('HeapProfiler.collectGarbage');
  }

  /** Bytes of live JavaScript objects. */
  async heap() {
    // The first collection frees DOM nodes, and only the second what those held.
    await this.collectGarbage();
    await this.collectGarbage();
    return (await this.#protocol.send('Runtime.getHeapUsage')).usedSize;
  }

  async nodes() {
    return (await this.#protocol.send('Memory.getDOMCounters')).nodes;
  }

  /** Bytes that the timed step allocates, garbage included. What it keeps can be nothing, which has no ratio. */
  async allocated() {
    await this.#protocol.send('HeapProfiler.startSampling', {
      samplingInterval: 1024,
      includeObjectsCollectedByMajorGC: true,
      includeObjectsCollectedByMinorGC: true,
    });
    await this.call('run');
    const { profile } = await this.#protocol.send('HeapProfiler.stopSampling');
    const total = ({ selfSize, children }) => children.reduce((sum, child) => sum + total(child), selfSize);
    return total(profile.head);
  }
}
