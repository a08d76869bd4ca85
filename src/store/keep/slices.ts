const SLICE_MS = 15;

/** Visits each item in turn, and lets the page draw and respond between slices of the work. */
export async function inSlices(count: number, visit: (index: number) => void): Promise<void> {
  let sliceStart = performance.now();
  for (let index = 0; index < count; index++) {
    visit(index);
    if (performance.now() - sliceStart < SLICE_MS) continue;
    // Unlike a timer, a message is not held back in a hidden tab.
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(null);
    });
    sliceStart = performance.now();
  }
}
