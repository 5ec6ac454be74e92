// The commands about a file's picture: its colours, its overview and its exports.
import type * as vscode from 'vscode';
import { figureOptionsIn } from '../../options/figure';
import { withFigure } from '../../plan/plan';
import type { ExportFormat } from '../../protocol/preview-messages';
import { MAX_SCENE_EDGES } from '../../protocol/scene';
import { COLOURS_REQUEST, OVERVIEW_REQUEST } from '../../protocol/server-messages';
import type { ColourChoice } from '../../report/colour-choices';
import type { Overview } from '../../report/overview';
import { NO_COLOUR } from '../../report/style';
import { withoutIcons } from '../messages';
import { showQuickPick } from '../quick-input';
import { givenDestination, refuseExisting, type SaveArguments } from '../saving';
import type { PreviewServices } from './page-link';
import { savePicture } from './picture-files';
import type { PreviewPanel } from './preview-panel';

/** Each takes the reading options too, and resolves to undefined if the user backs out. */
export class PictureCommands {
  constructor(
    private readonly services: Pick<PreviewServices, 'server' | 'plans' | 'asking'>,
    private readonly open: (uri: vscode.Uri | undefined, args: object) => Promise<PreviewPanel | undefined>,
  ) {}

  /** Opens the preview. The `figure` options are checked, and remembered for the file. */
  async show(
    uri: vscode.Uri | undefined,
    args: object,
    figure = figureOptionsIn(args),
  ): Promise<PreviewPanel | undefined> {
    const preview = await this.open(uri, args);
    if (!preview || Object.keys(figure).length === 0) return preview;
    if (figure.colour) await this.choices(preview, figure.colour);
    this.services.plans.update(preview.documentUri, (plan) => withFigure(plan, figure));
    return preview;
  }

  /** Resolves to the attribute, which is the empty text for the file's own colours. */
  async colourBy(uri: vscode.Uri | undefined, args: object): Promise<string | undefined> {
    const preview = await this.show(uri, args);
    const given = figureOptionsIn(args).colour;
    if (!preview || given !== undefined) return preview && given;
    const { plans } = this.services;
    const current = plans.get(preview.documentUri).settings?.colour ?? '';
    const items = [
      { label: "The file's own colours", colour: '', description: 'until there is a solution' },
      { label: 'No colours', colour: NO_COLOUR, description: '' },
      ...(await this.choices(preview)).map(({ colour, description }) => ({
        label: withoutIcons(colour),
        colour,
        description: withoutIcons(description),
      })),
    ].map((item) => (item.colour === current ? { ...item, label: `$(check) ${item.label}` } : item));
    const picked = await showQuickPick(items, {
      title: 'Colour Picture by Attribute',
      placeHolder: 'What the colours stand for',
    });
    if (picked) plans.update(preview.documentUri, (plan) => withFigure(plan, { colour: picked.colour }));
    return picked?.colour;
  }

  async showOverview(uri: vscode.Uri | undefined, args: object): Promise<Overview | undefined> {
    const preview = await this.show(uri, args);
    if (!preview) return undefined;
    preview.tell({ type: 'showOverview' });
    const params = { uri: preview.documentUri.toString(), maxEdges: MAX_SCENE_EDGES };
    return (await this.services.server.ask(OVERVIEW_REQUEST, params))?.overview;
  }

  /** Without a destination it leaves the rest to the page, which asks for one. */
  async export(
    format: ExportFormat,
    uri: vscode.Uri | undefined,
    args: SaveArguments & { edges?: unknown },
  ): Promise<{ destination: string; warnings: readonly string[] } | undefined> {
    const { colour, noLabels, noCaption } = figureOptionsIn(args);
    const destination = givenDestination(args);
    if (destination) await refuseExisting(destination, args);
    // Labels and caption are left out of this one export only.
    const preview = await this.show(uri, args, figureOptionsIn({ colour }));
    if (!preview) return undefined;
    if (
      args.edges !== undefined &&
      !(await this.services.asking.ask('evaluation', preview.documentUri, args))
    )
      return undefined;
    const order = { format, noLabels, noCaption };
    if (!destination) return void preview.tell({ type: 'requestExport', ...order });
    const picture = await preview.exported(order);
    await savePicture(preview.documentUri, picture, args);
    return { destination: destination.toString(), warnings: picture.warnings };
  }

  /** It throws if `colour` is given and is none of them. */
  private async choices({ documentUri }: PreviewPanel, colour?: string): Promise<ColourChoice[]> {
    const found = await this.services.server.ask(COLOURS_REQUEST, { uri: documentUri.toString(), colour });
    if (found && 'refusal' in found) throw new Error(found.refusal);
    return found ?? [];
  }
}
