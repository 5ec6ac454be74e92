import { tallyAtVertex } from '../../graph/domination';
import { tallyWithin } from '../../graph/watching';
import { Constraint } from '../../graph/graph';
import { sitesOf } from '../../graph/sites';
import type { Item } from '../../protocol/preview-messages';
import { rounded } from '../../report/numbers';
import { censusText } from '../../report/optima';
import { counted } from '../../report/wording';
import { byId, onKeys } from '../dom';
import { send } from '../host';
import { constraintWords, figuresOf, labelOf, type Shown, siteOf } from '../shown';

const ACTIONS = [
  ['require', Constraint.Required],
  ['forbid', Constraint.Forbidden],
  ['release', Constraint.Free],
] as const;

/** What is selected, and for a site the buttons that constrain it. */
export class SelectionBar {
  private readonly bar = byId('selection');

  constructor(deselect: () => void) {
    const close = (): void => {
      byId('picture').focus();
      deselect();
    };
    byId('deselect').onclick = close;
    onKeys(this.bar, { Escape: close });
  }

  show(shown: Shown | undefined, item: Item | undefined): void {
    this.bar.hidden = !shown || !item;
    if (!shown || !item) return;
    const { graph, graphId } = shown;
    const site = siteOf(graph, item);
    byId('selection-name').replaceChildren(labelOf(graph, item));
    byId('selection-facts').textContent = factsOf(shown, item).join(' · ');
    byId('constraints').hidden = site === undefined;
    if (site === undefined) return;
    for (const [id, constraint] of ACTIONS) {
      const inForce = sitesOf(graph).constraint[site] === constraint;
      // Not `disabled`, which would take the focus from the button that was just pressed.
      byId(id).ariaDisabled = String(inForce);
      byId(id).onclick = inForce ? null : () => send({ type: 'constrain', graphId, site, constraint });
    }
  }
}

function factsOf({ graph, solution, partial }: Shown, item: Item): string[] {
  const site = siteOf(graph, item);
  const chosen = solution?.chosen.find((one) => one.site === site);
  const facts = figuresOf(graph, item);
  if ('vertex' in item) {
    const { count, weight } = tallyAtVertex(graph, item.vertex);
    facts.unshift(
      `${counted(count, 'edge')}${partial ? ' drawn' : ''}`,
      ...(graph.vertexWeight ? [] : [`weight ${rounded(weight)}`]),
    );
  }
  if (chosen) facts.push('chosen', `dominates ${rounded(chosen.dominates)}`);
  // The surroundings lack some of what other sites reach.
  else if (site !== undefined && !partial && !graph.table && !graph.unread?.weight.length)
    facts.push(`would dominate ${rounded(tallyWithin(graph, [site], solution ?? {}).weight)}`);
  if (site !== undefined) facts.push(...censusText(solution?.optima ?? {}, site));
  return [...facts, ...constraintWords(graph, item)];
}
