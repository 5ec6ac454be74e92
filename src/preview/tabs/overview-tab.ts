import { rankedComponents } from '../../graph/components';
import type { ToPreview } from '../../protocol/preview-messages';
import { grouped, rounded } from '../../report/numbers';
import type { Distribution, Overview } from '../../report/overview';
import {
  attributeText,
  componentsText,
  highestText,
  sizeText,
  spreadText,
  weightsTitle,
} from '../../report/overview-text';
import { colourName } from '../../report/style';
import { byId, element, setChildren, setText } from '../dom';
import { send } from '../host';
import type { Shown } from '../shown';
import { VirtualList } from './virtual-list';

type Survey = Extract<ToPreview, { type: 'overview' }>;

const NOUNS = { edges: ['edge', 'edges'], vertices: ['vertex', 'vertices'] } as const;

/** The graph in figures. They are asked for only while the tab is in sight, since they may take another reading of the file. */
export class OverviewTab {
  private readonly list = new VirtualList(byId('components'), {
    row: (index) => this.row(index),
    onChoose: (index, click) => this.goTo(click && index === this.chosen ? -1 : index),
  });
  private shown?: Shown;
  private survey?: Survey;
  private colour?: string;
  private isInSight = false;
  /** The component that is shown apart, or −1. */
  private chosen = -1;

  /** `visit` gets the vertices of a component, or none to show the whole graph again. */
  constructor(private readonly visit: (vertices: readonly number[] | undefined) => void) {}

  setInSight(isInSight: boolean): void {
    if (isInSight && !this.isInSight) send({ type: 'survey' });
    this.isInSight = isInSight;
    if (!isInSight) this.release();
  }

  /** A new scene may have other attributes, though its graph is the same. */
  renew(colour: string | undefined): void {
    this.colour = colour;
    if (this.isInSight) send({ type: 'survey' });
    this.render();
  }

  show(shown: Shown | undefined): void {
    if (shown?.graph !== this.shown?.graph) this.release();
    this.shown = shown;
  }

  receive(survey: Survey): void {
    this.survey = survey;
    this.render();
  }

  /** Ends the visit to a component, and leaves the camera where it is. */
  release(): void {
    if (this.chosen < 0) return;
    this.list.select((this.chosen = -1));
    this.visit([]);
  }

  private goTo(index: number): void {
    const { shown, survey } = this;
    if (!shown || survey?.graphId !== shown.graphId) return;
    this.list.select((this.chosen = index));
    if (index < 0) return this.visit(undefined);
    const { of } = rankedComponents(shown.graph);
    const own = of[survey.members[index]];
    this.visit([...of.keys()].filter((vertex) => of[vertex] === own));
  }

  private row(index: number): HTMLElement {
    const { overview, members } = this.survey as Survey;
    const component = overview.components.largest[index];
    const row = element(
      'div',
      'row',
      element('bdi', '', component.label ?? component.vertex),
      element('span', 'detail', sizeText(component) + (members[index] < 0 ? ' (not drawn)' : '')),
    );
    row.role = 'option';
    row.title = `Around ${component.vertex}; weight ${rounded(component.weight)}`;
    return row;
  }

  private render(): void {
    byId('overview').hidden = !this.survey;
    byId('overview-none').hidden = !!this.survey;
    if (!this.survey) return;
    const { components, degrees, weights, attributes, loopCount } = this.survey.overview;
    const { length } = components.largest;
    setText(
      byId('components-title'),
      `Components: ${componentsText(components)}${length < components.count ? `; the ${rounded(length)} largest` : ''}`,
    );
    this.list.show(length, this.chosen);
    const notes = [
      degrees.min < degrees.max && highestText(degrees),
      loopCount > 0 && `Not counted: ${grouped(loopCount, 'loop')}`,
    ];
    setChildren(byId('degrees'), [
      ...distribution('Degrees', degrees, NOUNS.vertices),
      ...notes.flatMap((note) => (note ? element('p', 'detail', note) : [])),
    ]);
    setChildren(
      byId('weights'),
      distribution(weightsTitle(weights), weights, NOUNS[weights.of], weights.unit),
    );
    const focused = byId('attributes').contains(document.activeElement) && document.activeElement?.id;
    setChildren(byId('attributes'), [
      element('h2', '', attributes.length > 0 ? 'Attributes' : 'Attributes: none'),
      ...attributes.map((_, at) => this.attributeRow(attributes, at)),
    ]);
    if (focused) document.getElementById(focused)?.focus();
  }

  private attributeRow(all: Overview['attributes'], at: number): HTMLElement {
    const attribute = all[at];
    const colour = colourName(attribute, all);
    const isOn = colour === this.colour || attribute.name === this.colour;
    const button = element('button', 'tool', 'Colour');
    button.id = `colour-${at}`;
    button.ariaLabel = `Colour by ${colour}`;
    button.ariaPressed = String(isOn);
    button.onclick = () => send({ type: 'draw', change: { colour: isOn ? '' : colour } });
    const facts = element('span', 'detail', ` of ${attribute.of}: ${attributeText(attribute)}`);
    return element('div', 'attribute', element('p', '', element('bdi', '', attribute.name), facts), button);
  }
}

function distribution(
  title: string,
  figures: Distribution,
  nouns: readonly [string, string],
  unit?: string,
): HTMLElement[] {
  const { histogram } = figures;
  const heading = element(
    'h2',
    '',
    `${title}: `,
    element('span', 'detail', histogram.length > 0 ? spreadText(figures, unit) : 'none'),
  );
  if (histogram.length < 2) return [heading];
  const tallest = Math.max(...histogram.map(({ count }) => count));
  const bars = histogram.map(({ from, to, count }) => {
    const bar = element('span', '');
    bar.title = `${from === to ? rounded(from) : `${rounded(from)} to ${rounded(to)}`}: ${grouped(count, ...nouns)}`;
    // A bar of one among thousands must still show.
    bar.style.setProperty('--share', count > 0 ? `max(2px, ${(100 * count) / tallest}%)` : '0');
    return bar;
  });
  const chart = element('div', 'histogram', ...bars);
  chart.role = 'img';
  chart.ariaLabel = bars.map((bar) => bar.title).join('; ');
  return [heading, chart];
}
