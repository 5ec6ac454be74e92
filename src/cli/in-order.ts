/** Finished work may wait behind one slow item, up to so many times the work that may run. */
const WINDOW = 32;

/**
 * Works on at most so many items at once, and gives the results in the items' order, each as soon as it is due. It takes
 * items only as fast as the results are taken, and no more once the caller has left.
 */
export async function* inOrder<Item, Result>(
  items: AsyncIterable<Item>,
  most: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result, void, void> {
  const queue: Promise<Result>[] = [];
  let waiting: (() => void)[] = [];
  let [running, isFed, isLeft] = [0, false, false];
  const change = (): Promise<void> => new Promise((resolve) => waiting.push(resolve));
  const announce = (): void => {
    for (const wake of waiting) wake();
    waiting = [];
  };
  const add = (result: Promise<Result>): void => {
    running++;
    queue.push(result);
    const end = (): void => {
      running--;
      announce();
    };
    result.then(end, end);
    announce();
  };
  const feed = async (): Promise<void> => {
    for await (const item of items) {
      while (!isLeft && (running >= most || queue.length >= WINDOW * most)) await change();
      if (isLeft) return;
      add(work(item));
    }
  };
  void feed()
    .catch((error: Error) => add(Promise.reject(error)))
    .finally(() => {
      isFed = true;
      announce();
    });

  try {
    while (queue.length > 0 || !isFed) {
      if (queue.length === 0) await change();
      else {
        yield await queue[0];
        void queue.shift();
        announce();
      }
    }
  } finally {
    isLeft = true;
    announce();
  }
}
