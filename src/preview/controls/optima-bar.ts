import { sitesOf } from '../../graph/sites';
import { rounded } from '../../report/numbers';
import { byId, onKeys, setText } from '../dom';
import { send } from '../host';
import type { Shown } from '../shown';

const GROUPS = { 'in-every': 'In every one', 'in-none': 'In none' };
type Group = keyof typeof GROUPS;

/** Steps through a solution's optima, and lights the sites that all or none of them have. */
export class OptimaBar {
  private shown?: Shown;
  private pressed?: Group;

  constructor(private readonly spotlight: (sites: readonly number[] | undefined) => void) {
    const step = (by: number) => (): void => send({ type: 'stepOptima', by });
    byId('optimum-previous').onclick = step(-1);
    byId('optimum-next').onclick = step(1);
    onKeys(byId('optima'), { ArrowLeft: step(-1), ArrowRight: step(1), Escape: () => this.press(undefined) });
    for (const group of Object.keys(GROUPS) as Group[])
      byId(group).onclick = () => this.press(group === this.pressed ? undefined : group);
  }

  show(shown: Shown | undefined): void {
    this.shown = shown;
    this.press(this.pressed);
  }

  private press(group: Group | undefined): void {
    const { graph, solution } = this.shown ?? {};
    const optima = solution?.stale ? undefined : solution?.optima;
    const { count = 0, shown = 0, inEvery, inAny } = optima ?? {};
    const isInAny = new Set(inAny);
    const sites = {
      'in-every': inEvery,
      'in-none': graph && inAny && [...sitesOf(graph).constraint.keys()].filter((site) => !isInAny.has(site)),
    };
    byId('optima').hidden = !optima;
    setText(
      byId('optimum'),
      `Optimum ${rounded(shown + 1)} of ${rounded(count)}${optima?.isComplete ? '' : ' listed'}`,
    );
    const lit = group && sites[group]?.length ? sites[group] : undefined;
    if (lit ?? this.pressed) this.spotlight(lit);
    this.pressed = lit && group;
    for (const name of Object.keys(GROUPS) as Group[]) {
      const button = byId(name);
      button.hidden = !sites[name];
      button.ariaPressed = String(name === this.pressed);
      button.ariaDisabled = String(!sites[name]?.length);
      setText(button, `${GROUPS[name]}: ${rounded(sites[name]?.length ?? 0)}`);
    }
  }
}
