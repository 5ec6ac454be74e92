let signal: AbortSignal | undefined;

/** From the first call on, Ctrl-C aborts this signal instead of ending the process. */
export function interruption(): AbortSignal {
  if (signal) return signal;
  const controller = new AbortController();
  // The handler stays: npm and npx pass on a Ctrl-C that the terminal has delivered already.
  process.on('SIGINT', () => controller.abort());
  return (signal = controller.signal);
}
