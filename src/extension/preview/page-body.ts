import { EXPORT_FORMATS } from '../../protocol/preview-messages';

/** Paths on a 16 × 16 grid. */
const ICONS = {
  minus: 'M3 8h10',
  plus: 'M3 8h10M8 3v10',
  close: 'M4 4l8 8M12 4l-8 8',
  chevron: 'M4 6l4 4 4-4',
  left: 'M10 4L6 8l4 4',
  right: 'M6 4l4 4-4 4',
  sliders: 'M2 4.5h12M2 11.5h12M5 2.5v4M11 9.5v4',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  filter: 'M2 3h12L9.5 8.5V13l-3-1.5V8.5z',
  thickness: 'M2 3.5h12M2 7h12v1H2zM2 11h12v1H2v1h12v-2',
  drop: 'M8 2.2C6 5 4 7.3 4 9.8a4 4 0 008 0C12 7.3 10 5 8 2.2z',
  letters: 'M1.5 12.5l3.5-9 3.5 9M2.7 9.5h4.6M14 7.5v5M14 10.2a2.2 2.2 0 10-4.4 0 2.2 2.2 0 004.4 0',
  zoomIn: 'M7 2.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9zM10.3 10.3L14 14M5 7h4M7 5v4',
  zoomOut: 'M7 2.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9zM10.3 10.3L14 14M5 7h4',
};

function tool(id: string, icon: keyof typeof ICONS, label: string, more = ''): string {
  const picture = `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="${ICONS[icon]}"/></svg>`;
  return `<button id="${id}" class="tool" title="${label}" aria-label="${label}" ${more}>${picture}</button>`;
}

function exportButton(format: string, title: string): string {
  return `<button id="export-${format}" class="tool" title="Export as ${title}" aria-label="Export as ${title}">${title}</button>`;
}

function tab(id: string, label: string): string {
  return `<button id="tab-${id}" role="tab" aria-controls="panel-${id}">${label}</button>`;
}

function panel(id: string, content: string): string {
  return `<div id="panel-${id}" role="tabpanel" aria-labelledby="tab-${id}" hidden>${content}</div>`;
}

const HEADER = `
  <header>
    <div id="heading">
    <div id="summary"></div>
    <div id="progress" hidden><p id="progress-text"></p><div id="progress-bar"></div></div>
  </div>
    <fieldset id="budget" aria-label="Solving" hidden>
      <label for="k" title="The most edges to choose">k</label>
      ${tool('k-less', 'minus', 'One edge fewer')}
      <input id="k" inputmode="numeric" autocomplete="off">
      ${tool('k-more', 'plus', 'One edge more')}
      <button id="solve" class="primary">Solve</button>
      ${tool('unfold', 'sliders', 'Costs, reach and more', 'aria-expanded="false" aria-controls="form"')}
    </fieldset>
    <div id="form" role="group" aria-label="The question" hidden>
      <div id="fields"></div>
      <button id="lists" class="secondary" title="List, add or release them" hidden></button>
      <button id="join-table" class="secondary" title="Take weights, costs or filters from a table of your own" hidden>Join a Table…</button>
      <button id="save-plan" class="secondary" title="Save the question and its solutions as a file" hidden>Save Plan…</button>
      <p id="hint" class="notice" role="status"></p>
      <p id="refusal" class="notice error" role="alert"></p>
    </div>
  </header>
  <div id="notices" role="status"></div>
  <p id="excerpt" class="notice" role="status"></p>
  <div role="alert">
    <div id="remark" class="notice warning" hidden>
      <p id="remark-text"></p>${tool('remark-close', 'close', 'Dismiss')}
    </div>
  </div>`;

const FIGURE = `
  <div id="figure">
    <div id="tools">
      <div id="search-box">
        <input id="search" type="text" placeholder="Find a name or id" aria-label="Find a name or id"
          title="Find a vertex or a link (/). Enter goes to the next." autocomplete="off" spellcheck="false">
        <span id="search-count" role="status"></span>
      </div>
      <select id="layout" aria-label="Layout" title="How the vertices are placed">
        <option value="auto">Automatic</option>
        <option value="distances">By distance</option>
        <option value="communities">By community</option>
      </select>
      ${tool('colour', 'drop', 'Colour by an attribute…')}
      ${tool('labels', 'letters', 'Show names, labels and weights', 'aria-pressed="true"')}
      ${tool('thickness', 'thickness', 'Draw heavier edges thicker', 'aria-pressed="false"')}
      ${tool('only-solution', 'filter', 'Only the solution and its neighbours', 'aria-pressed="false"')}
      ${tool('zoom-out', 'zoomOut', 'Zoom out (-)')}
      ${tool('zoom-in', 'zoomIn', 'Zoom in (+)')}
      ${tool('fit', 'fit', 'Zoom to fit (0)')}
      ${Object.entries(EXPORT_FORMATS)
        .map(([format, { title }]) => exportButton(format, title))
        .join('')}
    </div>
    <div id="optima" role="group" aria-label="Optimal solutions" hidden>
      ${tool('optimum-previous', 'left', 'Show the previous optimum')}
      <span id="optimum" role="status"></span>
      ${tool('optimum-next', 'right', 'Show the next optimum')}
      <button id="in-every" class="tool" title="Light up the sites that every optimum has"></button>
      <button id="in-none" class="tool" title="Light up the sites that no optimum has"></button>
    </div>
    <div id="stage">
      <div id="picture"></div>
      <div id="blank">
        <p id="placeholder" role="status">Reading the graph…</p>
        <button id="first-vertex" class="primary" hidden>Add a Vertex</button>
      </div>
    </div>
    <div id="selection-row">
      <p id="selection-hint" class="detail">Click an edge or a vertex for its facts, and right-click for more.</p>
      <div id="selection" role="group" aria-label="Selection" hidden>
        <p><strong id="selection-name"></strong> <span id="selection-facts" class="detail"></span></p>
        <div id="constraints">
          <button id="require" class="secondary" title="Every solution must have this edge">Require</button>
          <button id="forbid" class="secondary" title="No solution may have this edge">Forbid</button>
          <button id="release" class="secondary" title="Neither require nor forbid this edge">Release</button>
        </div>
        ${tool('deselect', 'close', 'Clear the selection')}
      </div>
    </div>
    <div id="key"><ul id="legend" aria-label="Legend"></ul><p id="scale" title="Scale" hidden></p></div>
  </div>`;

const OVERVIEW = `
  <p id="overview-none" class="hint">Counting…</p>
  <div id="overview" hidden>
    <section>
      <h2 id="components-title"></h2>
      <div id="components" class="rows" role="listbox" tabindex="0" aria-labelledby="components-title"></div>
    </section>
    <section id="degrees"></section>
    <section id="weights"></section>
    <section id="attributes"></section>
  </div>`;

const EDGES = `
  <p id="chosen-none" class="hint"></p>
  <div id="chosen" hidden>
    <div class="row heading">
      <button id="sort-name"><span id="chosen-title"></span></button>
      <button id="sort-weight" class="weight" title="The edge's own weight">Weight</button>
      <button id="sort-cost" class="cost" title="What choosing it costs">Cost</button>
      <button id="sort-dominates" title="The weight of the edges that it dominates">Dominates</button>
      <button id="sort-alone" title="The weight that only it dominates">Alone</button>
      <button id="sort-line" class="line">Line</button>
    </div>
    <div id="chosen-rows" class="rows" role="listbox" tabindex="0" aria-labelledby="chosen-title"></div>
  </div>`;

const CHART = `
  <div id="chart-bar">
    <p id="chart-reading"></p>
    <label id="chart-limit" for="chart-range" class="detail">Up to k</label>
    <input id="chart-range" type="number" min="1" step="1">
    <button id="chart-draw" class="secondary">Draw</button>
  </div>
  <p id="chart-none" class="hint"></p>
  <div id="chart" role="slider" tabindex="0" hidden
    aria-label="Dominated weight against k. Enter shows the solution."></div>`;

const HISTORY = `
  <ul id="history" aria-label="Recent solutions"></ul>
  <p id="history-none" class="hint">Solve with another k or algorithm, then switch between the solutions or compare them here.</p>
  <p id="comparison" role="status"></p>`;

const HOW = `
  <p id="how-none" class="hint">Solve this graph to see how it is done.</p>
  <div id="how" hidden>
    <div id="how-figures" role="group" aria-label="Figures" tabindex="0">
      <dl id="facts"></dl>
      <div id="stages-part"><h2>Time by stage</h2><dl id="stages"></dl></div>
    </div>
    <div id="decomposition">
      <h2 id="bags-title">Tree decomposition</h2>
      <p id="bags-note" class="detail" role="status"></p>
      <div id="bags" class="rows" role="tree" tabindex="0" aria-labelledby="bags-title" hidden></div>
    </div>
  </div>`;

/** The page's fixed parts, which src/preview finds by their ids. */
export const PAGE_BODY = `${HEADER}
  <main>${FIGURE}
    <section id="tabs" aria-label="Details">
      <div id="tab-bar">
        <div id="tab-list" role="tablist" aria-label="Details">
          ${tab('overview', 'Overview')}${tab('edges', 'Edges')}${tab('chart', 'Chart')}${tab('history', 'History')}${tab('how', 'How it was solved')}
        </div>
        ${tool('fold', 'chevron', 'Show or hide the details')}
      </div>
      ${panel('overview', OVERVIEW)}${panel('edges', EDGES)}${panel('chart', CHART)}${panel('history', HISTORY)}${panel('how', HOW)}
    </section>
  </main>`;
