const WIDTH = 30;

/** Redraws one line in a terminal, and prints a line for each change elsewhere. */
export function drawProgress(percent: number, label: string, isLast: boolean): void {
  const filled = Math.round((percent / 100) * WIDTH);
  const line = `${'█'.repeat(filled).padEnd(WIDTH, '░')} ${String(percent).padStart(3)}% ${label}`;
  const { stdout } = process;
  stdout.write(stdout.isTTY ? `\r${line}\x1b[K${isLast ? '\n' : ''}` : `${line}\n`);
}
