// twgl rather than sigma: sigma wants its own camera and an object for each edge, and has no dashes.
// regl compiles its commands with eval, which the page's policy forbids.
import { createProgramInfo, createTexture, setUniforms, type ProgramInfo } from 'twgl.js';
import type { Trace } from '../../figure/courses';
import type { Stroke } from '../../figure/looks';
import type { Viewport } from './camera';
import type { Renderer } from './renderer';
import { blankContext, sizeCanvas } from './strokes';

/** Lines go to the card in a square texture, one to a texel. Instancing is many times slower in software. */
const SIDE = 256;
const BATCH = SIDE * SIDE;
const CORNERS = [0, 1, 2, 2, 1, 3];

/** Lengths are in device pixels, but for those in `lines`. */
const VERTEX_SHADER = `#version 300 es
uniform highp sampler2D lines;
uniform vec2 size;
uniform float ratio, reach, overhang;
out vec3 place; // along the line, across it, and its length
void main() {
  int line = gl_VertexID / 4;
  vec4 ends = ratio * texelFetch(lines, ivec2(line % ${SIDE}, line / ${SIDE}), 0);
  float span = distance(ends.xy, ends.zw);
  vec2 along = span > 0.001 ? (ends.zw - ends.xy) / span : vec2(1, 0);
  place = vec3((gl_VertexID & 2) == 0 ? -overhang : span + overhang, (gl_VertexID & 1) == 0 ? -reach : reach, span);
  vec2 pixel = ends.xy + place.x * along + place.y * vec2(-along.y, along.x);
  gl_Position = vec4((2.0 * pixel / size - 1.0) * vec2(1, -1), 0, 1);
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform vec4 colour;
uniform vec2 dash; // the length of a dash, and of a dash with its gap
uniform float reach;
in vec3 place;
out vec4 result;
void main() {
  float beyond = max(0.0, max(-place.x, place.x - place.z));
  float cover = clamp(reach - length(vec2(beyond, place.y)), 0.0, 1.0);
  if (dash.y > 0.0) cover *= clamp(0.5 + 0.5 * dash.x - abs(mod(place.x, dash.y) - 0.5 * dash.x), 0.0, 1.0);
  result = colour * cover;
}`;

/** Draws with WebGL 2. Its buffers are made once, and their size does not depend on the graph. */
export class WebGlRenderer implements Renderer {
  readonly isFast: boolean;
  private readonly batch = new Float32Array(4 * BATCH);
  private readonly swatch = document.createElement('canvas');
  private readonly channels = new Map<string, number[]>();

  /** Undefined where there is no WebGL. `onLost` is called if it goes away later. */
  static create(onLost: () => void): WebGlRenderer | undefined {
    const canvas = document.createElement('canvas');
    // The shader smooths the lines, at less cost than multisampling.
    const gl = canvas.getContext('webgl2', { antialias: false, depth: false });
    const program = gl && createProgramInfo(gl, [VERTEX_SHADER, FRAGMENT_SHADER]);
    if (!gl || !program) return undefined;
    canvas.addEventListener('webglcontextlost', onLost);
    return new WebGlRenderer(canvas, gl, program);
  }

  private constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly gl: WebGL2RenderingContext,
    private readonly program: ProgramInfo,
  ) {
    const about = gl.getExtension('WEBGL_debug_renderer_info');
    const card = String(gl.getParameter(about?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
    this.isFast = !/swiftshader|llvmpipe|software|basic render/i.test(card);

    const corners = new Uint32Array(6 * BATCH).map((_, i) => 4 * Math.floor(i / 6) + CORNERS[i % 6]);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, corners, gl.STATIC_DRAW);
    const texture = {
      internalFormat: gl.RGBA32F,
      width: SIDE,
      height: SIDE,
      minMag: gl.NEAREST,
      auto: false,
    };
    gl.useProgram(program.program);
    setUniforms(program, { lines: createTexture(gl, { ...texture, src: this.batch }) });
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  }

  clear({ width, height }: Viewport): void {
    const { gl, canvas } = this;
    sizeCanvas(canvas, width, height);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clear(gl.COLOR_BUFFER_BIT);
    setUniforms(this.program, { size: [canvas.width, canvas.height], ratio: devicePixelRatio });
  }

  draw({ colour, width, dash = [0, 0], opacity = 1, round }: Stroke, lines: (trace: Trace) => void): void {
    const pixels = width * devicePixelRatio;
    const reach = Math.max(1, pixels) / 2 + 0.5;
    // A line thinner than a pixel is a fainter one.
    const strength = opacity * Math.min(1, pixels);
    setUniforms(this.program, {
      reach,
      overhang: round ? reach : 0,
      colour: this.channelsOf(colour).map((channel) => channel * strength),
      dash: [dash[0] * devicePixelRatio, (dash[0] + dash[1]) * devicePixelRatio],
    });
    const { batch } = this;
    let count = 0;
    lines((x1, y1, x2, y2) => {
      batch[4 * count] = x1;
      batch[4 * count + 1] = y1;
      batch[4 * count + 2] = x2;
      batch[4 * count + 3] = y2;
      if (++count < BATCH) return;
      this.flush(count);
      count = 0;
    });
    if (count > 0) this.flush(count);
  }

  private flush(count: number): void {
    const { gl } = this;
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, SIDE, Math.ceil(count / SIDE), gl.RGBA, gl.FLOAT, this.batch);
    gl.drawElements(gl.TRIANGLES, 6 * count, gl.UNSIGNED_INT, 0);
  }

  /** Any CSS colour, premultiplied by its alpha. */
  private channelsOf(colour: string): number[] {
    const known = this.channels.get(colour);
    if (known) return known;
    const context = blankContext(this.swatch, 4, 4);
    context.fillStyle = colour;
    context.fillRect(0, 0, 4, 4);
    const [red, green, blue, alpha] = Array.from(context.getImageData(0, 0, 1, 1).data, (byte) => byte / 255);
    const channels = [red * alpha, green * alpha, blue * alpha, alpha];
    this.channels.set(colour, channels);
    return channels;
  }
}
