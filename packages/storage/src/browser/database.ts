/** An IndexedDB database with one store. */
export interface Database {
  /** Runs `work` in one transaction, and resolves once that has been committed. */
  run<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => Promise<T>): Promise<T>;
  close(): void;
}

/** The outcome of a request. */
export function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Connects on first use, and again after the connection was refused, closed or lost. */
export function database(name: string, create: (db: IDBDatabase) => void): Database {
  let connection: Promise<IDBDatabase> | undefined;

  function close(): void {
    connection?.then(
      (db) => db.close(),
      () => {},
    );
    connection = undefined;
  }

  async function connect(): Promise<IDBDatabase> {
    const request = indexedDB.open(name, 1);
    request.onupgradeneeded = () => create(request.result);
    const db = await resultOf(request);
    // An open connection would block whoever wants to delete the database.
    db.onversionchange = close;
    db.onclose = close;
    return db;
  }

  return {
    close,
    async run(mode, work) {
      let transaction: IDBTransaction;
      try {
        connection ??= connect();
        // By default, a commit may be reported before it is on the disk.
        transaction = (await connection).transaction('shots', mode, { durability: 'strict' });
      } catch (error) {
        close();
        throw error;
      }
      // A full disk shows only at the commit, after every request has succeeded.
      const committed = new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(transaction.error);
      });
      return (await Promise.all([work(transaction.objectStore('shots')), committed]))[0];
    },
  };
}
