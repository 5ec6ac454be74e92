import type { Round, Step } from './walking';

/** What gestures can ask of a picture. Lengths are in pixels, and places are measured from its middle. */
interface Steerable {
  pan(right: number, down: number): void;
  zoomBy(factor: number, right?: number, down?: number): void;
  fit(): void;
  /** The pointer rests at a place, or nowhere. */
  point(place?: Place): void;
  click(place: Place): void;
  /** `again` selects once more what is selected. */
  walk(step: Step | 'again' | 'clear'): void;
  /** Takes hold of the vertex at a place, to move it or to draw an edge from it. */
  grab(place: Place, kind: 'move' | 'link'): void;
  /** What is held follows by so many pixels. Returns false if nothing is held. */
  carry(right: number, down: number): boolean;
  /** Returns false if nothing was held. */
  release(how: 'drop' | 'cancel'): boolean;
  /** Without a place, the menu is about the selection. */
  menu(place?: Place): void;
  /** Runs the menu's action for a key. Returns false if there is none. */
  act(key: string): boolean;
}

export type Place = readonly [right: number, down: number];

export const KEYS_TEXT =
  'Arrow keys pan, plus and minus zoom, 0 fits. Shift with an arrow key walks along the graph. ' +
  'C, E and V select the next chosen edge, edge and vertex, and A the next edge around a vertex; with Shift, the previous one. ' +
  'Enter shows the selection in the text, and Escape clears it. Shift+F10 opens a menu of what can be done.';

/** A press that moves no further than this is a click. */
const CLICK_SLACK = 4;
export const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
const CARRY_STEP = 10;

/** Dragging pans, or carries a vertex; the wheel, a pinch and a double click zoom; a click selects; keys do all of it. */
export function steerByGestures(element: HTMLElement, view: Steerable): void {
  const placeOf = ({ clientX, clientY }: MouseEvent): Place => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [clientX - left - width / 2, clientY - top - height / 2];
  };
  const zoomAt = (event: MouseEvent, factor: number): void => view.zoomBy(factor, ...placeOf(event));

  let grip: PointerEvent | undefined;
  let dragging = false;
  const letGo = (how: 'drop' | 'cancel'): void => {
    if (grip) view.release(how);
    grip = undefined;
  };
  element.onpointerdown = (event) => {
    if (!event.isPrimary || event.button === 2) return;
    view.release('cancel');
    [grip, dragging] = [event, false];
    element.setPointerCapture(event.pointerId);
  };
  element.onpointermove = (event) => {
    // A button-up can get lost, as after Ctrl+click on macOS.
    if (event.buttons === 0) letGo('cancel');
    if (!grip) return view.point(placeOf(event));
    if (grip.pointerId !== event.pointerId) return;
    const [right, down] = [event.clientX - grip.clientX, event.clientY - grip.clientY];
    if (!dragging && Math.hypot(right, down) <= CLICK_SLACK) return;
    if (!dragging && grip.button === 0) view.grab(placeOf(grip), grip.shiftKey ? 'link' : 'move');
    dragging = true;
    if (!view.carry(right, down)) view.pan(right, down);
    grip = event;
  };
  element.onpointerup = () => letGo('drop');
  element.onpointercancel = () => letGo('cancel');
  element.oncontextmenu = (event) => {
    event.preventDefault();
    letGo('cancel');
    // The menu key sends this event too, with no button.
    view.menu(event.button < 0 ? undefined : placeOf(event));
  };
  element.onpointerleave = () => view.point(undefined);
  element.onclick = (event) => {
    if (!dragging && event.detail === 1 && !event.ctrlKey) view.click(placeOf(event));
  };
  element.ondblclick = (event) => zoomAt(event, ZOOM_STEP ** 2);
  element.onwheel = (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad comes as small turns of the wheel with Ctrl held.
    const exponent = -pixels * (event.ctrlKey ? 0.01 : 0.0025);
    zoomAt(event, Math.exp(Math.max(-0.5, Math.min(0.5, exponent))));
  };

  // VS Code gives the page its focus back after a prompt or an undo, but not the element within it.
  let hadFocus = false;
  element.onblur = ({ relatedTarget }) => (hadFocus = relatedTarget === null);
  window.addEventListener(
    'focus',
    () => hadFocus && document.activeElement === document.body && element.focus(),
  );

  const arrow = (right: number, down: number) => (): unknown =>
    view.carry(CARRY_STEP * right, CARRY_STEP * down) || view.pan(-PAN_STEP * right, -PAN_STEP * down);
  const keys = new Map<string, () => unknown>([
    ['ArrowLeft', arrow(-1, 0)],
    ['ArrowRight', arrow(1, 0)],
    ['ArrowUp', arrow(0, -1)],
    ['ArrowDown', arrow(0, 1)],
    ['+', () => view.zoomBy(ZOOM_STEP)],
    ['=', () => view.zoomBy(ZOOM_STEP)],
    ['-', () => view.zoomBy(1 / ZOOM_STEP)],
    ['0', () => view.fit()],
    ['Enter', () => view.release('drop') || view.walk('again')],
    ['Escape', () => (view.release('cancel') ? (grip = undefined) : view.walk('clear'))],
  ]);
  element.onkeydown = (event) => {
    const { key, shiftKey } = event;
    const step = stepOf(event);
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) view.menu();
    else if (step) view.walk(step);
    else if (keys.has(key)) keys.get(key)!();
    else if (!view.act(key)) return;
    event.preventDefault();
    // VS Code would act on the key as well.
    event.stopPropagation();
  };
}

const DIRECTIONS = new Map<string, Step>([
  ['ArrowLeft', { right: -1, up: 0 }],
  ['ArrowRight', { right: 1, up: 0 }],
  ['ArrowUp', { right: 0, up: 1 }],
  ['ArrowDown', { right: 0, up: -1 }],
]);
const ROUNDS = new Map<string, Round>([
  ['c', 'chosen'],
  ['e', 'edges'],
  ['v', 'vertices'],
  ['a', 'around'],
]);

function stepOf({ key, shiftKey }: KeyboardEvent): Step | undefined {
  const through = ROUNDS.get(key.toLowerCase());
  if (through) return { through, by: shiftKey ? -1 : 1 };
  return shiftKey ? DIRECTIONS.get(key) : undefined;
}
