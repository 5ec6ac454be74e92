const CLEAR_LINE = '\r\x1b[K';
const REDRAW_MILLISECONDS = 250;

export interface Progress {
  readonly update: (text: string, seconds: number) => void;
  readonly end: () => void;
}

/** On a terminal, one line that is redrawn. Elsewhere, and only if `isAskedFor`, a line for each change. */
export function showProgress(isAskedFor: boolean): Progress | undefined {
  if (process.stderr.isTTY && process.env.TERM !== 'dumb') return redrawnLine();
  return isAskedFor ? loggedLines() : undefined;
}

function redrawnLine(): Progress {
  const { stderr } = process;
  const began = performance.now();
  let text = 'starting';
  const timer = setInterval(() => {
    const line = `${Math.floor((performance.now() - began) / 1000)} s: ${text}. Ctrl-C keeps the best so far.`;
    // A line that wraps could not be cleared.
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  }, REDRAW_MILLISECONDS);
  return {
    update: (latest) => (text = latest),
    end: () => {
      clearInterval(timer);
      stderr.write(CLEAR_LINE);
    },
  };
}

export function loggedLines(): Progress {
  let last = '';
  return {
    update: (text, seconds) => {
      if (text !== last) process.stderr.write(`${seconds.toFixed(1)} s: ${text}\n`);
      last = text;
    },
    end: () => undefined,
  };
}
