const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

globalThis.encodeInWorker = (setUp) =>
  new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => (data instanceof Error ? reject(data) : resolve(data));
    worker.onerror = ({ message }) => reject(new Error(message));
    worker.postMessage(setUp);
  });
