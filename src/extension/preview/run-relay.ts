import { pickReach } from '../../options/terms';
import type { SolutionAnswer } from '../../plan/answers';
import type { LiveEdges, RunProgress } from '../../protocol/preview-messages';
import { EDGES_REQUEST } from '../../protocol/server-messages';
import { describeAnswer } from '../../questions/questions';
import { sitesIn } from '../../report/reported-sites';
import { DisposableOwner } from '../disposable-owner';
import { LONG_RUN_SECONDS } from '../solving/runs';
import type { PageLink, PreviewServices } from './page-link';
import { Throttle } from './throttle';

const LIVE_PAUSE_MS = 250;
/** Handing more edges to the server, again and again, would hold up the extension host. */
const MOST_LIVE_EDGES = 30_000;

/** Tells a page how its document's solve is going, and a long solve's best edges whenever they change. */
export class RunRelay extends DisposableOwner {
  /** Of the page's scene; undefined before the first. */
  private totalWeight?: number;
  private lastProgress?: string;
  private live?: { readonly search: object; readonly graphId: string; readonly ends: string };
  private readonly liveUpdates = this.own(new Throttle(() => this.tellLiveEdges(), LIVE_PAUSE_MS));

  constructor(
    private readonly page: PageLink,
    private readonly services: PreviewServices,
    private readonly isInSight: () => boolean,
  ) {
    super();
    this.own(services.runs.onDidChange(() => this.tell()));
  }

  /** The page has been sent a scene. */
  renew(totalWeight: number): void {
    this.totalWeight = totalWeight;
    this.tell();
  }

  private tell(): void {
    const { page } = this;
    const run = this.progress();
    if (this.live && this.live.search !== this.services.runs.searchOn(page.documentUri)) {
      this.live = undefined;
      page.post({ type: 'live' });
    }
    if (run) this.liveUpdates.request();
    const progress = run && JSON.stringify(run);
    if (progress !== this.lastProgress) page.post({ type: 'running', run });
    this.lastProgress = progress;
  }

  private progress(): RunProgress | undefined {
    const search = this.services.runs.searchOn(this.page.documentUri);
    if (!search || this.totalWeight === undefined) return undefined;
    if (!search.best) return { value: 0, bound: this.totalWeight };
    const { label, value, bound } = describeAnswer(search.best as SolutionAnswer);
    return { label, value, bound, secondsLeft: search.secondsLeft };
  }

  private async tellLiveEdges(): Promise<void> {
    const { page, services } = this;
    const { graphId } = page;
    const search = services.runs.searchOn(page.documentUri);
    if (!search?.best || search.seconds < LONG_RUN_SECONDS || graphId === undefined) return;
    const answer = search.best as SolutionAnswer;
    if (!this.isInSight() || sitesIn(answer.report).length > MOST_LIVE_EDGES) return;
    const names = {
      edges: answer.report.edges.map(({ source, target }) => ({ source, target })),
      vertices: answer.report.vertices,
    };
    const ends = JSON.stringify(names);
    if (this.live?.graphId === graphId && this.live.ends === ends) return;
    const edges = await services.server.ask(EDGES_REQUEST, { ...page.inScene(graphId), ...names });
    if (!edges || services.runs.searchOn(page.documentUri) !== search) return;
    this.live = { search, graphId, ends };
    const best: LiveEdges = {
      graphId,
      marking: { ...pickReach(describeAnswer(answer)), chosen: edges.map((site) => ({ site })) },
    };
    page.post({ type: 'live', best });
  }
}
