// Where the editor keeps its plans: a folder for each, with the plan in one file and each solution in another.
// Writing is synchronous, so that a window that is reloaded a moment later has lost nothing.
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Plan, PlanSolution } from '../plan/plan';

const VERSION = 1;
const INDEX = 'plan.json';
/** A larger decomposition is not worth the disk. Solving again brings it back. */
const MOST_BAG_CHARACTERS = 200_000;

interface Index extends Omit<Plan, 'solutions'> {
  readonly version: number;
  readonly uri: string;
  readonly solutions: readonly Pick<PlanSolution, 'id' | 'name'>[];
}

export class PlanStorage {
  /** `complain` hears of what could not be read. That is set aside, and never written over. */
  constructor(
    private readonly root: string,
    private readonly complain: (message: string) => void,
  ) {}

  load(uri: string): Plan | undefined {
    const folder = this.folderOf(uri);
    if (!existsSync(path.join(folder, INDEX))) return undefined;
    try {
      const { version, solutions, options, shelved, kept, standing, asked, settings, current, optimum } =
        read<Index>(folder, INDEX);
      if (version !== VERSION || typeof options !== 'object') throw new Error('it is of another version');
      const whole = solutions
        .filter(({ id }) => existsSync(path.join(folder, `${id}.json`)))
        .map(({ id, name }) => ({ ...read<PlanSolution>(folder, `${id}.json`), name }));
      return { options, shelved, kept, standing, asked, settings, current, optimum, solutions: whole };
    } catch (error) {
      const aside = `${folder}-unreadable-${Date.now()}`;
      renameSync(folder, aside);
      this.complain(
        `What MaxED remembered of this file cannot be read (${(error as Error).message}). It is now in ${aside}.`,
      );
      return undefined;
    }
  }

  /** `before` is the plan that this one follows. A solution's file is written once, and goes when it leaves the plan. */
  save(uri: string, { solutions, ...rest }: Plan, before?: Plan): void {
    const folder = this.folderOf(uri);
    mkdirSync(folder, { recursive: true });
    for (const solution of solutions.filter(({ id }) => !existsSync(path.join(folder, `${id}.json`)))) {
      const { answer } = solution;
      const bags = (answer.bags?.length ?? 0) > MOST_BAG_CHARACTERS ? undefined : answer.bags;
      write(folder, `${solution.id}.json`, { ...solution, answer: { ...answer, bags } });
    }
    const index: Index = {
      version: VERSION,
      uri,
      ...rest,
      solutions: solutions.map(({ id, name }) => ({ id, name })),
    };
    write(folder, INDEX, index);
    for (const { id } of before?.solutions ?? [])
      if (!solutions.some((solution) => solution.id === id))
        rmSync(path.join(folder, `${id}.json`), { force: true });
  }

  remove(uri: string): void {
    rmSync(this.folderOf(uri), { recursive: true, force: true });
  }

  /** The files that have a plan. */
  uris(): string[] {
    return (existsSync(this.root) ? readdirSync(this.root) : []).flatMap((name) => {
      try {
        return read<Index>(path.join(this.root, name), INDEX).uri ?? [];
      } catch {
        // Loading it will say what is wrong.
        return [];
      }
    });
  }

  private folderOf(uri: string): string {
    return path.join(this.root, createHash('sha256').update(uri).digest('hex').slice(0, 32));
  }
}

function read<Content>(folder: string, name: string): Content {
  return JSON.parse(readFileSync(path.join(folder, name), 'utf8')) as Content;
}

function write(folder: string, name: string, content: object): void {
  const draft = path.join(folder, `${randomUUID()}.tmp`);
  writeFileSync(draft, JSON.stringify(content));
  renameSync(draft, path.join(folder, name));
}
